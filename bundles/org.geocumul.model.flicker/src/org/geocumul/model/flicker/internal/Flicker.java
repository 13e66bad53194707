package org.geocumul.model.flicker.internal;

import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;

/** {@code flicker}: power-law and white noise, with no correlation between series. */
public final class Flicker implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    ModelSettings settings = input.settings();
    double index = settings.flag("free-index") ? Double.NaN : settings.number("index");
    TemporalFit fit =
        input.fitEachSeries(TemporalModel.powerLaw(index, settings.flag("random-walk")), progress);
    return NoiseModel.of(
            fit.layers(Correlation.IDENTITY), WhiteNoise.independent(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
