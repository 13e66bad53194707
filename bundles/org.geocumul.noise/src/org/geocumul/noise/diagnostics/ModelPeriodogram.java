package org.geocumul.noise.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.model.Layer;
import org.hipparchus.transform.TransformType;

/**
 * The periodogram that a noise model leads one to expect at a series' own epochs: the model's
 * spectrum, with the aliasing of the sampling and the leakage of the gaps.
 */
final class ModelPeriodogram {
  private ModelPeriodogram() {}

  /** Σ over lags of (pairs of epochs at that lag) × covariance × cos ωl, over the series' size. */
  static double[] power(RegularGrid grid, double[] mjd, double[] autocovariance, double white) {
    int length = grid.transformLength();
    double[][] sums = new double[2][length];
    for (double epoch : mjd) {
      sums[0][grid.cell(epoch)]++;
    }
    LombScargle.transform(sums, TransformType.FORWARD);
    for (int k = 0; k < length; k++) {
      sums[0][k] = sums[0][k] * sums[0][k] + sums[1][k] * sums[1][k];
      sums[1][k] = 0;
    }
    LombScargle.transform(sums, TransformType.INVERSE);
    for (int k = 0; k < length; k++) {
      int lag = Math.min(k, length - k);
      sums[0][k] *= lag < autocovariance.length ? autocovariance[lag] : 0;
      sums[1][k] = 0;
    }
    LombScargle.transform(sums, TransformType.FORWARD);
    return Arrays.stream(sums[0], 0, length / 2 + 1).map(sum -> white + sum / mjd.length).toArray();
  }

  /** That of one series' layers, at each whole number of steps. */
  static double[] autocovariance(RegularGrid grid, List<Layer> layers, int series) {
    double[] covariance = new double[grid.size()];
    for (Layer layer : layers) {
      double alpha = Math.exp(-grid.stepDays() / layer.tauDays());
      double term = layer.covarianceMm2(series, series);
      for (int lag = 0; lag < covariance.length && term > Double.MIN_NORMAL; lag++) {
        covariance[lag] += term;
        term *= alpha;
      }
    }
    return covariance;
  }
}
