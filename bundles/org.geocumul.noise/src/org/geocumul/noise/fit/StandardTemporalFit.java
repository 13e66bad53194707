package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;

/** The lists go by series; a colour is in mm². */
record StandardTemporalFit(
    List<CachedSeries> network,
    double[] epochsMjd,
    double stepDays,
    double walkTauDays,
    double[] ownShares,
    List<SeriesNoise> noise,
    List<Ar1Sum> colours)
    implements TemporalFit {
  @Override
  public List<Layer> layers(Correlation correlation) {
    Map<Double, double[]> amplitudesByTau = new TreeMap<>();
    for (int i = 0; i < colours.size(); i++) {
      Ar1Sum colour = colours.get(i);
      for (int k = 0; k < colour.layers(); k++) {
        if (colour.variances().get(k) > 0) {
          amplitudesByTau
                  .computeIfAbsent(colour.tausDays().get(k), tau -> new double[colours.size()])[i] =
              Math.sqrt(colour.variances().get(k));
        }
      }
    }
    return amplitudesByTau.entrySet().stream()
        .map(
            layer ->
                layer.getKey() == walkTauDays
                    ? Layer.walk(walkTauDays, layer.getValue(), ownShares, correlation)
                    : new Layer(layer.getKey(), layer.getValue(), correlation))
        .toList();
  }

  @Override
  public double[] whiteScales() {
    return noise.stream().mapToDouble(SeriesNoise::whiteScale).toArray();
  }

  /** With u = Σ⁻¹r, a layer's smoothed innovation is Var(η) Σ exp(−(s − t)/τ) u(s) over s ≥ t. */
  @Override
  public double[] innovations(int index) {
    double[] innovations = new double[epochsMjd.length];
    Arrays.fill(innovations, Double.NaN);
    ResidualSeries series = network.get(index).residuals();
    SeriesData data = network.get(index).load();
    double white = Math.pow(noise.get(index).whiteScale() * data.typicalSigmaMm, 2);
    Ar1Sum colour = colours.get(index);
    double[] weighted = new ScalarFilter(data, colour.times(1 / white)).weightedResiduals();
    double[] sums = new double[colour.layers()];
    boolean exact = ExactFit.of(series);
    for (int row = data.size() - 1; row >= 0; row--) {
      int epoch = series.epochIndex(row);
      double step = epoch == 0 ? stepDays : epochsMjd[epoch] - epochsMjd[epoch - 1];
      double innovation = 0;
      double variance = 0;
      for (int k = 0; k < sums.length; k++) {
        double tau = colour.tausDays().get(k);
        double fresh = -Math.expm1(-2 * step / tau) * colour.variances().get(k);
        sums[k] += weighted[row] / white;
        innovation += fresh * sums[k];
        variance += fresh;
        sums[k] *= Math.exp(-data.stepsDays[row] / tau);
      }
      innovations[epoch] = variance > 0 && !exact ? innovation / Math.sqrt(variance) : 0;
    }
    return innovations;
  }
}
