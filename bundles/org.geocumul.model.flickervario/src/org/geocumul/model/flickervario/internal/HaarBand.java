package org.geocumul.model.flickervario.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ResidualSeries;

/**
 * A range of time scales, seen through Haar wavelets: differences between the means of consecutive
 * blocks of epochs. Every series goes through the same filter, so two that share their noise agree
 * whatever their own spectra.
 *
 * @param widths the blocks' lengths, in steps
 */
record HaarBand(EpochBlocks epochs, List<Integer> widths) {
  private static final int LEAST_BLOCKS = 8;

  /** Three robust sigmas, so that an unlisted step does not decide a correlation. */
  private static final double CLIP_MEDIANS = 3 * 1.4826;

  /** From one epoch to the next, where white noise shows most. */
  static HaarBand fast(EpochBlocks epochs) {
    return new HaarBand(epochs, List.of(1));
  }

  static HaarBand slow(EpochBlocks epochs) {
    return new HaarBand(
        epochs,
        IntStream.iterate(
                2,
                width -> width == 2 || width * LEAST_BLOCKS <= epochs.count(),
                width -> 2 * width)
            .boxed()
            .toList());
  }

  /**
   * NaN where too much is missing. Wide blocks are few but matter most to a velocity, so their
   * variance is left larger, as the root of their width.
   */
  double[] coefficients(ResidualSeries series, OwnNoise noise) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int width : widths) {
      double[] means = epochs.blockMeans(series, width);
      double scale = Math.sqrt(Math.sqrt(width) / variance(width, noise));
      for (int block = 1; block < means.length; block++) {
        all.add(scale * (means[block] - means[block - 1]));
      }
    }
    double[] values = all.build().toArray();
    double[] sizes =
        Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sorted().toArray();
    double limit = sizes.length == 0 ? 0 : CLIP_MEDIANS * sizes[sizes.length / 2];
    Arrays.setAll(values, i -> Math.max(-limit, Math.min(limit, values[i])));
    return values;
  }

  /** The white noise's part of the sum of the coefficients' squares. */
  double whiteShare(OwnNoise noise) {
    double white = 0;
    double total = 0;
    for (int width : widths) {
      total += 1 / Math.sqrt(width);
      white += noise.whiteMm2() * response(width, 0) / variance(width, noise) / Math.sqrt(width);
    }
    return white / total;
  }

  /** The variance of a coefficient of a unit AR(1) process; τ = 0 is white noise. */
  double response(int width, double tauDays) {
    double decay = Math.exp(-epochs.stepDays() / tauDays);
    double sum = 2.0 * width;
    double power = 1;
    for (int lag = 1; lag < 2 * width && power > 1e-20; lag++) {
      power *= decay;
      sum += 2 * power * (lag <= width ? 2 * width - 3 * lag : lag - 2 * width);
    }
    return sum / ((double) width * width);
  }

  private double variance(int width, OwnNoise noise) {
    double sum = noise.whiteMm2() * response(width, 0);
    for (Layer layer : noise.layers()) {
      sum += layer.covarianceMm2(noise.series(), noise.series()) * response(width, layer.tauDays());
    }
    return sum;
  }
}
