package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;

/**
 * A network's epochs by week. Slow noise is judged in weekly means, which costs a seventh, and
 * gives daily and weekly runs nearly the same answer. Epochs that lie further apart stay as they
 * are.
 */
final class Weeks {
  private static final double DAYS = 7;

  /** Weekly sampling starts its weeks on that day too. */
  private static final double SUNDAY_MJD = 44_244;

  private final int[] weekOfEpoch;
  private final double[] epochsMjd;

  Weeks(double[] networkMjd) {
    boolean dense = TimeScales.of(networkMjd).stepDays() < DAYS - 1;
    double[] mjd =
        Arrays.stream(networkMjd)
            .map(day -> dense ? SUNDAY_MJD + DAYS * Math.floor((day - SUNDAY_MJD) / DAYS) : day)
            .toArray();
    epochsMjd = Arrays.stream(mjd).distinct().toArray();
    weekOfEpoch = Arrays.stream(mjd).mapToInt(day -> Arrays.binarySearch(epochsMjd, day)).toArray();
  }

  /** Not a copy. */
  double[] epochsMjd() {
    return epochsMjd;
  }

  /** Whether any week has several epochs. */
  boolean areMeans() {
    return epochsMjd.length < weekOfEpoch.length;
  }

  ResidualSeries meansOf(ResidualSeries series) {
    if (!areMeans()) {
      return series;
    }
    int[] starts =
        IntStream.rangeClosed(0, series.size())
            .filter(
                row ->
                    row == 0 || row == series.size() || week(series, row) != week(series, row - 1))
            .toArray();
    return new Means(series, starts);
  }

  private int week(ResidualSeries series, int row) {
    return weekOfEpoch[series.epochIndex(row)];
  }

  /** Weighted by the formal variances. */
  private final class Means implements ResidualSeries {
    private final ResidualSeries days;

    /** The first row of each week, and then the number of rows. */
    private final int[] starts;

    Means(ResidualSeries days, int[] starts) {
      this.days = days;
      this.starts = starts;
    }

    @Override
    public Station station() {
      return days.station();
    }

    @Override
    public Component component() {
      return days.component();
    }

    @Override
    public int size() {
      return starts.length - 1;
    }

    @Override
    public int epochIndex(int row) {
      return week(days, starts[row]);
    }

    @Override
    public double residualMm(int row) {
      return sum(row, days::residualMm) / sum(row, day -> 1);
    }

    @Override
    public double formalSigmaMm(int row) {
      return 1 / Math.sqrt(sum(row, day -> 1));
    }

    @Override
    public int parameterCount() {
      return days.parameterCount();
    }

    @Override
    public void designRow(int row, double[] into) {
      double[] partials = new double[parameterCount()];
      double total = sum(row, day -> 1);
      Arrays.fill(into, 0, partials.length, 0);
      for (int day = starts[row]; day < starts[row + 1]; day++) {
        days.designRow(day, partials);
        double share = weight(day) / total;
        for (int j = 0; j < partials.length; j++) {
          into[j] += share * partials[j];
        }
      }
    }

    private double sum(int row, IntToDoubleFunction value) {
      double sum = 0;
      for (int day = starts[row]; day < starts[row + 1]; day++) {
        sum += weight(day) * value.applyAsDouble(day);
      }
      return sum;
    }

    private double weight(int day) {
      return 1 / (days.formalSigmaMm(day) * days.formalSigmaMm(day));
    }
  }
}
