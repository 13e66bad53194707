package org.geocumul.sinex.internal.read;

import java.util.List;
import org.geocumul.api.Ecef;
import org.geocumul.sinex.internal.format.Site;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.Span;

/**
 * One solution number of one station.
 *
 * @param position its lines for X, Y and Z
 * @param velocity likewise, or empty
 * @param span open if SOLUTION/EPOCHS has no line for it
 */
record Marker(
    Site site, String solution, List<Estimate> position, List<Estimate> velocity, Span span) {
  private static final double HALF_SECOND_DAYS = 0.5 / 86_400;

  Ecef value() {
    return new Ecef(position.get(0).value(), position.get(1).value(), position.get(2).value());
  }

  int line() {
    return position.get(0).line();
  }

  /**
   * The position's own epoch. Some producers label a mean position with the start or end of its
   * data instead: it then holds at their mean epoch.
   */
  double mjd() {
    double stated = position.get(0).mjd();
    boolean label =
        velocity.isEmpty()
            && (Math.abs(stated - span.startMjd()) < HALF_SECOND_DAYS
                || Math.abs(stated - span.endMjd()) < HALF_SECOND_DAYS);
    double mean =
        Double.isNaN(span.meanMjd()) ? (span.startMjd() + span.endMjd()) / 2 : span.meanMjd();
    return (label || (Double.isNaN(stated) && velocity.isEmpty())) && !Double.isNaN(mean)
        ? mean
        : stated;
  }

  /** 0 if unknown. */
  double spanDays() {
    double days = span.endMjd() - span.startMjd();
    return Double.isNaN(days) ? 0 : days;
  }
}
