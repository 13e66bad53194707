package org.geocumul.model.flickervario.internal;

import java.util.List;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ModelInput;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.PairStatistics;

/**
 * The spatial correlation of the horizontal series, or of the vertical ones.
 *
 * @param departures how far each pair lies from the field, as far as that is believed
 */
record SpatialFit(
    CorrelationField white, CorrelationField coloured, Correlations.Entry departures) {
  /** Keeps the two noises alike where the two bands hold nearly the same mix of them. */
  private static final double RIDGE = 0.01;

  private static final int LEAST_OVERLAP = 20;

  /** Against a pair, the field counts as this many values, and more in a larger matrix. */
  private static final double FIELD_VALUES = 100;

  private static final double FIELD_VALUES_A_SERIES = 10;

  /**
   * A band whose white share is w shows w ρ(white) + (1 − w) ρ(coloured). Two bands give both, by
   * extrapolation to w = 1 and to w = 0.
   */
  static SpatialFit fit(
      ModelInput input, PairLayout layout, List<OwnNoise> members, Progress progress) {
    EpochBlocks epochs = new EpochBlocks(input.epochsMjd());
    ObservedPairs fast = observe(input, HaarBand.fast(epochs), members);
    progress.advance(0.2);
    ObservedPairs slow = observe(input, HaarBand.slow(epochs), members);
    warnIfApart(input, layout, fast);
    double fastShare = whiteShare(HaarBand.fast(epochs), members);
    double slowShare = whiteShare(HaarBand.slow(epochs), members);
    double contrast = fastShare - slowShare;
    double inverse = contrast / (contrast * contrast + RIDGE);
    ObservedPairs white = new ObservedPairs.Extrapolated(fast, slow, (1 - fastShare) * inverse);
    ObservedPairs coloured = new ObservedPairs.Extrapolated(slow, fast, slowShare * inverse);
    ObservedPairs pooled = new ObservedPairs.Pooled(fast, slow);
    CorrelationField both = CorrelationField.fit(layout, pooled, progress.part("", 0.4, 1));
    return new SpatialFit(
        both.withKernelOf(white),
        both.withKernelOf(coloured),
        departures(both, pooled, members.size()));
  }

  /** Over all time scales, and shrunk toward 0, the more so the less the two overlap. */
  private static Correlations.Entry departures(
      CorrelationField field, ObservedPairs seen, int size) {
    return (i, j) -> {
      double longest = Math.max(seen.count(i, i), seen.count(j, j));
      double weight = seen.count(i, j) / (longest + FIELD_VALUES + FIELD_VALUES_A_SERIES * size);
      return weight * (seen.correlation(i, j) - field.correlation(i, j));
    };
  }

  private static ObservedPairs observe(ModelInput input, HaarBand band, List<OwnNoise> members) {
    double[][] values = new double[members.size()][];
    input.inParallel(
        values.length,
        i ->
            values[i] =
                band.coefficients(input.series().get(members.get(i).series()), members.get(i)));
    return new ObservedPairs.Measured(PairStatistics.of(values));
  }

  private static double whiteShare(HaarBand band, List<OwnNoise> members) {
    return members.stream().mapToDouble(band::whiteShare).average().orElse(0);
  }

  private static void warnIfApart(ModelInput input, PairLayout layout, ObservedPairs fast) {
    boolean paired = false;
    for (int i = 0; i < layout.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (layout.alignment(i, j) != 0 && fast.count(i, j) >= LEAST_OVERLAP) {
          return;
        }
        paired |= layout.alignment(i, j) != 0;
      }
    }
    if (paired) {
      input.warn(
          Notice.caution(
              "no-overlap",
              "",
              "No two stations share enough consecutive epochs to show their "
                  + (layout.isHorizontal() ? "horizontal" : "vertical")
                  + " correlation, so little or none is used. If they observe on different days,"
                  + " try --sampling weekly."));
    }
  }
}
