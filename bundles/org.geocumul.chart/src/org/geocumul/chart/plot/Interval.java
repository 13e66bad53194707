package org.geocumul.chart.plot;

/** A range of an axis's levels. */
record Interval(double low, double high) {
  static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  double length() {
    return high - low;
  }

  Interval union(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** With a margin, except beyond an end that is zero, and never of zero length. */
  Interval shownOn(Axis axis, double margin) {
    if (axis.isCategorical()) {
      return new Interval(-0.5, Math.max(1, axis.categories().size()) - 0.5);
    }
    if (low > high) {
      return new Interval(0, 1);
    }
    if (length() <= 1e-9 * Math.max(1, Math.abs(high))) {
      double half = axis.kind() == Axis.Kind.TIME ? 2 : Math.max(0.5, 0.1 * Math.abs(high));
      return new Interval(low - half, high + half);
    }
    boolean fromZero = low == 0 && axis.kind() != Axis.Kind.LOG;
    return new Interval(fromZero ? 0 : low - margin * length(), high + margin * length());
  }

  Interval zoomed(double factor, double centre) {
    double middle = low + centre * length();
    double half = length() / factor / 2;
    return factor == 1 ? this : new Interval(middle - half, middle + half);
  }
}
