package org.geocumul.input.positions;

/** The epochs that a position can have. */
public final class Epochs {
  /** For messages. */
  public static final String RANGE = "1950 to 2199";

  private static final double FIRST_MJD = 33_282;
  private static final double END_MJD = 124_593;

  private Epochs() {}

  public static boolean isPlausible(double mjd) {
    return mjd >= FIRST_MJD && mjd < END_MJD;
  }
}
