package org.geocumul.sinex.internal.read;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Ecef;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/**
 * Some of a file's parameters with their covariance. Leaving the others out of a covariance is what
 * reduces them.
 */
final class Coordinates {
  /** What is added to a singular covariance: (0.01 mm)², or this share of a smaller variance. */
  private static final double FLOOR_M2 = 1e-10;

  private static final double FLOOR_SHARE = 1e-3;

  /** A pivot below this share of its variance is the rounding of 14 digits. */
  private static final double LEAST_PIVOT_SHARE = 1e-12;

  final double[] values;
  final double[] lowerTriangle;

  /** {@code rows} are the places of the wanted parameters in the other two arguments. */
  Coordinates(int[] rows, IntToDoubleFunction value, MatrixElements covariance) {
    values = Arrays.stream(rows).mapToDouble(value).toArray();
    lowerTriangle = PackedTriangle.of(rows.length, (i, j) -> covariance.get(rows[i], rows[j]));
  }

  Ecef position(int station) {
    return new Ecef(values[3 * station], values[3 * station + 1], values[3 * station + 2]);
  }

  /** Adds G z to the values, and G G′ to their covariance. */
  void add(Arena arena, Matrix gain, Matrix innovation) {
    Matrix change = arena.matrix(values.length, 1);
    change.setProduct(1, gain, Factors.A_B, innovation);
    Matrix gram = arena.matrix(values.length, values.length);
    gram.addGram(1, gain);
    double[] column = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      values[j] += change.get(j, 0);
      gram.readColumn(j, column);
      for (int i = j; i < values.length; i++) {
        lowerTriangle[PackedTriangle.index(i, j)] += column[i];
      }
    }
  }

  boolean isPositiveDefinite() {
    int order = values.length;
    try (Arena arena = new Arena()) {
      // In reverse order, each row of the triangle is one column of the matrix, read in one sweep.
      Matrix factor = arena.matrix(order, order);
      double[] column = new double[order];
      for (int i = 0; i < order; i++) {
        int start = PackedTriangle.index(i, 0);
        for (int j = 0; j <= i; j++) {
          column[order - 1 - j] = lowerTriangle[start + j];
        }
        factor.writePart(order - 1 - i, order - 1 - i, i + 1, column);
      }
      return factor.factor()
          && IntStream.range(0, order)
              .allMatch(
                  i ->
                      Math.pow(factor.get(order - 1 - i, order - 1 - i), 2)
                          > LEAST_PIVOT_SHARE * lowerTriangle[PackedTriangle.index(i, i)]);
    }
  }

  double trace() {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> lowerTriangle[PackedTriangle.index(i, i)])
        .sum();
  }

  void addFloor() {
    for (int i = 0; i < values.length; i++) {
      int diagonal = PackedTriangle.index(i, i);
      lowerTriangle[diagonal] += Math.min(FLOOR_M2, FLOOR_SHARE * lowerTriangle[diagonal]);
    }
  }
}
