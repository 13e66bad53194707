package org.geocumul.noise;

import java.util.Arrays;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/**
 * Raises the small eigenvalues of a correlation matrix in place, then scales its diagonal back to
 * 1.
 */
final class Eigenvalues {
  private static final double ROUNDING = 1e-10;

  private Eigenvalues() {}

  record Raised(double least, int count, double greatestChange) {}

  static boolean arePositive(double[][] block) {
    try (Arena arena = new Arena()) {
      Matrix matrix = arena.ofColumns(block);
      for (int i = 0; i < block.length; i++) {
        matrix.add(i, i, ROUNDING);
      }
      return matrix.factor();
    }
  }

  static Raised raise(double[][] block, double floor) {
    try (Arena arena = new Arena()) {
      Matrix vectors = arena.ofColumns(block);
      double[] values = vectors.diagonalise();
      Matrix shortfall = shortfall(vectors, values, floor);
      return new Raised(values[0], shortfall.columns(), addGram(block, shortfall, arena));
    }
  }

  /** The eigenvalues are those of L⁻¹ block L′⁻¹, where L L′ is the reference. */
  static void raiseRelative(double[][] block, double floor, double[][] reference) {
    try (Arena arena = new Arena()) {
      Matrix work = arena.matrix(block.length, block.length);
      for (int j = 0; j < block.length; j++) {
        for (int i = j; i < block.length; i++) {
          work.set(i, j, block[j][i] - floor * reference[j][i]);
        }
      }
      if (work.factor()) {
        return;
      }
      Matrix root = arena.ofColumns(reference);
      if (!root.factor()) {
        throw new IllegalArgumentException("The reference correlation is not positive definite");
      }
      for (int j = 0; j < block.length; j++) {
        work.writeColumn(j, block[j]);
      }
      work.divide(Division.LEFT, root);
      work.divide(Division.RIGHT_TRANSPOSED, root);
      Matrix whitened = shortfall(work, work.diagonalise(), floor);
      // L v = (L L′) L′⁻¹ v
      whitened.divide(Division.LEFT_TRANSPOSED, root);
      Matrix shortfall = arena.matrix(block.length, whitened.columns());
      shortfall.setProduct(1, arena.ofColumns(reference), Factors.A_B, whitened);
      addGram(block, shortfall, arena);
    }
  }

  /** The eigenvectors below the floor, each times the root of what it lacks. */
  private static Matrix shortfall(Matrix vectors, double[] values, double floor) {
    int count = (int) Arrays.stream(values).filter(value -> value < floor).count();
    for (int k = 0; k < count; k++) {
      double factor = Math.sqrt(floor - values[k]);
      vectors.writeColumn(
          k, Arrays.stream(vectors.column(k)).map(value -> value * factor).toArray());
    }
    return vectors.corner(values.length, count);
  }

  /** Returns the greatest change of a correlation. */
  private static double addGram(double[][] block, Matrix columns, Arena arena) {
    Matrix sum = arena.ofColumns(block);
    sum.addGram(1, columns);
    double[] scales = new double[block.length];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(sum.get(i, i)));
    double change = 0;
    for (int j = 0; j < block.length; j++) {
      for (int i = j + 1; i < block.length; i++) {
        double value = sum.get(i, j) * scales[i] * scales[j];
        change = Math.max(change, Math.abs(value - block[j][i]));
        block[i][j] = value;
        block[j][i] = value;
      }
    }
    return change;
  }
}
