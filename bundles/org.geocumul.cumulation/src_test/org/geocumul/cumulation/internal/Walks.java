package org.geocumul.cumulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;

/** A known random walk on top of a model's noise. */
final class Walks {
  /** The variance that every series gains in a year. */
  static final double MM2_PER_YEAR = 4;

  /** Between the shared parts of one component at any two stations. */
  static final double CORRELATION = 0.8;

  private Walks() {}

  /** By a series' place in the network. */
  static double ownShare(int place) {
    return place % 5 / 4.0;
  }

  /** As a layer whose τ is so many spans. */
  static FittedNoise added(FittedNoise noise, PreparedNetwork network, double spans) {
    List<PreparedSeries> series = network.series();
    double[] epochs = network.epochsMjd();
    double tauDays = spans * (epochs[epochs.length - 1] - epochs[0]);
    double amplitudeMm = Math.sqrt(MM2_PER_YEAR * tauDays / Mjd.DAYS_PER_YEAR / 2);
    double[][] shared = new double[series.size()][series.size()];
    for (int i = 0; i < shared.length; i++) {
      for (int j = 0; j < shared.length; j++) {
        boolean alike = series.get(i).component() == series.get(j).component();
        shared[i][j] = i == j ? 1 : alike ? CORRELATION : 0;
      }
    }
    List<Layer> layers = new ArrayList<>(noise.model().layers());
    layers.add(
        Layer.walk(
            tauDays,
            series.stream().mapToDouble(one -> amplitudeMm).toArray(),
            IntStream.range(0, series.size()).mapToDouble(Walks::ownShare).toArray(),
            Correlation.of(shared)));
    return new FittedNoise("walk", NoiseModel.of(layers, noise.model().white()), series, List.of());
  }
}
