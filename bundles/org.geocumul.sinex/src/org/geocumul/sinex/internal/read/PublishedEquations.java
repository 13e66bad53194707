package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Arena;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Solves a file's unconstrained normal equations, N (x − x₀) = b. */
final class PublishedEquations {
  /** A variance of unit weight beyond this factor from 1 shows weights that are not in 1/m². */
  private static final double PLAUSIBLE_FACTOR = 1000;

  private final SinexFile file;
  private final MatrixBlock matrix;
  private final List<Estimate> unknowns;

  PublishedEquations(SinexFile file, MatrixBlock matrix) {
    this.file = file;
    this.matrix = matrix;
    unknowns = file.rightHandSide().all().stream().filter(p -> matrix.diagonal(p) != 0).toList();
  }

  /** Each wanted line of the right-hand side must have a diagonal element. */
  Coordinates solve(List<Estimate> wanted, InputSink sink) {
    try (Arena arena = new Arena()) {
      double[] rightHandSide = unknowns.stream().mapToDouble(Estimate::value).toArray();
      NormalInverse asWritten = invert(arena, 1);
      double unit = unitVariance(rightHandSide, asWritten, sink);
      VarianceFactor.report(unit, sink);
      boolean anyHeld = unknowns.stream().anyMatch(StatedConstraints::isConventional);
      NormalInverse inverse = unit != 1 && anyHeld ? invert(arena, unit) : asWritten;
      inverse.warnOfDefects(sink);
      double[] change = inverse.solve(rightHandSide);
      return new Coordinates(
          StatedConstraints.places(wanted, unknowns),
          i -> apriori(unknowns.get(i)) + change[i],
          (i, j) -> unit * inverse.covariance(i, j));
    }
  }

  private NormalInverse invert(Arena arena, double unitVariance) {
    double[] held = new double[unknowns.size()];
    for (int i = 0; i < held.length; i++) {
      double sigma = file.apriori().sigmaOf(unknowns.get(i));
      if (sigma > 0 && StatedConstraints.isConventional(unknowns.get(i))) {
        held[i] = unitVariance / (sigma * sigma);
      }
    }
    MatrixElements free = matrix.among(unknowns);
    return NormalInverse.of(arena, held.length, (i, j) -> free.get(i, j) + (i == j ? held[i] : 0))
        .orElseThrow(() -> NormalInverse.notNormal(file, matrix));
  }

  /** The variance factor, or 1 if the file has none or the matrix holds it already. */
  private double unitVariance(double[] rightHandSide, NormalInverse inverse, InputSink sink) {
    double factor = VarianceFactor.of(file);
    if (Double.isNaN(factor)) {
      double[] change = inverse.solve(rightHandSide);
      double explained =
          IntStream.range(0, change.length).mapToDouble(i -> rightHandSide[i] * change[i]).sum();
      factor =
          VarianceFactor.ofSquares(file, file.statistic("WEIGHTED SQUARE SUM OF O-C") - explained);
    }
    if (!Double.isFinite(Math.log(factor))) {
      VarianceFactor.checkUnstated(inverse.variances(unknowns, file.estimates()), sink);
      return 1;
    }
    if (Math.abs(Math.log(factor)) < Math.log(PLAUSIBLE_FACTOR)) {
      return VarianceFactor.choose(
          factor, new ConstrainedSigmas(file, matrix, unknowns)::misfit, sink);
    }
    if (!lacks(Math.log(factor))) {
      return 1;
    }
    sink.warn(
        "matrix-rescaled",
        "The normal equations are not weighted in 1/m². Their inverse was scaled by the variance"
            + " of unit weight.");
    return factor;
  }

  /**
   * Another unit of weight (Bernese's is a phase of sigma 1 m) shows in the diagonal's order of
   * magnitude, whatever datum the estimates' sigmas have.
   */
  private boolean lacks(double logarithm) {
    double seen =
        unknowns.stream()
            .filter(Estimate::isPosition)
            .mapToDouble(p -> matrix.diagonal(p) * Math.pow(file.estimates().sigmaOf(p), 2))
            .map(Math::log)
            .filter(Double::isFinite)
            .average()
            .orElse(logarithm);
    return Math.abs(seen - logarithm) < Math.abs(seen);
  }

  private double apriori(Estimate unknown) {
    String message =
        "SOLUTION/APRIORI has no %s of %s, which the normal equations correct. Get the file again.";
    return file.apriori()
        .matching(unknown)
        .orElseThrow(() -> file.error(unknown.line(), message, unknown.type(), unknown.site()))
        .value();
  }
}
