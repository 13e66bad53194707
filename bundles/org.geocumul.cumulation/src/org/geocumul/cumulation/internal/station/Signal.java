package org.geocumul.cumulation.internal.station;

import org.geocumul.api.Event;
import org.geocumul.api.Mjd;

/**
 * What an event of unit size adds to a station's rows. An exclusion counts as a shift of its rows,
 * and a change of velocity with an end is a drift that grows as the square of the time.
 */
record Signal(Event.Kind kind, double mjd, double endMjd, double tauDays) {
  static Signal of(Event event) {
    return new Signal(event.kind(), event.mjd(), event.endMjd(), event.tau().days());
  }

  private double drift(double days) {
    return Math.pow(Math.min(days, endMjd - mjd), 2) / (endMjd - mjd);
  }

  double[] on(StationWeeks weeks) {
    double[] values = new double[weeks.size()];
    for (int row = Math.max(0, weeks.rowFrom(mjd) - 1); row < values.length; row++) {
      double days = Math.max(0, weeks.mjd(row) - mjd);
      values[row] =
          switch (kind) {
            case POSITION -> weeks.shareFrom(row, mjd);
            case VELOCITY -> (Double.isNaN(endMjd) ? days : drift(days)) / Mjd.DAYS_PER_YEAR;
            case LOG -> Math.log1p(days / tauDays);
            case EXP -> -Math.expm1(-days / tauDays);
            case EXCLUSION -> weeks.shareFrom(row, mjd) - weeks.shareFrom(row, endMjd);
          };
    }
    return values;
  }
}
