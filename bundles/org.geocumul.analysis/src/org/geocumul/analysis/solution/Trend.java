package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.table.Numbers;

/**
 * What is taken from a series, so that millimetres can be seen beside metres: a straight line, and
 * some motions.
 */
record Trend(double mmPerYear, double originMjd, double originMm, EventMotion motions) {
  private static final int MOST_STEPS_NAMED = 2;

  /** Through the trajectory's middle value. Without a rate (NaN), the slope is that of its ends. */
  static Trend of(Track track, double mmPerYear, EventMotion motions) {
    int last = track.size() - 1;
    double years = (track.mjdAt(last) - track.mjdAt(0)) / Mjd.DAYS_PER_YEAR;
    IntToDoubleFunction rest = new Trend(0, 0, 0, motions).removedFrom(track, track.trajectory());
    double rise = rest.applyAsDouble(last) - rest.applyAsDouble(0);
    double rate =
        Double.isFinite(mmPerYear)
            ? mmPerYear
            : years >= 1 && Double.isFinite(rise) ? rise / years : 0;
    Trend slope = new Trend(rate, track.mjdAt(0), 0, motions);
    IntToDoubleFunction level = slope.removedFrom(track, track.trajectory());
    double middle = ChartNumbers.quantile(IntStream.rangeClosed(0, last).mapToDouble(level), 0.5);
    return new Trend(rate, track.mjdAt(0), Double.isNaN(middle) ? 0 : middle, motions);
  }

  double removedFrom(double mjd, double valueMm) {
    return valueMm
        - originMm
        - mmPerYear * (mjd - originMjd) / Mjd.DAYS_PER_YEAR
        - motions.mmAt(mjd);
  }

  IntToDoubleFunction removedFrom(Track track, IntToDoubleFunction value) {
    return row -> removedFrom(track.mjdAt(row), value.applyAsDouble(row));
  }

  String description() {
    List<String> parts = new ArrayList<>();
    if (mmPerYear != 0) {
      parts.add(ChartNumbers.signed(mmPerYear, 2) + " mm/yr");
    }
    if (motions.steps().size() > MOST_STEPS_NAMED) {
      parts.add(Numbers.count(motions.steps().size(), "step"));
    } else {
      for (EventMotion.Jump step : motions.steps()) {
        String date = Numbers.date(step.event().mjd());
        parts.add(ChartNumbers.signed(step.mm(), 0) + " mm on " + date);
      }
    }
    if (!motions.postSeismic().isEmpty()) {
      parts.add("post-seismic motion");
    }
    return parts.isEmpty() ? "" : String.join(", ", parts) + " removed";
  }
}
