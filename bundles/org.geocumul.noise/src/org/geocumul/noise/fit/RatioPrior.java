package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;

/**
 * How the ratio of coloured to white variance is spread over a network: Student's law for its
 * logarithm, fitted to the series' whole likelihoods (empirical Bayes). Its heavy tails leave an
 * odd series alone.
 */
final class RatioPrior {
  private static final int LEAST_SERIES = 3;
  private static final double FREEDOM = 4;
  private static final int ITERATIONS = 30;

  /** The spread is drawn to 1 as if by this many series, so that a few cannot make it vanish. */
  private static final double IMAGINED_SERIES = 3;

  private static final double CENTRE_PRIOR_VARIANCE = 9;

  private RatioPrior() {}

  static boolean learnsFrom(List<RatioProfile> network) {
    return network.size() >= LEAST_SERIES;
  }

  /**
   * Unnormalised, on the grid of {@link RatioProfile}. Without a network, every angle atan(coloured
   * / white) is as likely.
   */
  static double[] of(List<RatioProfile> network) {
    double[] prior = new double[RatioProfile.POINTS];
    Arrays.setAll(prior, i -> 1 / Math.cosh(RatioProfile.logRatio(i) / 2));
    double centre = 0;
    double spread2 = 9;
    for (int iteration = 0; learnsFrom(network) && iteration < ITERATIONS; iteration++) {
      double[] mass = new double[prior.length];
      network.forEach(profile -> profile.addPosterior(prior, mass));
      double weights = 0;
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < mass.length; i++) {
        double x = RatioProfile.logRatio(i);
        double weight = mass[i] * (FREEDOM + 1) / (FREEDOM + (x - centre) * (x - centre) / spread2);
        weights += weight;
        sum += weight * x;
        squares += weight * x * x;
      }
      centre = sum / (weights + spread2 / CENTRE_PRIOR_VARIANCE);
      double scatter = squares - 2 * centre * sum + centre * centre * weights;
      spread2 = (scatter + IMAGINED_SERIES) / (network.size() - 1 + IMAGINED_SERIES);
      for (int i = 0; i < prior.length; i++) {
        double offset = RatioProfile.logRatio(i) - centre;
        prior[i] = Math.pow(1 + offset * offset / (FREEDOM * spread2), -(FREEDOM + 1) / 2);
      }
    }
    return prior;
  }
}
