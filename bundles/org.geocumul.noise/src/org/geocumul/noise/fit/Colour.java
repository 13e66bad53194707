package org.geocumul.noise.fit;

import java.util.List;
import java.util.stream.Stream;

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

  /** With one more layer, unless its variance is 0. */
  Colour plus(double tauDays, double variance) {
    return variance > 0 ? new Colour(with(tausDays, tauDays), with(variances, variance)) : this;
  }

  double totalVariance() {
    return variances.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static List<Double> with(List<Double> values, double last) {
    return Stream.concat(values.stream(), Stream.of(last)).toList();
  }
}
