package org.geocumul.sinex.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.api.InputException;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Wording;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.ParameterBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Solves a normal matrix, loosely constrained in the directions that it leaves open, if any. */
final class NormalInverse {
  /** An open direction gets a thousand times a parameter's own sigma: metres for millimetres. */
  private static final double LOOSE = 1e-6;

  private final double[] scale;
  private final Matrix inverse;
  private final int defects;

  private NormalInverse(double[] scale, Matrix inverse, int defects) {
    this.scale = scale;
    this.inverse = inverse;
    this.defects = defects;
  }

  /** Empty unless the matrix is positive semi-definite. */
  static Optional<NormalInverse> of(Arena arena, int order, MatrixElements normal) {
    double[] scale = ScaledEigen.scaleOf(order, normal);
    Matrix matrix = ScaledEigen.scaled(arena, scale, normal);
    if (ScaledEigen.isDefinite(arena, matrix, ScaledEigen.ZERO) && matrix.factor()) {
      matrix.invertFactored();
      return Optional.of(new NormalInverse(scale, matrix, 0));
    }
    return ScaledEigen.of(arena, order, normal)
        .map(
            eigen -> {
              int defects = eigen.defects();
              double[] values = eigen.values();
              MatrixElements root =
                  (i, k) -> eigen.vectors().get(i, k) / Math.sqrt(k < defects ? LOOSE : values[k]);
              matrix.clear();
              matrix.addGram(1, arena.matrix(order, order, root));
              matrix.mirrorLower();
              return new NormalInverse(scale, matrix, defects);
            });
  }

  double covariance(int first, int second) {
    return inverse.get(second, first) / scale[first] / scale[second];
  }

  /** The diagonal, for those of the matrix's unknowns that have a position among the estimates. */
  Map<Estimate, Double> variances(List<Estimate> unknowns, ParameterBlock estimates) {
    Map<Estimate, Double> variances = new LinkedHashMap<>();
    for (int i = 0; i < unknowns.size(); i++) {
      double variance = covariance(i, i);
      estimates
          .matching(unknowns.get(i))
          .filter(Estimate::isPosition)
          .ifPresent(p -> variances.put(p, variance));
    }
    return variances;
  }

  double[] solve(double[] rightHandSide) {
    double[] solution = new double[scale.length];
    for (int i = 0; i < solution.length; i++) {
      double[] column = inverse.column(i);
      for (int j = 0; j < column.length; j++) {
        solution[i] += column[j] * rightHandSide[j] / scale[j];
      }
      solution[i] /= scale[i];
    }
    return solution;
  }

  void warnOfDefects(InputSink sink) {
    if (defects > 0) {
      String message =
          "The normal matrix leaves %d direction(s) open. They alone were loosely constrained; if"
              + " they are the frame's, stack with --helmert.";
      Cautions.of(sink).warn("singular-normal-matrix", "", Wording.format(message, defects));
    }
  }

  static InputException notNormal(SinexFile file, MatrixBlock matrix) {
    return file.error(
        matrix.line(),
        "this is not a normal matrix: it has negative eigenvalues. Check its title, or get the file"
            + " again.");
  }
}
