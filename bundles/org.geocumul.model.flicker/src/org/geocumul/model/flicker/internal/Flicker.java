package org.geocumul.model.flicker.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.PowerLawSettings;

/** {@code flicker}: power-law and white noise, with no correlation between series. */
public final class Flicker implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    TemporalFit fit = input.fitEachSeries(PowerLawSettings.read(input.settings()), progress);
    List<Layer> layers = fit.layers(Correlation.IDENTITY);
    String taus =
        layers.stream()
            .map(layer -> String.format(Locale.ROOT, "%.1f", layer.tauDays()))
            .collect(Collectors.joining(" "));
    return NoiseModel.of(layers, WhiteNoise.independent(fit.whiteScales()))
        .withSeriesNoise(fit.noise())
        .withParameters(Map.of("layer_tau_days", taus));
  }
}
