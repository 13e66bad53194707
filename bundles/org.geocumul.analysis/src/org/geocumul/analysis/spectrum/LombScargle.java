package org.geocumul.analysis.spectrum;

import java.util.Arrays;
import org.geocumul.analysis.epochs.RegularGrid;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The Lomb-Scargle periodogram at a grid's Fourier frequencies, for any epochs, by FFT. */
final class LombScargle {
  private static final double TOLERANCE = 1e-10;

  private LombScargle() {}

  /**
   * Half the sum of squares that a sinusoid explains, for indices up to half the grid's transform
   * length. White noise has its variance for expectation.
   */
  static double[] power(RegularGrid grid, double[] mjd, double[] values) {
    double[] ones = new double[mjd.length];
    Arrays.fill(ones, 1);
    int count = grid.transformLength() / 2 + 1;
    double[][] data = fourierSums(grid, mjd, values, count);
    double[][] window = fourierSums(grid, mjd, ones, 2 * count - 1);
    double[] power = new double[count];
    for (int k = 0; k < count; k++) {
      // Turning the phase by half that of Σ exp(−2iωt) makes cosine and sine orthogonal.
      double length = Math.hypot(window[0][2 * k], window[1][2 * k]);
      double phase = Math.atan2(window[1][2 * k], window[0][2 * k]) / 2;
      double cosine = data[0][k] * Math.cos(phase) + data[1][k] * Math.sin(phase);
      double sine = data[1][k] * Math.cos(phase) - data[0][k] * Math.sin(phase);
      double even = cosine * cosine / (mjd.length + length);
      boolean hasSine = mjd.length - length > 1e-6 * mjd.length;
      power[k] = hasSine ? even + sine * sine / (mjd.length - length) : 2 * even;
    }
    return power;
  }

  static void transform(double[][] realAndImaginary, TransformType direction) {
    FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.STANDARD, direction);
  }

  /**
   * Σ x exp(−iωt), with exp(−iωδ) expanded in each epoch's offset δ from its cell: one transform a
   * term, and one term if the epochs are on the grid.
   */
  private static double[][] fourierSums(
      RegularGrid grid, double[] mjd, double[] values, int count) {
    int length = grid.transformLength();
    double[] offsets = Arrays.stream(mjd).map(grid::offset).toArray();
    double reach = 2 * Math.PI * Arrays.stream(offsets).map(Math::abs).max().orElse(0);
    double[] terms = values.clone();
    double[][] sums = new double[2][count];
    double[][] factors = new double[2][count];
    Arrays.fill(factors[0], 1);
    double bound = 1;
    for (int order = 1; bound > TOLERANCE; order++) {
      double[][] cells = new double[2][length];
      for (int row = 0; row < mjd.length; row++) {
        cells[0][grid.cell(mjd[row])] += terms[row];
        terms[row] *= offsets[row];
      }
      transform(cells, TransformType.FORWARD);
      for (int k = 0; k < count; k++) {
        double real = factors[0][k];
        double imaginary = factors[1][k];
        sums[0][k] += real * cells[0][k % length] - imaginary * cells[1][k % length];
        sums[1][k] += real * cells[1][k % length] + imaginary * cells[0][k % length];
        double step = 2 * Math.PI * k / length / order;
        factors[0][k] = imaginary * step;
        factors[1][k] = -real * step;
      }
      bound *= reach / order;
    }
    return sums;
  }
}
