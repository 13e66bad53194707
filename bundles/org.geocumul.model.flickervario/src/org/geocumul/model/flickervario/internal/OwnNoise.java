package org.geocumul.model.flickervario.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;

/** What the fit in time found for one series, by its place in the input. */
record OwnNoise(int series, double whiteMm2, List<Layer> layers) {
  static List<OwnNoise> of(ModelInput input, TemporalFit fit) {
    List<Layer> layers = fit.layers(Correlation.IDENTITY);
    double[] scales = fit.whiteScales();
    return IntStream.range(0, scales.length)
        .mapToObj(
            i ->
                new OwnNoise(
                    i, Math.pow(scales[i] * medianSigmaMm(input.series().get(i)), 2), layers))
        .toList();
  }

  static double medianSigmaMm(ResidualSeries series) {
    return IntStream.range(0, series.size())
        .mapToDouble(series::formalSigmaMm)
        .sorted()
        .toArray()[series.size() / 2];
  }
}
