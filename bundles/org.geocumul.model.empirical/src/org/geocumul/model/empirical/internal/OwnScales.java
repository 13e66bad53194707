package org.geocumul.model.empirical.internal;

import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.PairStatistics;

/**
 * {@code acs-emp1}: each series keeps its own white scale. The correlation is the covariance of the
 * smoothed innovations off the diagonal, and 1 on it (Benoist 2018, eq. 4.7 and 4.8). Smoothing
 * shrinks them, so this understates it.
 */
public final class OwnScales implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress);
    double[][] innovations = new double[input.series().size()][];
    input.inParallel(innovations.length, i -> innovations[i] = fit.innovations(i));
    Correlation correlation = Correlations.of(input, PairStatistics.of(innovations)::covariance);
    return NoiseModel.of(fit.layers(correlation), WhiteNoise.formal(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
