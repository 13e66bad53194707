package org.geocumul.api.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.StationSeries;

/**
 * One component of a model's series, such as loading, at the epochs of data that are sampled
 * otherwise. A finer model is averaged over each value's span, and a coarser one is interpolated.
 */
public final class Resampling {
  /** Values further apart than a month are occasional visits, not means of the time between. */
  private static final double MONTH_DAYS = 32;

  /** A gap is bridged if it lacks two values at most, or is as short as {@link #SHORT_GAP_DAYS}. */
  private static final double SHORT_GAP_STEPS = 3.25;

  private static final double SHORT_GAP_DAYS = 4.25;
  private static final double MINUTE_DAYS = 1.0 / 1440;

  private final double[] mjd;
  private final double[] values;
  private final double stepDays;

  /** The model's rows must be in increasing time. Those without the component are gaps. */
  public Resampling(StationSeries model, Component component) {
    int[] rows =
        IntStream.range(0, model.size())
            .filter(row -> Double.isFinite(model.displacementMm(row, component)))
            .toArray();
    mjd = Arrays.stream(rows).mapToDouble(model::mjd).toArray();
    values = Arrays.stream(rows).mapToDouble(row -> model.displacementMm(row, component)).toArray();
    stepDays = median(intervals(mjd));
  }

  /** The time that each value stands for: the step of a regular series, else a day at most. */
  public static double spanDays(StationSeries data) {
    double[] intervals =
        intervals(IntStream.range(0, data.size()).mapToDouble(data::mjd).toArray());
    double step = median(intervals);
    long usual = Arrays.stream(intervals).filter(days -> Math.abs(days - step) <= step / 4).count();
    return step <= MONTH_DAYS && 2 * usual > intervals.length ? step : Math.min(step, 1);
  }

  /** Whether the model lacks this component altogether. */
  public boolean isEmpty() {
    return mjd.length == 0;
  }

  /** The mean over a span that is centred on an epoch; NaN unless the model covers all of it. */
  public double at(double epochMjd, double spanDays) {
    long count = Math.max(1, Math.round(spanDays / Math.max(stepDays, MINUTE_DAYS)));
    double sum = 0;
    for (long part = 0; part < count; part++) {
      sum += interpolated(epochMjd + spanDays * ((part + 0.5) / count - 0.5));
    }
    return sum / count;
  }

  private double interpolated(double epoch) {
    int found = Arrays.binarySearch(mjd, epoch);
    if (found >= 0) {
      return values[found];
    }
    int next = -found - 1;
    double since = next > 0 ? epoch - mjd[next - 1] : Double.POSITIVE_INFINITY;
    double until = next < mjd.length ? mjd[next] - epoch : Double.POSITIVE_INFINITY;
    if (since + until <= Math.max(SHORT_GAP_STEPS * stepDays, SHORT_GAP_DAYS)) {
      return values[next - 1] + (values[next] - values[next - 1]) * since / (since + until);
    }
    // At an end or a long gap, a value still stands for its own day or month.
    boolean isNear = Math.min(since, until) <= 0.52 * Math.min(stepDays, MONTH_DAYS);
    return isNear ? values[since <= until ? next - 1 : next] : Double.NaN;
  }

  private static double[] intervals(double[] mjd) {
    return IntStream.range(1, mjd.length).mapToDouble(k -> mjd[k] - mjd[k - 1]).sorted().toArray();
  }

  /** The lower of two, lest a gap pass for the step. A lone value counts as a day's. */
  private static double median(double[] sorted) {
    return sorted.length == 0 ? 1 : sorted[(sorted.length - 1) / 2];
  }
}
