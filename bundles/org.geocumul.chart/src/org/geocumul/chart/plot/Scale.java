package org.geocumul.chart.plot;

/** An axis laid on pixels: the interval's low end at {@code from}, its high end at {@code to}. */
record Scale(Axis axis, Interval shown, double from, double to) {
  double pixel(double value) {
    return from + (axis.level(value) - shown.low()) / shown.length() * (to - from);
  }

  double value(double pixel) {
    return axis.value(shown.low() + (pixel - from) / (to - from) * shown.length());
  }

  double pixels() {
    return Math.abs(to - from);
  }
}
