package org.geocumul.model.classic.internal;

import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;

/** {@code acs-proche-itrf}: AR(1) noise in each series alone, and the scaled formal covariance. */
public final class NearItrf implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress);
    return NoiseModel.of(fit.layers(Correlation.IDENTITY), WhiteNoise.formal(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
