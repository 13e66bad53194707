package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Restricted likelihood from its definition, for the covariance β² V + a² K with a dense K. */
final class DenseReml {
  private final int size;
  private final double[] eigenvalues;
  private final double logFormal;

  /** Turns the values into independent ones: the eigenvectors of V^−½ K V^−½, after V^−½. */
  private final RealMatrix rotation;

  private final RealMatrix design;
  private final RealVector values;

  record Fit(
      double deviance,
      double beta,
      double amplitude,
      double velocity,
      double velocitySigma,
      double[] weightedResiduals) {}

  /** {@code kernel} is over the network's epochs. */
  DenseReml(TestSeries series, double[][] kernel) {
    size = series.size();
    double[] sigmas = series.sigmasMm();
    double[][] rows = new double[size][series.parameterCount()];
    try (Arena arena = new Arena()) {
      Matrix scaled = arena.matrix(size, size);
      for (int i = 0; i < size; i++) {
        series.designRow(i, rows[i]);
        for (int j = 0; j < size; j++) {
          scaled.set(
              i, j, kernel[series.epochIndex(i)][series.epochIndex(j)] / (sigmas[i] * sigmas[j]));
        }
      }
      eigenvalues = scaled.diagonalise();
      rotation = MatrixUtils.createRealMatrix(size, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rotation.setEntry(i, j, scaled.get(j, i) / sigmas[j]);
        }
      }
    }
    logFormal = Arrays.stream(sigmas).map(sigma -> 2 * Math.log(sigma)).sum();
    design = rotation.multiply(MatrixUtils.createRealMatrix(rows));
    values = rotation.operate(MatrixUtils.createRealVector(series.valuesMm()));
  }

  static double[][] kernel(double[] epochsMjd, List<Double> tausDays, List<Double> variances) {
    double[][] kernel = new double[epochsMjd.length][epochsMjd.length];
    for (int i = 0; i < kernel.length; i++) {
      for (int j = 0; j < kernel.length; j++) {
        for (int k = 0; k < tausDays.size(); k++) {
          kernel[i][j] +=
              variances.get(k) * Math.exp(-Math.abs(epochsMjd[i] - epochsMjd[j]) / tausDays.get(k));
        }
      }
    }
    return kernel;
  }

  /** Of fractional differencing that started from rest {@code age} steps before the first epoch. */
  static double[][] powerLawKernel(int count, double stepDays, double index, int age) {
    double[] response = TestSeries.response(age + count, stepDays, index);
    double[][] kernel = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int s = 0; s <= age; s++) {
        kernel[i][0] += response[i + s] * response[s];
      }
      kernel[0][i] = kernel[i][0];
    }
    for (int i = 1; i < count; i++) {
      for (int j = 1; j < count; j++) {
        kernel[i][j] = kernel[i - 1][j - 1] + response[age + i] * response[age + j];
      }
    }
    return kernel;
  }

  /** At the ratio a²/β², with the best β. The weighted residuals are those of β = 1. */
  Fit at(double ratio) {
    double[] weights = Arrays.stream(eigenvalues).map(value -> 1 / (1 + ratio * value)).toArray();
    RealMatrix weighted = new DiagonalMatrix(weights).multiply(design);
    RealMatrix normal = weighted.transposeMultiply(design);
    RealMatrix inverse = MatrixUtils.inverse(normal);
    RealVector solution = inverse.operate(weighted.preMultiply(values));
    RealVector residuals = values.subtract(design.operate(solution));
    RealVector scaled = residuals.ebeMultiply(MatrixUtils.createRealVector(weights));
    int freedom = size - design.getColumnDimension();
    double scale = scaled.dotProduct(residuals) / freedom;
    double deviance =
        logFormal
            - Arrays.stream(weights).map(Math::log).sum()
            + Math.log(new LUDecomposition(normal).getDeterminant())
            + freedom * (1 + Math.log(2 * Math.PI * scale));
    return new Fit(
        deviance,
        Math.sqrt(scale),
        Math.sqrt(scale * ratio),
        solution.getEntry(1),
        Math.sqrt(scale * inverse.getEntry(1, 1)),
        rotation.preMultiply(scaled).toArray());
  }

  Fit best() {
    double low = -10;
    double high = 10;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (at(Math.exp(middle + 1e-5)).deviance() < at(Math.exp(middle - 1e-5)).deviance()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at(Math.exp(low));
  }
}
