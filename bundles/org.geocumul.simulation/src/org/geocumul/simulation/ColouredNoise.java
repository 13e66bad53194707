package org.geocumul.simulation;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** A law of noise in time. */
public sealed interface ColouredNoise {
  /** The factor on what {@link #filter} gives. */
  Enu amplitude();

  /** Turns unit white noise into this noise at amplitude 1. */
  UnaryOperator<double[]> filter(int epochs, double stepDays);

  /** AR(1), started from its stationary law, whose standard deviation in mm is the amplitude. */
  record Autoregressive(Enu amplitude, double tauDays) implements ColouredNoise {
    @Override
    public UnaryOperator<double[]> filter(int epochs, double stepDays) {
      double alpha = Math.exp(-stepDays / tauDays);
      double gain = Math.sqrt(1 - alpha * alpha);
      return white -> {
        double[] noise = white.clone();
        for (int t = 1; t < epochs; t++) {
          noise[t] = alpha * noise[t - 1] + gain * white[t];
        }
        return noise;
      };
    }
  }

  /**
   * Exact power-law noise (1 − B)^(−index/2) w, at rest before the network's first epoch.
   *
   * @param amplitude in mm/yr^(index/4): w has the standard deviation amplitude × Δt^(index/4)
   * @param index 1 for flicker noise, 2 for a random walk
   */
  record PowerLaw(Enu amplitude, double index) implements ColouredNoise {
    @Override
    public UnaryOperator<double[]> filter(int epochs, double stepDays) {
      // Twice the length, so that the circular convolution does not wrap round.
      int length = 2 * Integer.highestOneBit(2 * epochs - 1);
      double[] response = new double[epochs];
      response[0] = Math.pow(stepDays / Mjd.DAYS_PER_YEAR, index / 4);
      for (int lag = 1; lag < epochs; lag++) {
        response[lag] = response[lag - 1] * (lag - 1 + index / 2) / lag;
      }
      double[][] gain = spectrum(response, length);
      return white -> {
        double[][] product = spectrum(white, length);
        for (int k = 0; k < length; k++) {
          double real = product[0][k] * gain[0][k] - product[1][k] * gain[1][k];
          product[1][k] = product[0][k] * gain[1][k] + product[1][k] * gain[0][k];
          product[0][k] = real;
        }
        FastFourierTransformer.transformInPlace(
            product, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(product[0], epochs);
      };
    }

    private static double[][] spectrum(double[] values, int length) {
      double[][] parts = {Arrays.copyOf(values, length), new double[length]};
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      return parts;
    }
  }
}
