package org.geocumul.model.empirical.internal;

import org.geocumul.api.Progress;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;

/** {@code acs-emp1}: each series keeps its own white scale. */
public final class OwnScales implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress);
    return NoiseModel.of(
            fit.layers(Empirical.correlation(input, fit)), WhiteNoise.formal(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
