package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geocumul.api.input.InputSink;
import org.geocumul.linalg.Arena;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Solves a file's unconstrained normal equations, N (x − x₀) = b. */
final class NormalEquations {
  /** A variance of unit weight beyond this factor from 1 shows weights that are not in 1/m². */
  private static final double PLAUSIBLE_FACTOR = 1000;

  private final SinexFile file;
  private final MatrixBlock matrix;
  private final List<Estimate> unknowns;

  NormalEquations(SinexFile file, MatrixBlock matrix) {
    this.file = file;
    this.matrix = matrix;
    unknowns =
        file.rightHandSide().all().stream()
            .filter(p -> matrix.get(p.index(), p.index()) != 0)
            .toList();
  }

  /** Each wanted line of the right-hand side must have a diagonal element. */
  Coordinates solve(List<Estimate> wanted, InputSink sink) {
    try (Arena arena = new Arena()) {
      double[] rightHandSide = unknowns.stream().mapToDouble(Estimate::value).toArray();
      NormalInverse asWritten = invert(arena, 1);
      double unit = unitVariance(rightHandSide, asWritten.solve(rightHandSide));
      NormalInverse inverse = unit == 1 ? asWritten : invert(arena, unit);
      if (unit != 1) {
        sink.warn(
            "The normal equations are not weighted in 1/m². Their inverse was scaled by the"
                + " variance of unit weight.");
        sink.fact("Sigma of unit weight", String.format(Locale.ROOT, "%.4g", Math.sqrt(unit)));
      }
      inverse.warnOfDefects(sink);
      double[] change = inverse.solve(rightHandSide);
      return new Coordinates(
          Constraints.places(wanted, unknowns),
          i -> apriori(unknowns.get(i)) + change[i],
          (i, j) -> unit * inverse.covariance(i, j));
    }
  }

  private NormalInverse invert(Arena arena, double unitVariance) {
    int[] index = unknowns.stream().mapToInt(Estimate::index).toArray();
    double[] held =
        unknowns.stream()
            .mapToDouble(
                p ->
                    file.apriori()
                        .matching(p)
                        .filter(prior -> Constraints.isConventional(prior) && prior.sigma() > 0)
                        .map(prior -> unitVariance / (prior.sigma() * prior.sigma()))
                        .orElse(0.0))
            .toArray();
    return NormalInverse.of(
            arena, index.length, (i, j) -> matrix.get(index[i], index[j]) + (i == j ? held[i] : 0))
        .orElseThrow(() -> NormalInverse.notNormal(file, matrix));
  }

  /**
   * 1, unless the statistics show another unit of weight (Bernese's is a phase of sigma 1 m) and
   * the estimates' sigmas, where there are any, agree that the matrix still lacks it.
   */
  private double unitVariance(double[] rightHandSide, double[] change) {
    double variance = file.statistic("VARIANCE FACTOR");
    if (!(variance > 0)) {
      double explained =
          IntStream.range(0, change.length).mapToDouble(i -> rightHandSide[i] * change[i]).sum();
      variance =
          (file.statistic("WEIGHTED SQUARE SUM OF O-C") - explained)
              / file.statistic("NUMBER OF DEGREES OF FREEDOM");
    }
    double logarithm = Math.log(variance);
    if (!Double.isFinite(logarithm) || Math.abs(logarithm) < Math.log(PLAUSIBLE_FACTOR)) {
      return 1;
    }
    double seen =
        unknowns.stream()
            .filter(Estimate::isPosition)
            .mapToDouble(
                p ->
                    Math.log(
                        matrix.get(p.index(), p.index())
                            * Math.pow(
                                file.estimates().matching(p).map(Estimate::sigma).orElse(0.0), 2)))
            .filter(Double::isFinite)
            .average()
            .orElse(logarithm);
    return Math.abs(seen - logarithm) < Math.abs(seen) ? variance : 1;
  }

  private double apriori(Estimate unknown) {
    return file.apriori()
        .matching(unknown)
        .orElseThrow(
            () ->
                file.error(
                    unknown.line(),
                    "SOLUTION/APRIORI has no "
                        + unknown.type()
                        + " of "
                        + unknown.site()
                        + ", which the normal equations correct. Get the file again."))
        .value();
  }
}
