package org.geocumul.analysis.epochs;

/** The weeks, from Sunday, over which weekly means are taken. */
public final class GpsWeeks {
  private static final int FIRST_MJD = 44_244;

  private GpsWeeks() {}

  public static double startMjd(double withinMjd) {
    return FIRST_MJD + 7 * Math.floor((withinMjd - FIRST_MJD) / 7);
  }
}
