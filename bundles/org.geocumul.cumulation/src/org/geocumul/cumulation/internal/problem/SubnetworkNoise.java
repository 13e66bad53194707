package org.geocumul.cumulation.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.solver.CovarianceSource;
import org.geocumul.solver.NoiseLayer;

/** Copies out of a model's noise what concerns the series of one subnetwork. */
final class SubnetworkNoise {

  private final Subnetwork subnet;
  private final FittedNoise noise;
  private final int[] places;

  /** Layers often share a correlation, and then share its copy. */
  private final Map<Correlation, double[]> copies = new HashMap<>();

  SubnetworkNoise(Subnetwork subnet, FittedNoise noise) {
    this.subnet = subnet;
    this.noise = noise;
    places = subnet.members().stream().mapToInt(noise::placeOf).toArray();
  }

  List<NoiseLayer> layers() {
    return noise.layersOver(subnet.members()).stream()
        .map(
            layer ->
                new NoiseLayer(
                    layer.tauDays(), each(layer::amplitudeMm), copy(layer.correlation())))
        .toList();
  }

  CovarianceSource white(PreparedNetwork network) {
    double[] addedMm2 = subnet.members().stream().mapToDouble(noise::addedWhiteMm2).toArray();
    return Arrays.stream(addedMm2).allMatch(variance -> variance == 0)
        ? fittedWhite(network)
        : new RaisedWhite(fittedWhite(network), addedMm2);
  }

  private CovarianceSource fittedWhite(PreparedNetwork network) {
    WhiteNoise white = noise.model().white();
    double[] scales = each(white::scale);
    if (white.correlation().isEmpty()) {
      return FormalWhite.of(scales, subnet.members(), SolutionRows.of(network, subnet));
    }
    return new CorrelatedWhite(
        scales,
        subnet.members().stream()
            .map(series -> series.byRow(series::formalSigmaMm))
            .toArray(double[][]::new),
        each(place -> white.sharedSigmaMm(place, Double.POSITIVE_INFINITY)),
        copy(white.correlation().orElseThrow()));
  }

  private double[] each(IntToDoubleFunction byPlace) {
    return Arrays.stream(places).mapToDouble(byPlace).toArray();
  }

  private double[] copy(Correlation correlation) {
    int order = correlation.isIdentity() ? 0 : places.length;
    return copies.computeIfAbsent(
        correlation, key -> PackedTriangle.of(order, (i, j) -> key.get(places[j], places[i])));
  }

  /** With a variance added to each series' values. */
  private record RaisedWhite(CovarianceSource fitted, double[] addedMm2)
      implements CovarianceSource {
    @Override
    public MatrixElements at(int epoch, int[] series, int[] rows) {
      MatrixElements white = fitted.at(epoch, series, rows);
      return (a, b) -> a == b ? white.get(a, a) + addedMm2[series[a]] : white.get(a, b);
    }
  }

  /** The formal sigmas, scaled, under the model's correlation; that is empty if there is none. */
  private record CorrelatedWhite(
      double[] scales, double[][] sigmas, double[] sharedUpTo, double[] correlation)
      implements CovarianceSource {

    @Override
    public MatrixElements at(int epoch, int[] series, int[] rows) {
      double[] own = new double[series.length];
      double[] shared = new double[series.length];
      for (int a = 0; a < series.length; a++) {
        double sigma = sigmas[series[a]][rows[a]];
        own[a] = scales[series[a]] * sigma;
        shared[a] = scales[series[a]] * Math.min(sigma, sharedUpTo[series[a]]);
      }
      if (correlation.length == 0) {
        return (a, b) -> a == b ? own[a] * own[a] : 0;
      }
      return (a, b) ->
          a == b
              ? own[a] * own[a]
              : shared[a] * shared[b] * correlation[PackedTriangle.index(series[a], series[b])];
    }
  }
}
