package org.geocumul.noise.fit;

import java.util.Arrays;

/** The normal equations of weighted rows, whose last column holds the values. */
final class Gram {
  /** Rows are added four at a time, which quarters the traffic on the sums. */
  private static final int BATCH = 4;

  /** A column that keeps less of its square than this is a combination of those before it. */
  private static final double DEPENDENT = 1e-13;

  private final double[][] lower;
  private final double[][] pending;
  private final double[] weights = new double[BATCH];
  private int waiting;

  Gram(int columns) {
    lower = new double[columns][columns];
    pending = new double[BATCH][columns];
  }

  /** The caller fills the answer before the next call. */
  double[] nextRow(double weight) {
    if (waiting == BATCH) {
      flush();
    }
    weights[waiting] = weight;
    return pending[waiting++];
  }

  /** Replaces the sums by their Cholesky factor, in which a dependent column is zero. */
  void factor() {
    flush();
    int last = lower.length - 1;
    for (int i = 0; i <= last; i++) {
      double[] line = lower[i];
      double least = DEPENDENT * line[i];
      for (int j = 0; j <= i; j++) {
        double sum = line[j];
        for (int k = 0; k < j; k++) {
          sum -= line[k] * lower[j][k];
        }
        if (j < i) {
          line[j] = lower[j][j] > 0 ? sum / lower[j][j] : 0;
        } else {
          line[j] = sum > least || i == last ? Math.sqrt(Math.max(sum, least)) : 0;
        }
      }
    }
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length - 1; i++) {
      sum += lower[i][i] > 0 ? 2 * Math.log(lower[i][i]) : 0;
    }
    return sum;
  }

  double residualSquares() {
    double root = lower[lower.length - 1][lower.length - 1];
    return root * root;
  }

  double[] solution() {
    int count = lower.length - 1;
    double[] solution = Arrays.copyOf(lower[count], count);
    for (int i = count - 1; i >= 0; i--) {
      solution[i] = lower[i][i] > 0 ? solution[i] / lower[i][i] : 0;
      for (int j = 0; j < i; j++) {
        solution[j] -= lower[i][j] * solution[i];
      }
    }
    return solution;
  }

  private void flush() {
    Arrays.fill(weights, waiting, BATCH, 0);
    waiting = 0;
    double[] a = pending[0];
    double[] b = pending[1];
    double[] c = pending[2];
    double[] d = pending[3];
    for (int i = 0; i < lower.length; i++) {
      double[] line = lower[i];
      double fromA = a[i] * weights[0];
      double fromB = b[i] * weights[1];
      double fromC = c[i] * weights[2];
      double fromD = d[i] * weights[3];
      for (int j = 0; j <= i; j++) {
        line[j] += fromA * a[j] + fromB * b[j] + (fromC * c[j] + fromD * d[j]);
      }
    }
  }
}
