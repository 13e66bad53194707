package org.geocumul.validation.internal.screening;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.noise.fit.Medians;
import org.geocumul.validation.internal.GpsWeeks;
import org.hipparchus.stat.StatUtils;

/** A series' residuals as one median a week, which puts daily and weekly data on one footing. */
final class WeeklyResiduals {
  private static final int WANDER_WEEKS = 26;

  private final double[] mjd;
  private final double[] residualsMm;

  WeeklyResiduals(FittedSeries series) {
    DoubleStream.Builder epochs = DoubleStream.builder();
    DoubleStream.Builder medians = DoubleStream.builder();
    double[] all = IntStream.range(0, series.size()).mapToDouble(series::residualMm).toArray();
    int from = 0;
    for (int row = 1; row <= all.length; row++) {
      if (row == all.length
          || GpsWeeks.startMjd(series.mjd(row)) != GpsWeeks.startMjd(series.mjd(from))) {
        epochs.add(series.mjd(from));
        medians.add(Medians.of(Arrays.copyOfRange(all, from, row)));
        from = row;
      }
    }
    mjd = epochs.build().toArray();
    residualsMm = medians.build().toArray();
  }

  int size() {
    return mjd.length;
  }

  /** The first epoch of a week. */
  double mjd(int week) {
    return mjd[week];
  }

  double median(int from, int to) {
    return Medians.of(Arrays.copyOfRange(residualsMm, from, to));
  }

  /** The noise from one week to the next, which steps and slow motion do not inflate. */
  double scatterMm() {
    double[] changes = new double[size() - 1];
    Arrays.setAll(changes, week -> residualsMm[week + 1] - residualsMm[week]);
    return Medians.sigma(changes) / Math.sqrt(2);
  }

  /** The RMS of half-year medians: how far the station strays from its trajectory for long. */
  double wanderMm() {
    int blocks = Math.max(1, size() / WANDER_WEEKS);
    double[] medians = new double[blocks];
    Arrays.setAll(medians, k -> median(k * size() / blocks, (k + 1) * size() / blocks));
    return Math.sqrt(StatUtils.sumSq(medians) / blocks);
  }
}
