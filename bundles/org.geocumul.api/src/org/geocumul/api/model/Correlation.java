package org.geocumul.api.model;

import java.util.Arrays;

/** A correlation matrix over the series. It must be symmetric and positive semi-definite. */
public final class Correlation {
  /** Series are independent, however many they are. */
  public static final Correlation IDENTITY = new Correlation(new double[0][]);

  private final double[][] rows;

  private Correlation(double[][] rows) {
    this.rows = rows;
  }

  /** Copies a square matrix. */
  public static Correlation of(double[][] matrix) {
    if (matrix.length == 0 || Arrays.stream(matrix).anyMatch(row -> row.length != matrix.length)) {
      throw new IllegalArgumentException("A correlation matrix must be square and not empty");
    }
    return new Correlation(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
  }

  public boolean isIdentity() {
    return rows.length == 0;
  }

  /** 0 for {@link #IDENTITY}. */
  public int size() {
    return rows.length;
  }

  public double get(int first, int second) {
    if (isIdentity()) {
      return first == second ? 1 : 0;
    }
    return rows[first][second];
  }
}
