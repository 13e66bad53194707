package org.geocumul.model.classic.internal;

import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;

/** {@code scs}: AR(1) and white noise, with no correlation between series at all. */
public final class Independent implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress);
    return NoiseModel.of(
            fit.layers(Correlation.IDENTITY), WhiteNoise.independent(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
