package org.geocumul.noise.fit;

import java.util.Arrays;

/**
 * The Kalman filter of one series whose covariance Σ is a colour plus its relative formal
 * variances. Only the noise is in the state: the same gains whiten each column of the design and
 * the values.
 */
final class ScalarFilter {
  private final SeriesData data;
  private final int layers;

  /** By row, then layer: the decay α from the previous row. One row more, of zeros, ends it. */
  private final double[] decays;

  private final double[] gains;
  private final double[] innovationVariances;

  /**
   * The restricted likelihood of σ²Σ at its best σ².
   *
   * @param deviance −2 ln L
   * @param logScale ln σ², with σ in mm
   */
  record Evaluation(double deviance, double logScale) {}

  ScalarFilter(SeriesData data, Ar1Sum colour) {
    this.data = data;
    layers = colour.layers();
    decays = new double[(data.size() + 1) * layers];
    gains = new double[data.size() * layers];
    innovationVariances = new double[data.size()];
    for (int k = 0; k < layers; k++) {
      double tau = colour.tausDays().get(k);
      double decay = 0;
      for (int row = 1; row < data.size(); row++) {
        if (data.stepsDays[row] != data.stepsDays[row - 1]) {
          decay = Math.exp(-data.stepsDays[row] / tau);
        }
        decays[row * layers + k] = decay;
      }
    }
    propagateCovariance(colour.variances().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** −2 ln L = ln|Σ| + ln|A′Σ⁻¹A| + (n − p)(1 + ln 2πσ²), where σ² = r′Σ⁻¹r / (n − p). */
  Evaluation evaluate() {
    Gram gram = whitenedGram();
    double logScale = Math.log(gram.residualSquares() / data.freedom());
    double constant = 1 + Math.log(2 * Math.PI);
    return new Evaluation(
        logDeterminant() + gram.logDeterminant() + data.freedom() * (constant + logScale),
        logScale);
  }

  /** Σ⁻¹r, where r is what the generalised least-squares trajectory leaves. */
  double[] weightedResiduals() {
    double[] trajectory = whitenedGram().solution();
    double[] weighted = new double[data.size()];
    double[] state = new double[layers];
    for (int row = 0; row < weighted.length; row++) {
      double innovation = data.rows[row][data.parameters];
      for (int j = 0; j < trajectory.length; j++) {
        innovation -= data.rows[row][j] * trajectory[j];
      }
      for (int k = 0; k < layers; k++) {
        innovation -= state[k];
      }
      for (int k = 0; k < layers; k++) {
        state[k] =
            decays[(row + 1) * layers + k] * (state[k] + gains[row * layers + k] * innovation);
      }
      weighted[row] = innovation / innovationVariances[row];
    }
    double[] adjoint = new double[layers];
    for (int row = weighted.length - 1; row >= 0; row--) {
      for (int k = 0; k < layers; k++) {
        weighted[row] -= gains[row * layers + k] * adjoint[k];
      }
      for (int k = 0; k < layers; k++) {
        adjoint[k] = decays[row * layers + k] * (adjoint[k] + weighted[row]);
      }
    }
    return weighted;
  }

  private void propagateCovariance(double[] variances) {
    double[][] covariance = new double[layers][layers];
    double[] withValue = new double[layers];
    for (int row = 0; row < data.size(); row++) {
      int at = row * layers;
      double total = data.relativeVariances[row];
      for (int k = 0; k < layers; k++) {
        double decay = decays[at + k];
        double[] line = covariance[k];
        double fresh = (1 - decay * decay) * variances[k];
        double sum = fresh;
        for (int l = 0; l < layers; l++) {
          line[l] *= decay * decays[at + l];
          sum += line[l];
        }
        line[k] += fresh;
        withValue[k] = sum;
        total += sum;
      }
      innovationVariances[row] = total;
      double inverse = 1 / total;
      for (int k = 0; k < layers; k++) {
        gains[at + k] = withValue[k] * inverse;
        for (int l = 0; l < layers; l++) {
          covariance[k][l] -= withValue[k] * withValue[l] * inverse;
        }
      }
    }
  }

  private Gram whitenedGram() {
    int columns = data.parameters + 1;
    Gram gram = new Gram(columns);
    double[][] states = new double[layers][columns];
    double[] predicted = new double[columns];
    for (int row = 0; row < data.size(); row++) {
      double[] values = data.rows[row];
      double[] innovations = gram.nextRow(1 / innovationVariances[row]);
      for (int j = 0; j < columns; j++) {
        innovations[j] = values[j] - predicted[j];
      }
      Arrays.fill(predicted, 0);
      for (int k = 0; k < layers; k++) {
        double decay = decays[(row + 1) * layers + k];
        double gain = decay * gains[row * layers + k];
        double[] state = states[k];
        for (int j = 0; j < columns; j++) {
          double next = decay * state[j] + gain * innovations[j];
          // A column of zeros decays for ever, and subnormal numbers are a hundred times slower.
          next = next + 1e-100 - 1e-100;
          state[j] = next;
          predicted[j] += next;
        }
      }
    }
    gram.factor();
    return gram;
  }

  /** Logarithms are slow: multiply while it is safe. */
  private double logDeterminant() {
    double sum = 0;
    double product = 1;
    for (double variance : innovationVariances) {
      product *= variance;
      if (product > 1e100 || product < 1e-100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }
}
