package org.geocumul.cumulation.internal.preparation;

import java.util.BitSet;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/** The least-squares fit of a few parameters to independent values. */
final class WeightedFit {

  private final DecompositionSolver normal;
  private final double[] coefficients;

  WeightedFit(double[][] design, double[] values, double[] sigmas, BitSet leftOut) {
    int count = design[0].length;
    double[][] matrix = new double[count][count];
    double[] right = new double[count];
    for (int i = leftOut.nextClearBit(0); i < values.length; i = leftOut.nextClearBit(i + 1)) {
      double[] row = design[i];
      for (int a = 0; a < count; a++) {
        double weighted = row[a] / (sigmas[i] * sigmas[i]);
        right[a] += weighted * values[i];
        for (int b = 0; b <= a; b++) {
          matrix[a][b] += weighted * row[b];
        }
      }
    }
    for (int a = 0; a < count; a++) {
      // Leaving values out may leave a parameter without any.
      matrix[a][a] = matrix[a][a] == 0 ? 1 : matrix[a][a] * (1 + 1e-13);
      for (int b = 0; b < a; b++) {
        matrix[b][a] = matrix[a][b];
      }
    }
    normal = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver();
    coefficients = normal.solve(new ArrayRealVector(right, false)).toArray();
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

  /** (A′ W A)⁻¹. */
  double[][] cofactors() {
    return normal.getInverse().getData();
  }
}
