package org.geocumul.analysis.spectrum;

import java.util.Arrays;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;

/** The covariance C that a noise model gives one series, with its epochs on a grid's cells. */
final class SeriesCovariance {
  private final int[] cells;
  private final double[] whiteVariances;

  /** For each layer, its variance and its correlation at each whole number of steps. */
  private final double[] variances;

  private final double[][] correlations;
  private final int lags;

  /** {@code index} is the series' place in the model. */
  SeriesCovariance(
      RegularGrid grid, int[] cells, ResidualSeries series, NoiseModel model, int index) {
    this.cells = cells;
    lags = grid.size();
    whiteVariances = new double[cells.length];
    double scale = model.white().scale(index);
    Arrays.setAll(whiteVariances, row -> Math.pow(scale * series.formalSigmaMm(row), 2));
    variances =
        model.layers().stream().mapToDouble(layer -> layer.covarianceMm2(index, index)).toArray();
    correlations =
        model.layers().stream().map(layer -> correlations(grid, layer)).toArray(double[][]::new);
  }

  double whiteSum() {
    return Arrays.stream(whiteVariances).sum();
  }

  double[] colouredByLag() {
    double[] covariance = new double[lags];
    for (int layer = 0; layer < variances.length; layer++) {
      for (int lag = 0; lag < lags; lag++) {
        covariance[lag] += variances[layer] * correlations[layer][lag];
      }
    }
    return covariance;
  }

  /** C x, by one sweep each way for each layer. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    Arrays.setAll(product, row -> whiteVariances[row] * x[row]);
    for (int layer = 0; layer < variances.length; layer++) {
      double[] correlation = correlations[layer];
      double earlier = 0;
      for (int row = 0; row < x.length; row++) {
        earlier = x[row] + (row > 0 ? earlier * correlation[cells[row] - cells[row - 1]] : 0);
        product[row] += variances[layer] * earlier;
      }
      double later = 0;
      for (int row = x.length - 2; row >= 0; row--) {
        later = (later + x[row + 1]) * correlation[cells[row + 1] - cells[row]];
        product[row] += variances[layer] * later;
      }
    }
    return product;
  }

  private static double[] correlations(RegularGrid grid, Layer layer) {
    double[] correlation = new double[grid.size()];
    double alpha = Math.exp(-grid.stepDays() / layer.tauDays());
    double term = 1;
    for (int lag = 0; lag < correlation.length && term > Double.MIN_NORMAL; lag++) {
      correlation[lag] = term;
      term *= alpha;
    }
    return correlation;
  }
}
