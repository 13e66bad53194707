package org.geocumul.noise.fit;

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

  /** With one more layer, unless its variance is 0. */
  Ar1Sum plus(double tauDays, double variance) {
    return variance > 0 ? new Ar1Sum(with(tausDays, tauDays), with(variances, variance)) : this;
  }

  double totalVariance() {
    return variances.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static List<Double> with(List<Double> values, double last) {
    return Stream.concat(values.stream(), Stream.of(last)).toList();
  }
}
