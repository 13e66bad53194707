package org.geocumul.input.internal;

import org.geocumul.api.Mjd;

/** Some lists date an event to the second, some to the minute, and some give only its day. */
final class EventTimes {
  /** Catalogues differ by seconds, and GAGE rounds up to the minute. */
  private static final double SAME_INSTANT_DAYS = 5.0 / 1440;

  private EventTimes() {}

  static boolean isBareDay(double mjd) {
    return mjd == Math.floor(mjd);
  }

  static boolean isSameDay(double first, double second) {
    return Double.isFinite(first + second) && Mjd.toDate(first).equals(Mjd.toDate(second));
  }

  /** Whether two lists could mean one moment by these epochs. */
  static boolean agree(double first, double second) {
    return (isBareDay(first) || isBareDay(second))
        ? isSameDay(first, second)
        : Math.abs(first - second) <= SAME_INSTANT_DAYS;
  }
}
