package org.geocumul.analysis.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.api.model.ResidualSeries;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.transform.TransformType;

/**
 * The periodogram that a noise model leads one to expect of a series' residuals: the model's
 * spectrum, with the aliasing of the sampling, the leakage of the gaps, and the power that the
 * trajectory takes.
 *
 * @param length that of the grid's transform
 * @param cells each epoch counts as its cell's
 */
record ModelPeriodogram(
    int length, int[] cells, ResidualSeries series, SeriesCovariance covariance) {
  /** For indices up to half the length. */
  double[] power() {
    double[] power = ofNoise();
    if (series.parameterCount() > 0) {
      removeTrajectory(power);
    }
    return Arrays.stream(power).map(sum -> Math.max(0, sum) / cells.length).toArray();
  }

  /** f* C f: Σ over lags of (pairs of epochs at that lag) × covariance × cos ωl. */
  private double[] ofNoise() {
    double[] ones = new double[cells.length];
    Arrays.fill(ones, 1);
    double[][] sums = transformOf(ones);
    for (int k = 0; k < length; k++) {
      sums[0][k] = sums[0][k] * sums[0][k] + sums[1][k] * sums[1][k];
      sums[1][k] = 0;
    }
    LombScargle.transform(sums, TransformType.INVERSE);
    double[] autocovariance = covariance.colouredByLag();
    for (int k = 0; k < length; k++) {
      int lag = Math.min(k, length - k);
      sums[0][k] *= lag < autocovariance.length ? autocovariance[lag] : 0;
      sums[1][k] = 0;
    }
    LombScargle.transform(sums, TransformType.FORWARD);
    double white = covariance.whiteSum();
    return Arrays.stream(sums[0], 0, length / 2 + 1).map(sum -> white + sum).toArray();
  }

  /**
   * The residuals are (I − Q U′) y, where Q spans the design, U = W Q and Q′ U = I. Their
   * covariance is C − Q G′ − G Q′, with G = C U − ½ Q U′ C U.
   */
  private void removeTrajectory(double[] power) {
    RealMatrix q = basis();
    RealMatrix u = dividedBySigmas(dividedBySigmas(q));
    RealMatrix cu = u.createMatrix(u.getRowDimension(), u.getColumnDimension());
    for (int column = 0; column < u.getColumnDimension(); column++) {
      cu.setColumn(column, covariance.times(u.getColumn(column)));
    }
    RealMatrix g = cu.subtract(q.multiply(u.transposeMultiply(cu).scalarMultiply(0.5)));
    for (int column = 0; column < q.getColumnDimension(); column++) {
      double[][] left = transformOf(q.getColumn(column));
      double[][] right = transformOf(g.getColumn(column));
      for (int k = 0; k < power.length; k++) {
        power[k] -= 2 * (left[0][k] * right[0][k] + left[1][k] * right[1][k]);
      }
    }
  }

  private RealMatrix basis() {
    int count = series.parameterCount();
    double[][] rows = new double[cells.length][count];
    IntStream.range(0, rows.length).forEach(row -> series.designRow(row, rows[row]));
    RealMatrix design = MatrixUtils.createRealMatrix(rows);
    RealMatrix triangle =
        new QRDecomposition(dividedBySigmas(design))
            .getR()
            .getSubMatrix(0, count - 1, 0, count - 1);
    return design.multiply(MatrixUtils.inverse(triangle));
  }

  private RealMatrix dividedBySigmas(RealMatrix matrix) {
    double[][] rows = matrix.getData();
    for (int row = 0; row < rows.length; row++) {
      double sigma = series.formalSigmaMm(row);
      rows[row] = Arrays.stream(rows[row]).map(value -> value / sigma).toArray();
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  private double[][] transformOf(double[] values) {
    double[][] sums = new double[2][length];
    for (int row = 0; row < cells.length; row++) {
      sums[0][cells[row]] += values[row];
    }
    LombScargle.transform(sums, TransformType.FORWARD);
    return sums;
  }
}
