package org.geocumul.cumulation.internal.station;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;

/** Turns a place among a station's weeks into a date. */
public final class Dating {
  /** In a longer gap a step is dated by the first value after it. */
  private static final double SHORT_GAP_DAYS = 15;

  private static final double CLIP_SIGMAS = 5;

  private static final double PLAIN_SIGMAS = 6;

  private Dating() {}

  /**
   * The start of a day between a row and the one before it, or an instant if no day starts there.
   */
  public static double before(StationWeeks weeks, int row) {
    return between(weeks.lastMjd(row - 1), weeks.firstMjd(row));
  }

  private static double between(double lastMjd, double nextMjd) {
    double day =
        Math.floor(
            nextMjd - lastMjd < SHORT_GAP_DAYS
                ? Math.min(nextMjd, (lastMjd + nextMjd) / 2 + 0.99)
                : nextMjd);
    return day > lastMjd ? day : nextMjd;
  }

  /** The whole days of some rows, as an exclusion that was found. */
  public static Event stretch(StationWeeks weeks, int firstRow, int lastRow) {
    double from = Math.floor(weeks.firstMjd(firstRow));
    double to = Math.floor(weeks.lastMjd(lastRow)) + 1;
    // Days that the weekly means left out belong to the stretch, if they lie next to it.
    if (firstRow > 0 && from - weeks.lastMjd(firstRow - 1) < 6) {
      from = Math.min(from, Math.floor(weeks.lastMjd(firstRow - 1)) + 1);
    }
    if (lastRow + 1 < weeks.size() && weeks.firstMjd(lastRow + 1) - to < 5) {
      to = Math.max(to, Math.floor(weeks.firstMjd(lastRow + 1)));
    }
    return Event.of(new Exclusion(weeks.id(), from, to)).withStatus(Event.Status.FOUND);
  }

  /** A date for a step, and what χ² gains by it over the date that the step had. */
  public record Refined(double mjd, double gain) {}

  /** Where, within a week or so of a fitted step, the input values themselves step. */
  public static Refined refined(EventFit fit, Event step) {
    StationWeeks weeks = fit.weeks();
    int after = Math.max(1, Math.min(weeks.size() - 1, weeks.rowFrom(step.mjd())));
    int[] inputRows = weeks.inputRowsOver(after - 1, after);
    if (inputRows.length == 2) {
      return new Refined(step.mjd(), 0);
    }
    // What χ² gains if each value is put after the step rather than before it.
    double[] gains = new double[inputRows.length];
    for (int series = 0; series < weeks.seriesCount(); series++) {
      double size = fit.size(step, series);
      double[] residuals = fit.residualsMm(series);
      for (int i = 0; i < gains.length; i++) {
        int row = weeks.inputMjd(inputRows[i]) <= weeks.lastMjd(after - 1) ? after - 1 : after;
        double levelBefore =
            weeks.valuesMm(series)[row] - residuals[row] - size * weeks.shareFrom(row, step.mjd());
        double above = weeks.inputMm(series, inputRows[i]) - levelBefore;
        double sigma = Math.max(weeks.inputScatterMm(series), Math.abs(size) / (2 * CLIP_SIGMAS));
        gains[i] +=
            Double.isNaN(above) ? 0 : clipped(above / sigma) - clipped((above - size) / sigma);
      }
    }
    int best = firstAfter(gains);
    double present =
        IntStream.range(1, gains.length)
            .filter(i -> weeks.inputMjd(inputRows[i]) >= step.mjd())
            .mapToDouble(i -> gains[i])
            .sum();
    return new Refined(
        between(weeks.inputMjd(inputRows[best - 1]), weeks.inputMjd(inputRows[best])),
        Arrays.stream(gains, best, gains.length).sum() - present);
  }

  /**
   * The day of a step that stands out of daily values, from those values alone: a relaxation or a
   * stretch beside it would draw the weekly fit's date away. Empty for a smaller step, or one in a
   * gap.
   */
  public static OptionalDouble plainDay(EventFit fit, Event step, Observations clean) {
    StationWeeks weeks = fit.weeks();
    int row = weeks.rowFrom(step.mjd());
    int before = Math.max(0, row - 2);
    int after = Math.min(weeks.size() - 1, row + 1);
    while (before > 0 && !clean.uses(before + 1)) {
      before--;
    }
    int[] inputRows = weeks.inputRowsOver(before, after);
    double[] gains = new double[inputRows.length];
    double squares = 0;
    for (int series = 0; series < weeks.seriesCount(); series++) {
      double size = fit.size(step, series) / weeks.inputScatterMm(series);
      squares += size * size;
      for (int i = 0; i < gains.length; i++) {
        double above =
            (weeks.inputMm(series, inputRows[i]) - weeks.valuesMm(series)[before])
                / weeks.inputScatterMm(series);
        gains[i] += Double.isNaN(above) ? 0 : size * (above - size / 2);
      }
    }
    if (inputRows.length <= after - before + 1 || squares < PLAIN_SIGMAS * PLAIN_SIGMAS) {
      return OptionalDouble.empty();
    }
    int best = firstAfter(Arrays.stream(gains).map(Math::signum).toArray());
    double lastMjd = weeks.inputMjd(inputRows[best - 1]);
    double nextMjd = weeks.inputMjd(inputRows[best]);
    return nextMjd - lastMjd < 2.5
        ? OptionalDouble.of(between(lastMjd, nextMjd))
        : OptionalDouble.empty();
  }

  /** The place, from 1, from which the gains have the greatest sum. */
  private static int firstAfter(double[] gains) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int i = gains.length - 1; i > 0; i--) {
      sum += gains[i];
      if (sum > most) {
        most = sum;
        best = i;
      }
    }
    return best;
  }

  private static double clipped(double sigmas) {
    return Math.min(sigmas * sigmas, CLIP_SIGMAS * CLIP_SIGMAS);
  }
}
