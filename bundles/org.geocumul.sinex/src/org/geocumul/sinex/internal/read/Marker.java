package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.stream.DoubleStream;
import org.geocumul.api.Ecef;
import org.geocumul.sinex.internal.format.SiteCode;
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
    SiteCode site, String solution, List<Estimate> position, List<Estimate> velocity, Span span) {
  private static final double HALF_SECOND_DAYS = 0.5 / 86_400;

  Ecef value() {
    return new Ecef(position.get(0).value(), position.get(1).value(), position.get(2).value());
  }

  int line() {
    return position.get(0).line();
  }

  /**
   * The position's own epoch. Some producers label a mean position with the start or end of its
   * data instead, or of an arc that is some hours longer: it then holds at their mean epoch.
   */
  double mjd() {
    double stated = position.get(0).mjd();
    boolean label = Double.isNaN(stated) || (daysOutside() > -HALF_SECOND_DAYS && !isFarFromData());
    double mean =
        Double.isNaN(span.meanMjd()) ? (span.startMjd() + span.endMjd()) / 2 : span.meanMjd();
    return label && velocity.isEmpty() && !Double.isNaN(mean) ? mean : stated;
  }

  /** Whether the stated epoch is over a day outside the data. */
  boolean isFarFromData() {
    return daysOutside() > 1;
  }

  /** From the nearer end of the data to the stated epoch: negative within them, NaN if unknown. */
  private double daysOutside() {
    double stated = position.get(0).mjd();
    return DoubleStream.of(span.startMjd() - stated, stated - span.endMjd())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** 0 if unknown. */
  double spanDays() {
    double days = span.endMjd() - span.startMjd();
    return Double.isNaN(days) ? 0 : days;
  }
}
