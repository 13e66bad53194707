package org.geocumul.cumulation.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.FormalCovariance;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.Noise;

/** A model's noise over the series of one part. */
final class PartNoise implements Noise {
  private final Part part;
  private final FormalCovariance formal;
  private final List<Layer> layers;
  private final WhiteNoise white;
  private final int[] places;

  PartNoise(Part part, PreparedNetwork network, FittedNoise noise) {
    this.part = part;
    formal = network.formal();
    places = part.members().stream().mapToInt(noise::placeOf).toArray();
    layers =
        noise.model().layers().stream()
            .filter(layer -> Arrays.stream(places).anyMatch(place -> layer.amplitudeMm(place) > 0))
            .toList();
    white = noise.model().white();
  }

  /** Whether the noise of two series is correlated at any epoch. */
  static boolean links(
      PreparedSeries first,
      PreparedSeries second,
      int firstPlace,
      int secondPlace,
      NoiseModel model,
      boolean formalLinks) {
    for (Layer layer : model.layers()) {
      if (layer.covarianceMm2(firstPlace, secondPlace) != 0) {
        return true;
      }
    }
    return model
        .white()
        .correlation()
        .map(correlation -> correlation.get(firstPlace, secondPlace) != 0)
        .orElseGet(() -> formalLinks || first.sampled().equals(second.sampled()));
  }

  @Override
  public double[] tauDays() {
    return layers.stream().mapToDouble(Layer::tauDays).toArray();
  }

  @Override
  public double layerCovariance(int layer, int first, int second) {
    return layers
        .get(layer)
        .covarianceMm2(places[Math.min(first, second)], places[Math.max(first, second)]);
  }

  @Override
  public White white(int epoch, int[] series, int[] rows) {
    Optional<Correlation> given = white.correlation();
    double[] scales = new double[series.length];
    int[] at = new int[series.length];
    PreparedSeries[] observed = new PreparedSeries[series.length];
    for (int i = 0; i < series.length; i++) {
      observed[i] = part.members().get(series[i]);
      at[i] = places[series[i]];
      scales[i] = white.scale(at[i]) * (given.isPresent() ? observed[i].formalSigmaMm(rows[i]) : 1);
    }
    if (given.isPresent()) {
      Correlation correlation = given.get();
      double[] shared = new double[series.length];
      Arrays.setAll(
          shared,
          i -> white.scale(at[i]) * white.sharedSigmaMm(at[i], observed[i].formalSigmaMm(rows[i])));
      return (a, b) ->
          a == b ? scales[a] * scales[a] : shared[a] * shared[b] * correlation.get(at[b], at[a]);
    }
    White covariance = formal.at(part.slot(epoch), observed, rows);
    return (a, b) -> scales[a] * scales[b] * covariance.get(a, b);
  }
}
