package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.stat.StatUtils;

/**
 * Weights on the stations and on blocks of time. Pairs are not independent, since they share
 * stations and epochs; so the bootstrap draws those, and never pairs.
 */
record Resample(double[] stationWeights, double[] blockWeights) {
  static final int TIME_BLOCKS = 24;

  private static final long SEED = 1;

  /** The sample as it is, then its resamples, which are the same in every run. */
  static List<Resample> draw(double[] stationWeights, int count) {
    double[] ones = new double[TIME_BLOCKS];
    Arrays.fill(ones, 1);
    List<Resample> resamples = new ArrayList<>(List.of(new Resample(stationWeights, ones)));
    Random random = new Random(SEED);
    for (int i = 0; i < count; i++) {
      resamples.add(new Resample(redraw(stationWeights, random), redraw(ones, random)));
    }
    return resamples;
  }

  /** Rubin's Bayesian bootstrap: no weight is zero, so no class of a small network empties. */
  private static double[] redraw(double[] weights, Random random) {
    double[] drawn = new double[weights.length];
    Arrays.setAll(drawn, i -> -Math.log1p(-random.nextDouble()));
    double mean = StatUtils.mean(drawn);
    Arrays.setAll(drawn, i -> weights[i] * drawn[i] / mean);
    return drawn;
  }
}
