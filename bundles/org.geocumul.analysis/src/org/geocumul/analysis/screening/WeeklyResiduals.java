package org.geocumul.analysis.screening;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.analysis.epochs.GpsWeeks;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.stat.StatUtils;

/**
 * A series' residuals as one median a week, which puts daily and weekly data on one footing.
 *
 * @param weights that of each week's best value
 */
record WeeklyResiduals(double[] mjd, double[] residualsMm, double[] weights) {
  private static final int WANDER_WEEKS = 26;
  private static final double WEAK = 0.25;

  static WeeklyResiduals of(FittedSeries series) {
    DoubleStream.Builder epochs = DoubleStream.builder();
    DoubleStream.Builder medians = DoubleStream.builder();
    double[] all = IntStream.range(0, series.size()).mapToDouble(series::residualMm).toArray();
    DoubleStream.Builder best = DoubleStream.builder();
    double[] ofRows = Weakness.weights(series);
    int from = 0;
    for (int row = 1; row <= all.length; row++) {
      if (row == all.length
          || GpsWeeks.startMjd(series.mjd(row)) != GpsWeeks.startMjd(series.mjd(from))) {
        epochs.add(series.mjd(from));
        medians.add(Weakness.median(all, ofRows, from, row));
        best.add(Arrays.stream(ofRows, from, row).max().orElseThrow());
        from = row;
      }
    }
    return new WeeklyResiduals(
        epochs.build().toArray(), medians.build().toArray(), best.build().toArray());
  }

  /** Less a function of the epoch, and without the weeks for which that is NaN. */
  WeeklyResiduals less(DoubleUnaryOperator amountMm) {
    double[] rest = new double[size()];
    Arrays.setAll(rest, week -> residualsMm[week] - amountMm.applyAsDouble(mjd[week]));
    int[] kept = IntStream.range(0, size()).filter(week -> !Double.isNaN(rest[week])).toArray();
    return new WeeklyResiduals(
        Arrays.stream(kept).mapToDouble(week -> mjd[week]).toArray(),
        Arrays.stream(kept).mapToDouble(week -> rest[week]).toArray(),
        Arrays.stream(kept).mapToDouble(week -> weights[week]).toArray());
  }

  WeeklyResiduals part(int from, int to) {
    return new WeeklyResiduals(
        Arrays.copyOfRange(mjd, from, to),
        Arrays.copyOfRange(residualsMm, from, to),
        Arrays.copyOfRange(weights, from, to));
  }

  /** NaN if that week has no value, or only weak ones. */
  double inWeekOf(double epochMjd) {
    int week = firstFromWeekOf(epochMjd);
    return week < size()
            && GpsWeeks.startMjd(mjd[week]) == GpsWeeks.startMjd(epochMjd)
            && weights[week] > WEAK
        ? residualsMm[week]
        : Double.NaN;
  }

  /** The index of an epoch's week, or else of the next with a value, or else the size. */
  int firstFromWeekOf(double epochMjd) {
    int found = Arrays.binarySearch(mjd, GpsWeeks.startMjd(epochMjd));
    return found < 0 ? -found - 1 : found;
  }

  int size() {
    return mjd.length;
  }

  /** The first epoch of a week. */
  double mjd(int week) {
    return mjd[week];
  }

  double median(int from, int to) {
    return Weakness.median(residualsMm, weights, from, to);
  }

  /** How much less sure the {@link #median} is than that of ordinary weeks: 1 or more. */
  double weakness(int from, int to) {
    return 1 / Math.sqrt(Arrays.stream(weights, from, to).average().orElseThrow());
  }

  /** The noise from one week to the next, which steps and slow motion do not inflate. */
  double scatterMm() {
    double[] changes = new double[size() - 1];
    Arrays.setAll(
        changes,
        week ->
            (residualsMm[week + 1] - residualsMm[week])
                * Math.sqrt(Math.min(weights[week], weights[week + 1])));
    return Medians.sigma(changes) / Math.sqrt(2);
  }

  /** The RMS of half-year medians: how far the station strays from its trajectory for long. */
  double wanderMm() {
    int blocks = Math.max(1, size() / WANDER_WEEKS);
    double[] medians = new double[blocks];
    Arrays.setAll(
        medians,
        k -> {
          int from = k * size() / blocks;
          int to = (k + 1) * size() / blocks;
          return median(from, to) / weakness(from, to);
        });
    return Math.sqrt(StatUtils.sumSq(medians) / blocks);
  }
}
