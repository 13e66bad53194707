package org.geocumul.model.empirical.internal;

import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.PairStatistics;

/** The correlation that each pair of series shows. */
final class Empirical {
  private Empirical() {}

  /**
   * The covariance of the smoothed innovations off the diagonal, and 1 on it (Benoist 2018, eq. 4.7
   * and 4.8). Smoothing shrinks them, so this understates the correlation.
   */
  static Correlation correlation(ModelInput input, TemporalFit fit) {
    double[][] innovations = new double[input.series().size()][];
    input.inParallel(innovations.length, i -> innovations[i] = fit.innovations(i));
    return Correlations.of(input, PairStatistics.of(innovations)::covariance);
  }
}
