package org.geocumul.chart.plot;

import java.util.Arrays;

/** A growing array of x, y pairs. */
final class Points {
  private double[] values = new double[32];
  private int length;

  void add(double x, double y) {
    if (length == values.length) {
      values = Arrays.copyOf(values, 2 * length);
    }
    values[length++] = x;
    values[length++] = y;
  }

  int size() {
    return length / 2;
  }

  /** Hands over the points and starts again. */
  double[] take() {
    double[] taken = Arrays.copyOf(values, length);
    length = 0;
    return taken;
  }
}
