package org.geocumul.noise.fit;

import java.util.List;

/** Coloured noise as a sum of AR(1) processes, by their correlation times and variances. */
record Colour(List<Double> tausDays, List<Double> variances) {
  static final Colour NONE = new Colour(List.of(), List.of());

  static Colour ar1(double tauDays) {
    return new Colour(List.of(tauDays), List.of(1.0));
  }

  int layers() {
    return tausDays.size();
  }

  Colour times(double factor) {
    return new Colour(tausDays, variances.stream().map(variance -> variance * factor).toList());
  }

  double totalVariance() {
    return variances.stream().mapToDouble(Double::doubleValue).sum();
  }
}
