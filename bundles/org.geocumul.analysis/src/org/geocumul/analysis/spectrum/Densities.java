package org.geocumul.analysis.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Component;
import org.hipparchus.stat.StatUtils;

/** Weighted sums of observed and modelled spectral densities at a grid's Fourier frequencies. */
final class Densities {
  private final RegularGrid grid;
  private final double[] weights;
  private final double[] observed;
  private final double[] modelled;

  Densities(RegularGrid grid) {
    this.grid = grid;
    weights = new double[grid.transformLength() / 2];
    observed = new double[weights.length];
    modelled = new double[weights.length];
  }

  void add(int index, double weight, double observedDensity, double modelledDensity) {
    weights[index] += weight;
    observed[index] += weight * observedDensity;
    modelled[index] += weight * modelledDensity;
  }

  void add(Densities other) {
    for (int k = 0; k < weights.length; k++) {
      weights[k] += other.weights[k];
      observed[k] += other.observed[k];
      modelled[k] += other.modelled[k];
    }
  }

  /** Means over bands of a width relative to their frequency; the same bands for every series. */
  List<SpectrumPoint> inBands(String station, Component component, double relativeWidth) {
    List<SpectrumPoint> points = new ArrayList<>();
    int from = 1;
    while (from < weights.length) {
      int count = Math.min(weights.length - from, Math.max(1, (int) (from * relativeWidth)));
      double weight = StatUtils.sum(weights, from, count);
      if (weight > 0) {
        double frequency =
            IntStream.range(from, from + count)
                .mapToDouble(k -> weights[k] * grid.cyclesPerYear(k))
                .sum();
        points.add(
            new SpectrumPoint(
                station,
                component,
                frequency / weight,
                StatUtils.sum(observed, from, count) / weight,
                StatUtils.sum(modelled, from, count) / weight));
      }
      from += count;
    }
    return List.copyOf(points);
  }
}
