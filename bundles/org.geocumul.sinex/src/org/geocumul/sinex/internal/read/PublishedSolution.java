package org.geocumul.sinex.internal.read;

import java.util.List;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Wording;
import org.geocumul.linalg.Arena;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Frees a file's estimates, with their matrix, of the constraints that it states. */
final class PublishedSolution {
  /** Sigmas are written to six digits, or by some to three. */
  private static final double SIGMA_TOLERANCE = 0.02;

  /** A ratio of variances. */
  private static final double LOOSER = 4;

  private final SinexFile file;
  private final MatrixBlock matrix;
  private final InputSink sink;
  private final List<Estimate> parameters;

  PublishedSolution(SinexFile file, MatrixBlock matrix, InputSink sink) {
    this.file = file;
    this.matrix = matrix;
    this.sink = sink;
    parameters = file.estimates().all().stream().filter(p -> matrix.diagonal(p) != 0).toList();
  }

  /** Each wanted estimate must have a diagonal element. */
  Coordinates free(List<Estimate> wanted) {
    try (Arena arena = new Arena()) {
      NormalInverse inverse = matrix.isInformation() ? inverse(arena) : null;
      double factor =
          inverse == null
              ? 1
              : VarianceFactor.ofEstimates(
                  file, inverse.variances(parameters, file.estimates()), sink);
      VarianceFactor.report(factor, sink);
      MatrixElements covariance = inverse == null ? matrix::get : byIndex(inverse, factor);
      compareSigmas(wanted, covariance);
      int[] rows = wanted.stream().mapToInt(Estimate::index).toArray();
      double[] values = new double[matrix.order() + 1];
      wanted.forEach(p -> values[p.index()] = p.value());
      Coordinates solution = new Coordinates(rows, index -> values[index], covariance);
      StatedConstraints constraints =
          new StatedConstraints(file, parameters, matrix.isInformation() ? factor : Double.NaN);
      if (!constraints.isEmpty()) {
        double constrainedTrace = solution.trace();
        constraints.removeFrom(solution, rows, covariance, sink);
        if (solution.trace() > LOOSER * constrainedTrace) {
          sink.warn(
              "constraints-removed",
              "Without its constraints, which were removed, the solution's sigmas are over twice as"
                  + " large. If they fixed its frame, stack with --helmert.");
        }
      } else if (file.isConstrained()) {
        sink.warn(
            "constraints-not-removed",
            "The file says that the solution is constrained, but no constraints are stated. It is"
                + " used as published.");
      }
      return solution;
    }
  }

  private void compareSigmas(List<Estimate> wanted, MatrixElements covariance) {
    for (Estimate p : wanted) {
      double sigma = Math.sqrt(covariance.get(p.index(), p.index()));
      if (p.sigma() > 0 && Math.abs(sigma / p.sigma() - 1) > SIGMA_TOLERANCE) {
        String subject = p.type() + " of " + p.site();
        String message =
            "The estimates' sigmas differ from those of the matrix: %s has %.3g m on line %d, and"
                + " %.3g m there. The matrix is used; check its title and its scale.";
        Cautions.of(sink)
            .warn(
                "sigmas-differ-from-matrix",
                subject,
                Wording.format(message, subject, p.sigma(), p.line(), sigma));
        return;
      }
    }
  }

  private NormalInverse inverse(Arena arena) {
    NormalInverse inverse =
        NormalInverse.of(arena, parameters.size(), matrix.among(parameters))
            .orElseThrow(() -> NormalInverse.notNormal(file, matrix));
    inverse.warnOfDefects(sink);
    return inverse;
  }

  private MatrixElements byIndex(NormalInverse inverse, double factor) {
    int[] place = new int[matrix.order() + 1];
    for (int i = 0; i < parameters.size(); i++) {
      place[parameters.get(i).index()] = i;
    }
    return (first, second) -> factor * inverse.covariance(place[first], place[second]);
  }
}
