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
    // Two sums, so that each addition need not wait for the last.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < first.length; i += 2) {
      even += first[i] * second[i];
      odd += first[i + 1] * second[i + 1];
    }
    return even + odd + (i < first.length ? first[i] * second[i] : 0);
  }

  static void subtract(double[] from, double factor, double[] values) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * values[i];
    }
  }
}
