package org.geocumul.operations;

import org.geocumul.api.InputException;

/**
 * A network to simulate.
 *
 * @param sinex whether to write a solution for each epoch, in a shifting frame, instead of tables
 * @param shortSeries how many of the stations observe for {@link #SHORT_YEARS} only
 * @param unlistedOffsets the mean number of steps a station that no list has
 */
public record SimulationPlan(
    int stations,
    double years,
    long seed,
    boolean sinex,
    boolean daily,
    Noise noise,
    boolean global,
    int shortSeries,
    double unlistedOffsets) {
  public static final int SHORT_YEARS = 3;

  /** That of the demonstration and of the workbench's example. */
  public static final SimulationPlan EXAMPLE =
      new SimulationPlan(10, 10, 1, false, false, Noise.FLICKER, false, 3, 0);

  /** What is added to the white noise. */
  public enum Noise {
    FLICKER,
    AR1,
    WHITE
  }

  public SimulationPlan {
    if (shortSeries < 0
        || shortSeries > Math.max(stations, 0)
        || (shortSeries > 0 && years < SHORT_YEARS)) {
      throw new InputException(
          "Short series need at least as many stations, and a span of "
              + SHORT_YEARS
              + " years or more.");
    }
    if (!(unlistedOffsets >= 0 && unlistedOffsets <= 20)) {
      throw new InputException(
          "The mean number of unlisted offsets is from 0 to 20 a station, not "
              + unlistedOffsets
              + ".");
    }
  }
}
