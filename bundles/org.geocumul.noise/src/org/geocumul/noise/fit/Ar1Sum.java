package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Coloured noise as a sum of AR(1) processes, by their correlation times and variances. */
record Ar1Sum(List<Double> tausDays, List<Double> variances) {
  static final Ar1Sum NONE = new Ar1Sum(List.of(), List.of());

  static Ar1Sum ar1(double tauDays) {
    return new Ar1Sum(List.of(tauDays), List.of(1.0));
  }

  int layers() {
    return tausDays.size();
  }

  Ar1Sum times(double factor) {
    return new Ar1Sum(tausDays, variances.stream().map(variance -> variance * factor).toList());
  }

  /** Adds a variance to the layer of that τ, which is new if there is none. 0 adds no layer. */
  Ar1Sum plus(double tauDays, double variance) {
    if (!(variance > 0)) {
      return this;
    }
    for (int k = 0; k < layers(); k++) {
      // A τ from a noise file has been rounded.
      if (Math.abs(tausDays.get(k) / tauDays - 1) < 1e-6) {
        List<Double> sums = new ArrayList<>(variances);
        sums.set(k, sums.get(k) + variance);
        return new Ar1Sum(tausDays, List.copyOf(sums));
      }
    }
    return new Ar1Sum(with(tausDays, tauDays), with(variances, variance));
  }

  double totalVariance() {
    return variances.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static List<Double> with(List<Double> values, double last) {
    return Stream.concat(values.stream(), Stream.of(last)).toList();
  }
}
