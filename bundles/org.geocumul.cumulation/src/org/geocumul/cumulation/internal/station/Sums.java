package org.geocumul.cumulation.internal.station;

/** The inner loops, on plain arrays: a library's vectors would be copied at each of them. */
final class Sums {
  private Sums() {}

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Over the length of the first. */
  static double dot(double[] first, double[] second) {
    // Four sums, so that each addition need not wait for the last.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int whole = first.length & ~3;
    for (int i = 0; i < whole; i += 4) {
      a += first[i] * second[i];
      b += first[i + 1] * second[i + 1];
      c += first[i + 2] * second[i + 2];
      d += first[i + 3] * second[i + 3];
    }
    for (int i = whole; i < first.length; i++) {
      a += first[i] * second[i];
    }
    return (a + b) + (c + d);
  }

  static void subtract(double[] from, double factor, double[] values) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * values[i];
    }
  }
}
