package org.geocumul.analysis.slopes;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Mjd;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.stat.StatUtils;

/**
 * The median of the slopes between values a year apart, after MIDAS (Blewitt et al. 2016,
 * doi:10.1002/2015JB012552). Seasons cancel in such pairs, and a step spoils only a year of them.
 */
record MedianSlope(double mmPerYear, double sigmaMmPerYear) {
  private static final double TRIM_SIGMAS = 2;
  private static final int FEWEST_PAIRS = 20;
  private static final double WEEK_DAYS = 7;
  private static final double SUB_DAILY_DAYS = 0.75;

  /** Each value is in two pairs, and each pair is taken forward and backward. */
  private static final int PAIRS_PER_VALUE = 4;

  /** What MIDAS multiplies the formal error by, since daily values are not independent. */
  private static final double DAILY_SCALE = 3;

  /**
   * Empty unless the pairs start over a whole year, which takes two years of data without a step.
   *
   * @param valuesMm by MJD
   * @param stepsMjd no pair spans one of these
   */
  static Optional<MedianSlope> of(NavigableMap<Double, Double> valuesMm, double[] stepsMjd) {
    if (valuesMm.size() < 2) {
      return Optional.empty();
    }
    double usualDays = RegularGrid.usualStepDays(numbers(valuesMm.keySet(), 1));
    double stepDays = Math.max(1, Math.min(WEEK_DAYS, usualDays));
    DoubleStream.Builder slopes = DoubleStream.builder();
    double pairedDays = 0;
    double from = Double.NEGATIVE_INFINITY;
    for (double to :
        DoubleStream.concat(Arrays.stream(stepsMjd), DoubleStream.of(Double.POSITIVE_INFINITY))
            .sorted()
            .toArray()) {
      NavigableMap<Double, Double> given = valuesMm.subMap(from, true, to, false);
      NavigableMap<Double, Double> piece = usualDays < SUB_DAILY_DAYS ? dailyMeans(given) : given;
      if (!piece.isEmpty()) {
        pairedDays += Math.max(0, piece.lastKey() - piece.firstKey() - Mjd.DAYS_PER_YEAR);
        pair(numbers(piece.keySet(), 1), numbers(piece.values(), 1), stepDays, slopes);
        // With time and value both reversed, slopes keep their sign.
        NavigableMap<Double, Double> back = piece.descendingMap();
        pair(numbers(back.keySet(), -1), numbers(back.values(), -1), stepDays, slopes);
      }
      from = to;
    }
    double[] all = slopes.build().toArray();
    return all.length < FEWEST_PAIRS || pairedDays < Mjd.DAYS_PER_YEAR - 2 * stepDays
        ? Optional.empty()
        : Optional.of(trimmed(all, stepDays));
  }

  /** The sigma's scale holds for days: a day's many values are not so many independent ones. */
  private static NavigableMap<Double, Double> dailyMeans(NavigableMap<Double, Double> valuesMm) {
    NavigableMap<Double, Double> means = new TreeMap<>();
    for (Double first = valuesMm.ceilingKey(Double.NEGATIVE_INFINITY);
        first != null;
        first = valuesMm.ceilingKey(Math.floor(first) + 1)) {
      Map<Double, Double> day = valuesMm.subMap(first, Math.floor(first) + 1);
      means.put(StatUtils.mean(numbers(day.keySet(), 1)), StatUtils.mean(numbers(day.values(), 1)));
    }
    return means;
  }

  /** A value whose anniversary is missing takes the next later one that no such value has taken. */
  private static void pair(double[] mjd, double[] mm, double stepDays, DoubleStream.Builder into) {
    int due = 0;
    int spare = 0;
    for (int row = 0; row < mjd.length; row++) {
      double anniversary = mjd[row] + Mjd.DAYS_PER_YEAR;
      while (due < mjd.length && mjd[due] < anniversary - stepDays / 2) {
        due++;
      }
      if (due == mjd.length) {
        return;
      }
      int partner = due;
      if (mjd[due] > anniversary + stepDays / 2) {
        partner = spare > due && spare < mjd.length ? spare : due;
        spare = partner + 1;
      }
      into.add((mm[partner] - mm[row]) / (mjd[partner] - mjd[row]) * Mjd.DAYS_PER_YEAR);
    }
  }

  /** Pairs across an unknown step all err to one side, so the tails are cut before the median. */
  private static MedianSlope trimmed(double[] slopes, double stepDays) {
    double first = Medians.of(slopes);
    double limit = TRIM_SIGMAS * Medians.sigma(slopes);
    double[] kept = Arrays.stream(slopes).filter(s -> Math.abs(s - first) <= limit).toArray();
    // A weekly mean holds nearly all that its seven days do, and so counts as seven.
    double independent = stepDays * kept.length / PAIRS_PER_VALUE;
    double formal = Math.sqrt(Math.PI / 2 / independent) * Medians.sigma(kept);
    return new MedianSlope(Medians.of(kept), DAILY_SCALE * formal);
  }

  private static double[] numbers(Collection<Double> values, double sign) {
    return values.stream().mapToDouble(value -> sign * value).toArray();
  }
}
