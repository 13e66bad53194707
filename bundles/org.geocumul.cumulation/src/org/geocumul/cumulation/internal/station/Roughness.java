package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.noise.fit.Medians;

/**
 * How far values stand from the median of those around them. A running median follows steps and
 * relaxations, so this needs no trajectory.
 */
public final class Roughness {
  static final double SPIKE_SIGMAS = 4.5;
  private static final int REACH = 3;

  /** A stretch is rough where its values scatter by more than so many usual sigmas. */
  private static final double ROUGH_SIGMAS = 3;

  /** So that one blunder makes no stretch. */
  private static final double CLIP_SIGMAS = 6;

  private static final double THRESHOLD = 60;

  /** A station that is rough for more of its life is a noisy station, not one with a fault. */
  private static final double LONGEST_SHARE = 0.25;

  private Roughness() {}

  /** By row; NaN where there is no value. */
  static double[] sigmas(StationWeeks weeks, int series) {
    double[] values = weeks.valuesMm(series).clone();
    double[] slopes =
        IntStream.range(Math.min(values.length, REACH), values.length)
            .mapToDouble(
                row ->
                    (values[row] - values[row - REACH]) / (weeks.mjd(row) - weeks.mjd(row - REACH)))
            .toArray();
    double slope = Medians.of(slopes);
    // On a steep line a wild value's neighbours would be judged against the wrong level.
    Arrays.setAll(
        values,
        row -> values[row] - (Double.isNaN(slope) ? 0 : slope * (weeks.mjd(row) - weeks.mjd(0))));
    double scatterMm =
        StationWeeks.scatterMm(
            Arrays.stream(weeks.valuesMm(series)).filter(Double::isFinite).toArray());
    double[] sigmas = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      // Near an end the window is narrowed, so that it stays centred.
      int reach = Math.min(REACH, Math.min(row, values.length - 1 - row));
      double median = Medians.of(Arrays.copyOfRange(values, row - reach, row + reach + 1));
      sigmas[row] =
          Math.abs(values[row] - median)
              / scatterMm
              / Math.sqrt(weeks.relativeVariances(series)[row]);
    }
    return sigmas;
  }

  /** The stretches whose scatter is several times the usual, as exclusions. They may overlap. */
  public static List<Event> stretches(StationWeeks weeks) {
    List<Event> stretches = new ArrayList<>();
    for (int series = 0; series < weeks.seriesCount(); series++) {
      double[] sigmas = sigmas(weeks, series);
      // Page's cumulative sum: a stretch runs from where the sum leaves zero to its peak.
      int first = 0;
      int peakRow = 0;
      double sum = 0;
      double peak = 0;
      for (int row = 0; row < sigmas.length; row++) {
        sum +=
            Double.isNaN(sigmas[row])
                ? 0
                : Math.pow(Math.min(CLIP_SIGMAS, sigmas[row]), 2) - ROUGH_SIGMAS * ROUGH_SIGMAS;
        if (sum > peak) {
          peak = sum;
          peakRow = row;
        }
        if (sum <= 0 || sum < peak - THRESHOLD || row == sigmas.length - 1) {
          if (peak > THRESHOLD && peakRow - first < LONGEST_SHARE * sigmas.length) {
            stretches.add(
                Dating.stretch(weeks, first, peakRow)
                    .withEvidence(new Event.Evidence(peak, THRESHOLD)));
          }
          first = row + 1;
          sum = 0;
          peak = 0;
        }
      }
    }
    return stretches;
  }
}
