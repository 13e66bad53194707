package org.geocumul.model.variogram.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.noise.PairCorrelation;
import org.hipparchus.stat.StatUtils;

/**
 * Smoothed innovations keep some white noise. Where stations do not share that, it dilutes their
 * correlation.
 */
final class Dilution {
  private static final int FREQUENCIES = 256;

  private Dilution() {}

  /** Divides the correlations by the members' mean coloured share. */
  static List<PairCorrelation> undo(
      List<PairCorrelation> pairs, ModelInput input, TemporalFit fit, int[] members) {
    double[] epochs = input.epochsMjd();
    double stepDays =
        median(IntStream.range(1, epochs.length).mapToDouble(i -> epochs[i] - epochs[i - 1]));
    double root =
        Arrays.stream(members)
            .mapToDouble(
                i -> Math.sqrt(colouredShare(input.series().get(i), fit.noise().get(i), stepDays)))
            .average()
            .orElse(0);
    double share = root > 0 ? root * root : 1;
    return pairs.stream()
        .map(
            pair -> new PairCorrelation(pair.angleDeg(), pair.correlation() / share, pair.weight()))
        .toList();
  }

  /**
   * With the smoother's gain g = coloured / (coloured + white) at each frequency, it is ∫g² / ∫g.
   */
  private static double colouredShare(ResidualSeries series, SeriesNoise noise, double stepDays) {
    double white =
        Math.pow(
            noise.whiteScale()
                * median(IntStream.range(0, series.size()).mapToDouble(series::formalSigmaMm)),
            2);
    double decay = Math.exp(-stepDays / noise.tauDays());
    double fresh = noise.colouredMm() * noise.colouredMm() * (1 - decay * decay);
    double gains = 0;
    double squares = 0;
    for (int k = 0; k < FREQUENCIES; k++) {
      double coloured =
          fresh / (1 - 2 * decay * Math.cos(Math.PI * (k + 0.5) / FREQUENCIES) + decay * decay);
      double gain = coloured / (coloured + white);
      gains += gain;
      squares += gain * gain;
    }
    return gains > 0 ? squares / gains : 0;
  }

  private static double median(DoubleStream values) {
    return StatUtils.percentile(values.toArray(), 50);
  }
}
