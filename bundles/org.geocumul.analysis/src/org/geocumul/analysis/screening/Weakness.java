package org.geocumul.analysis.screening;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.noise.fit.Medians;

/**
 * Weights that are 1 for ordinary values, and small for those whose sigmas say that they are weak.
 */
final class Weakness {
  /** Up to this many times the median sigma, a value is ordinary. */
  private static final double ORDINARY = 1.5;

  private Weakness() {}

  static double[] weights(FittedSeries series) {
    double[] sigmas = IntStream.range(0, series.size()).mapToDouble(series::whiteSigmaMm).toArray();
    double limit = ORDINARY * Medians.of(sigmas);
    return Arrays.stream(sigmas)
        .map(sigma -> sigma > limit ? Math.pow(limit / sigma, 2) : 1)
        .toArray();
  }

  /** The weighted median of a range, which for equal weights is the plain one. */
  static double median(double[] values, double[] weights, int from, int to) {
    if (Arrays.stream(weights, from, to).allMatch(weight -> weight == 1)) {
      return Medians.of(Arrays.copyOfRange(values, from, to));
    }
    int[] sorted =
        IntStream.range(from, to)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double remaining = Arrays.stream(weights, from, to).sum() / 2;
    int k = 0;
    while (k < sorted.length - 1 && remaining > weights[sorted[k]]) {
      remaining -= weights[sorted[k++]];
    }
    return values[sorted[k]];
  }
}
