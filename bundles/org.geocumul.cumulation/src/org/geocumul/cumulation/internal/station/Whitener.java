package org.geocumul.cumulation.internal.station;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;

/**
 * Turns one series into independent values of unit variance, by the Kalman filter of white noise,
 * flicker noise and a random walk. With Σ = L L′ it applies L⁻¹, in a time that grows linearly.
 */
final class Whitener {
  /**
   * AR(1) layers with these times make flicker noise if their variances are equal, and a random
   * walk if the variances grow as the times.
   */
  static final double[] TAUS_DAYS = {5, 30, 180, 1080, 6480};

  private static final int LAYERS = TAUS_DAYS.length;

  /** The variances of each flicker layer and of the walk's fastest, over the white noise's. */
  record Redness(double flicker, double walk) {
    double variance(int layer) {
      return flicker + walk * TAUS_DAYS[layer] / TAUS_DAYS[0];
    }
  }

  /**
   * x′Σ⁻¹x for the signals that begin at each row.
   *
   * @param ramps for a slope of 1 a year
   * @param boxes by first row, then by the number of rows less one
   */
  record Information(double[] steps, double[] ramps, double[][] boxes) {}

  private final double[] mjd;

  /** By row, then layer: what is kept until the next row. */
  private final double[] decays;

  private final double[] gains;

  /** 1 over each innovation's sigma; 0 for a row that is left out. */
  private final double[] weights;

  private Whitener(double[] mjd, double[] decays, double[] gains, double[] weights) {
    this.mjd = mjd;
    this.decays = decays;
    this.gains = gains;
    this.weights = weights;
  }

  /** One that leaves out every row, from which the others are made. */
  static Whitener on(double[] mjd) {
    double[] decays = new double[mjd.length * LAYERS];
    for (int i = 0; i < decays.length - LAYERS; i++) {
      decays[i] = Math.exp((mjd[i / LAYERS] - mjd[i / LAYERS + 1]) / TAUS_DAYS[i % LAYERS]);
    }
    return new Whitener(mjd, decays, new double[decays.length], new double[mjd.length]);
  }

  /** A row whose white variance is NaN is left out. */
  Whitener withNoise(Redness redness, double[] whiteVariances) {
    Whitener next = new Whitener(mjd, decays, new double[gains.length], new double[mjd.length]);
    double[] variances = IntStream.range(0, LAYERS).mapToDouble(redness::variance).toArray();
    double[][] covariance = new double[LAYERS][LAYERS];
    double[] withValue = new double[LAYERS];
    for (int k = 0; k < LAYERS; k++) {
      covariance[k][k] = variances[k];
    }
    for (int row = 0; row < mjd.length; row++) {
      int at = row * LAYERS;
      double total = whiteVariances[row];
      for (int k = 0; k < LAYERS; k++) {
        withValue[k] = Sums.sum(covariance[k]);
        total += withValue[k];
      }
      double inverse = Double.isNaN(total) ? 0 : 1 / total;
      next.weights[row] = Math.sqrt(inverse);
      for (int k = 0; k < LAYERS; k++) {
        double gain = withValue[k] * inverse;
        double decay = decays[at + k];
        next.gains[at + k] = gain;
        for (int l = 0; l < LAYERS; l++) {
          covariance[k][l] = (covariance[k][l] - gain * withValue[l]) * decay * decays[at + l];
        }
        covariance[k][k] += (1 - decay * decay) * variances[k];
      }
    }
    return next;
  }

  /** With each innovation's sigma multiplied by a factor. */
  Whitener scaled(double[] factors) {
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, row -> weights[row] / factors[row]);
    return new Whitener(mjd, decays, gains, scaled);
  }

  boolean uses(int row) {
    return weights[row] > 0;
  }

  int usedCount() {
    return (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
  }

  /** ln |Σ|. */
  double logDeterminant() {
    double sum = 0;
    for (double weight : weights) {
      sum -= weight > 0 ? 2 * Math.log(weight) : 0;
    }
    return sum;
  }

  /** L⁻¹ x. */
  double[] whiten(double[] values) {
    double[] white = new double[values.length];
    double[] state = new double[LAYERS];
    for (int row = 0; row < values.length; row++) {
      white[row] = weights[row] * advance(state, row, values[row]);
    }
    return white;
  }

  /** L′⁻¹ w, so that its product with any x is that of w with L⁻¹ x. */
  double[] transposed(double[] white) {
    double[] weighted = new double[white.length];
    double[] adjoint = new double[LAYERS];
    for (int row = white.length - 1; row >= 0; row--) {
      weighted[row] = retreat(adjoint, row, weights[row] * white[row]);
    }
    return weighted;
  }

  /**
   * What the rows from one on add to x′Σ⁻¹x is a quadratic form in the filter's state and the
   * signal's level and slope there. One pass backward gives that form for every row.
   */
  Information information(int longestBox) {
    int level = LAYERS;
    int slope = LAYERS + 1;
    double[][] form = new double[LAYERS + 2][LAYERS + 2];
    double[][] withLevel = new double[mjd.length + 1][LAYERS + 2];
    double[] ramps = new double[mjd.length];
    for (int row = mjd.length - 1; row >= 0; row--) {
      double years = row + 1 < mjd.length ? (mjd[row + 1] - mjd[row]) / Mjd.DAYS_PER_YEAR : 0;
      for (int side = 0; side < 2; side++) {
        for (double[] line : form) {
          line[slope] += years * line[level];
          line[level] += retreat(line, row, 0);
        }
        transpose(form);
      }
      for (int a = 0; a <= level; a++) {
        for (int b = 0; b <= level; b++) {
          form[a][b] += ((a == level) == (b == level) ? 1 : -1) * weights[row] * weights[row];
        }
      }
      withLevel[row] = form[level].clone();
      ramps[row] = form[slope][slope];
    }
    double[] steps = Arrays.stream(withLevel).mapToDouble(line -> line[level]).toArray();
    double[][] boxes = new double[mjd.length][];
    for (int first = 0; first < mjd.length; first++) {
      boxes[first] = new double[Math.min(longestBox, mjd.length - first)];
      double[] state = new double[LAYERS];
      for (int k = 0; k < boxes[first].length; k++) {
        advance(state, first + k, 1);
        int end = first + k + 1;
        boxes[first][k] = steps[first] - steps[end] - 2 * Sums.dot(state, withLevel[end]);
      }
    }
    return new Information(steps, ramps, boxes);
  }

  /** Takes a value into the layers' estimates, and returns its innovation. */
  private double advance(double[] state, int row, double value) {
    double innovation = weights[row] > 0 ? value - Sums.sum(state) : 0;
    for (int k = 0; k < LAYERS; k++) {
      state[k] = decays[row * LAYERS + k] * (state[k] + gains[row * LAYERS + k] * innovation);
    }
    return innovation;
  }

  /** The transpose of {@link #advance}. */
  private double retreat(double[] adjoint, int row, double ofInnovation) {
    double ofValue = ofInnovation;
    for (int k = 0; k < LAYERS; k++) {
      adjoint[k] *= decays[row * LAYERS + k];
      ofValue += gains[row * LAYERS + k] * adjoint[k];
    }
    for (int k = 0; k < LAYERS; k++) {
      adjoint[k] -= ofValue;
    }
    return ofValue;
  }

  private static void transpose(double[][] square) {
    for (int a = 0; a < square.length; a++) {
      for (int b = 0; b < a; b++) {
        double kept = square[a][b];
        square[a][b] = square[b][a];
        square[b][a] = kept;
      }
    }
  }
}
