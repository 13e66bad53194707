package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/** A weighted least-squares fit that rejects, worst first, the values beyond some robust sigmas. */
public final class RobustFit {
  /** A gross error drags its neighbours' residuals along, so each round rejects only the worst. */
  private static final double SHARE_OF_WORST = 0.6;

  private static final double SMALLEST_SCALE = 1e-3;
  private static final int MOST_ROUNDS = 100;

  private final BitSet rejected = new BitSet();
  private final double[] residuals;
  private final double[] normalised;
  private double[] coefficients = new double[0];
  private double scale;
  private Normals normals;

  /** An infinite threshold gives plain least squares. */
  public RobustFit(double[][] design, double[] values, double[] sigmas, double threshold) {
    residuals = new double[values.length];
    normalised = new double[values.length];
    normals = new Normals(design, values, sigmas);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      coefficients = normals.solver().solve(new ArrayRealVector(normals.right, false)).toArray();
      for (int i = 0; i < values.length; i++) {
        residuals[i] = values[i] - dot(design[i], coefficients);
        normalised[i] = Math.abs(residuals[i]) / sigmas[i];
      }
      double[] kept =
          IntStream.range(0, values.length)
              .filter(i -> !rejected.get(i))
              .mapToDouble(i -> normalised[i])
              .toArray();
      if (kept.length <= coefficients.length + 1) {
        return;
      }
      // Rejected values count in the median, or each round would shrink the scale and reject more.
      // Fitting shrinks the residuals of a short series.
      scale =
          Math.max(
              SMALLEST_SCALE,
              Medians.sigmaOfAbsolute(normalised)
                  * Math.sqrt((double) kept.length / (kept.length - coefficients.length)));
      double worst = Arrays.stream(kept).max().orElseThrow();
      if (worst <= threshold * scale) {
        return;
      }
      double limit = Math.max(threshold * scale, SHARE_OF_WORST * worst);
      IntStream.range(0, values.length).filter(i -> normalised[i] > limit).forEach(rejected::set);
      normals = new Normals(design, values, sigmas);
    }
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  double[] coefficients() {
    return coefficients;
  }

  public double[] residuals() {
    return residuals;
  }

  /** (A′ W A)⁻¹ over the values that were kept. */
  double[][] cofactors() {
    return normals.solver().getInverse().getData();
  }

  public boolean isRejected(int row) {
    return rejected.get(row);
  }

  double robustSigmas(int row) {
    return normalised[row] / scale;
  }

  /** The normal equations of the values not yet rejected. */
  private final class Normals {
    private final double[][] matrix;
    private final double[] right;

    Normals(double[][] design, double[] values, double[] sigmas) {
      int count = design[0].length;
      matrix = new double[count][count];
      right = new double[count];
      for (int i = rejected.nextClearBit(0); i < values.length; i = rejected.nextClearBit(i + 1)) {
        double[] row = design[i];
        for (int a = 0; a < count; a++) {
          double weighted = row[a] / (sigmas[i] * sigmas[i]);
          right[a] += weighted * values[i];
          for (int b = 0; b <= a; b++) {
            matrix[a][b] += weighted * row[b];
          }
        }
      }
      for (int a = 0; a < right.length; a++) {
        // Rejection may leave a parameter without data.
        matrix[a][a] = matrix[a][a] == 0 ? 1 : matrix[a][a] * (1 + 1e-13);
        for (int b = 0; b < a; b++) {
          matrix[b][a] = matrix[a][b];
        }
      }
    }

    DecompositionSolver solver() {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver();
    }
  }
}
