package org.geocumul.noise;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/** The second moments of each pair of zero-mean series, over the epochs that the two share. */
public final class PairStatistics {
  private final double[][] products;
  private final double[][] counts;

  /** Element [j][i] sums the squares of series i where j is present. */
  private final double[][] squares;

  private PairStatistics(double[][] values) {
    try (Arena arena = new Arena()) {
      Matrix present = matrix(arena, values, value -> 1);
      Matrix plain = matrix(arena, values, value -> value);
      Matrix result = arena.matrix(values.length, values.length);
      products = product(result, plain, plain);
      counts = product(result, present, present);
      squares = product(result, matrix(arena, values, value -> value * value), present);
    }
  }

  /** One row for each series, all of one length, with NaN in the gaps. */
  public static PairStatistics of(double[][] values) {
    return new PairStatistics(values);
  }

  public int overlap(int first, int second) {
    return (int) counts[first][second];
  }

  /** 0 for a pair that never overlaps. */
  public double covariance(int first, int second) {
    return products[first][second] / Math.max(1, counts[first][second]);
  }

  /** 0 for a pair that never overlaps. Each series is scaled over the overlap alone. */
  public double correlation(int first, int second) {
    double scale = Math.sqrt(squares[first][second] * squares[second][first]);
    return scale > 0 ? products[first][second] / scale : 0;
  }

  private static Matrix matrix(Arena arena, double[][] values, DoubleUnaryOperator function) {
    int epochs = values.length == 0 ? 0 : values[0].length;
    Matrix matrix = arena.matrix(epochs, values.length);
    double[] column = new double[epochs];
    for (int i = 0; i < values.length && epochs > 0; i++) {
      double[] series = values[i];
      if (series.length != epochs) {
        throw new IllegalArgumentException("The series differ in length");
      }
      Arrays.setAll(column, t -> Double.isNaN(series[t]) ? 0 : function.applyAsDouble(series[t]));
      matrix.writeColumn(i, column);
    }
    return matrix;
  }

  private static double[][] product(Matrix result, Matrix left, Matrix right) {
    result.setProduct(1, left, Factors.AT_B, right);
    double[][] columns = new double[result.columns()][];
    Arrays.setAll(columns, result::column);
    return columns;
  }
}
