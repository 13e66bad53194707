package org.geocumul.sinex.internal.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/**
 * The eigenvectors of a normal matrix N, scaled to a unit diagonal because its parameters differ in
 * unit: N = D V Λ V′ D, where D² is the diagonal.
 *
 * @param scale D; 1 where the diagonal is zero
 */
record ScaledEigen(double[] scale, double[] values, Matrix vectors) {
  /** An eigenvalue below this is what the rounding of 14 digits leaves of zero. */
  static final double ZERO = 1e-10;

  /** Rounding, even to far fewer digits, cannot explain an eigenvalue below this. */
  private static final double NEGATIVE = -1e-6;

  static double[] scaleOf(int order, MatrixElements normal) {
    return IntStream.range(0, order)
        .mapToDouble(i -> normal.get(i, i) == 0 ? 1 : Math.sqrt(Math.abs(normal.get(i, i))))
        .toArray();
  }

  static Matrix scaled(Arena arena, double[] scale, MatrixElements normal) {
    return arena.matrix(
        scale.length, scale.length, (i, j) -> normal.get(i, j) / scale[i] / scale[j]);
  }

  /** Empty unless the matrix is positive semi-definite. */
  static Optional<ScaledEigen> of(Arena arena, int order, MatrixElements normal) {
    double[] scale = scaleOf(order, normal);
    Matrix vectors = scaled(arena, scale, normal);
    if (!isDefinite(arena, vectors, NEGATIVE)) {
      return Optional.empty();
    }
    return Optional.of(new ScaledEigen(scale, vectors.diagonalise(), vectors));
  }

  /** Whether every eigenvalue exceeds a bound. */
  static boolean isDefinite(Arena arena, Matrix matrix, double bound) {
    Matrix shifted = arena.copyOf(matrix);
    for (int i = 0; i < matrix.rows(); i++) {
      shifted.add(i, i, -bound);
    }
    return shifted.factor();
  }

  /** R with R R′ = N, and as many columns as N has rank. */
  Matrix root(Arena arena) {
    int first = defects();
    return arena.matrix(
        scale.length,
        scale.length - first,
        (i, k) -> scale[i] * vectors.get(i, first + k) * Math.sqrt(values[first + k]));
  }

  /** The eigenvalues increase, so these are the first columns. */
  int defects() {
    return (int) Arrays.stream(values).filter(value -> value < ZERO).count();
  }
}
