package org.geocumul.cumulation.internal.search;

/** A span of time, both ends included. */
record TimeSpan(double fromMjd, double toMjd) {
  static final TimeSpan ALWAYS = new TimeSpan(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  boolean holds(double mjd) {
    return mjd >= fromMjd && mjd <= toMjd;
  }

  boolean meets(TimeSpan other) {
    return fromMjd <= other.toMjd && other.fromMjd <= toMjd;
  }

  TimeSpan widened(double days) {
    return new TimeSpan(fromMjd - days, toMjd + days);
  }

  double days() {
    return toMjd - fromMjd;
  }
}
