package org.geocumul.validation.internal.screening;

import java.util.Arrays;

/** Location and scale that a minority of wild values does not move. */
final class Robust {
  private static final double SIGMAS_PER_MAD = 1.4826;

  private Robust() {}

  static double median(double[] values) {
    return median(values, 0, values.length);
  }

  static double median(double[] values, int from, int to) {
    double[] sorted = Arrays.copyOfRange(values, from, to);
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double sigma(double[] values) {
    double median = median(values);
    return SIGMAS_PER_MAD * median(Arrays.stream(values).map(x -> Math.abs(x - median)).toArray());
  }
}
