package org.geocumul.analysis.solution;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.chart.plot.ChartNumbers;

/** The straight line that is taken from a series, so that millimetres can be seen beside metres. */
record Trend(double mmPerYear, double originMjd, double originMm) {
  /** Through the trajectory's middle value. Without a rate (NaN), the slope is that of its ends. */
  static Trend of(Track track, double mmPerYear) {
    int last = track.size() - 1;
    double years = (track.mjdAt(last) - track.mjdAt(0)) / Mjd.DAYS_PER_YEAR;
    double rise = track.trajectory().applyAsDouble(last) - track.trajectory().applyAsDouble(0);
    double rate =
        Double.isFinite(mmPerYear)
            ? mmPerYear
            : years >= 1 && Double.isFinite(rise) ? rise / years : 0;
    Trend slope = new Trend(rate, track.mjdAt(0), 0);
    IntToDoubleFunction level = slope.removedFrom(track, track.trajectory());
    double middle = ChartNumbers.quantile(IntStream.rangeClosed(0, last).mapToDouble(level), 0.5);
    return new Trend(rate, track.mjdAt(0), Double.isNaN(middle) ? 0 : middle);
  }

  double removedFrom(double mjd, double valueMm) {
    return valueMm - originMm - mmPerYear * (mjd - originMjd) / Mjd.DAYS_PER_YEAR;
  }

  IntToDoubleFunction removedFrom(Track track, IntToDoubleFunction value) {
    return row -> removedFrom(track.mjdAt(row), value.applyAsDouble(row));
  }

  String description() {
    return mmPerYear == 0 ? "" : ChartNumbers.signed(mmPerYear, 2) + " mm/yr removed";
  }
}
