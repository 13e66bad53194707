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
    double unlistedOffsets,
    Events events) {
  public static final int SHORT_YEARS = 3;

  /** That of the demonstration and of the workbench's example. */
  public static final SimulationPlan EXAMPLE =
      new SimulationPlan(10, 10, 1, false, false, Noise.FLICKER, false, 3, 0, Events.NONE);

  /** What is added to the white noise. */
  public enum Noise {
    FLICKER,
    AR1,
    WHITE
  }

  /** The shape of the motion after an earthquake. */
  public enum Decay {
    /** One of the next three, drawn for each earthquake. */
    MIXED,
    LOG,
    EXP,
    LOG_EXP,
    NONE
  }

  /** What happens that no list has, besides plain steps. Shares are of the stations. */
  public record Events(
      int earthquakes,
      Decay decay,
      double snowShare,
      double failingAntennaShare,
      double velocityChangeShare,
      double accelerationShare,
      boolean loading) {
    public static final Events NONE = new Events(0, Decay.MIXED, 0, 0, 0, 0, false);
    private static final int MAX_EARTHQUAKES = 20;

    public Events {
      if (earthquakes < 0 || earthquakes > MAX_EARTHQUAKES) {
        throw new InputException(
            "A simulation has 0 to " + MAX_EARTHQUAKES + " earthquakes, not " + earthquakes + ".");
      }
      checkShare("snow", snowShare);
      checkShare("a failing antenna", failingAntennaShare);
      checkShare("a change of velocity", velocityChangeShare);
      checkShare("an acceleration", accelerationShare);
    }

    private static void checkShare(String what, double share) {
      if (!(share >= 0 && share <= 1)) {
        throw new InputException(
            "The share of stations with " + what + " is from 0 to 1, not " + share + ".");
      }
    }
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
