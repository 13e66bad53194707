package org.geocumul.api.model;

/** A family of noise in time, always with white noise beside it. */
public final class TemporalModel {
  /**
   * One AR(1) process whose correlation time is the network's median. Where the horizontal and the
   * vertical median are far apart, each group has a layer of its own.
   */
  public static final TemporalModel AR1 =
      new TemporalModel(false, Double.NaN, Walk.NONE, false, false, false);

  /** Power-law noise of index 1. */
  public static final TemporalModel FLICKER =
      new TemporalModel(true, 1, Walk.NONE, false, false, false);

  /**
   * Flicker noise, and the random walk that is to be expected of each series, given the network and
   * its own values. That walk is never zero, since one too small to detect still moves a velocity.
   */
  public static final TemporalModel FLICKER_AND_WALK =
      new TemporalModel(true, 1, Walk.EXPECTED, false, false, false);

  private enum Walk {
    NONE,
    BEST_FIT,
    EXPECTED;

    static Walk fitted(boolean wanted) {
      return wanted ? BEST_FIT : NONE;
    }
  }

  private final boolean powerLaw;
  private final double spectralIndex;
  private final Walk walk;
  private final boolean pooled;
  private final boolean networkIndex;
  private final boolean weather;

  private TemporalModel(
      boolean powerLaw,
      double spectralIndex,
      Walk walk,
      boolean pooled,
      boolean networkIndex,
      boolean weather) {
    this.powerLaw = powerLaw;
    this.spectralIndex = spectralIndex;
    this.walk = walk;
    this.pooled = pooled;
    this.networkIndex = networkIndex;
    this.weather = weather;
  }

  /**
   * Power-law noise of an index from 0.2 to 2, and a random walk if asked. An index of NaN is
   * estimated for each series.
   */
  public static TemporalModel powerLaw(double spectralIndex, boolean randomWalk) {
    if (spectralIndex < 0.2 || spectralIndex > 2) {
      throw new IllegalArgumentException("A spectral index lies from 0.2 to 2: " + spectralIndex);
    }
    return new TemporalModel(true, spectralIndex, Walk.fitted(randomWalk), false, false, false);
  }

  /**
   * Power-law noise of one index for the horizontal series and one for the vertical, each estimated
   * near 1.
   */
  public static TemporalModel powerLawOfNetwork(boolean randomWalk) {
    return new TemporalModel(true, 1, Walk.fitted(randomWalk), false, true, false);
  }

  /**
   * Draws each series' ratio of coloured to white noise toward the network's, the more so the less
   * its own values say.
   */
  public TemporalModel pooled() {
    return new TemporalModel(powerLaw, spectralIndex, walk, true, networkIndex, weather);
  }

  /**
   * Adds AR(1) noise with a memory of a few days to a power law, where the step is at most two days
   * and the network's series show it. {@link #FLICKER_AND_WALK} gets it at a step of a week too.
   */
  public TemporalModel withWeather() {
    if (!powerLaw) {
      throw new IllegalStateException("Weather noise goes with a power law only");
    }
    return new TemporalModel(powerLaw, spectralIndex, walk, pooled, networkIndex, true);
  }

  public boolean hasWeather() {
    return weather;
  }

  public boolean hasNetworkIndex() {
    return networkIndex;
  }

  public boolean isPooled() {
    return pooled;
  }

  public boolean isPowerLaw() {
    return powerLaw;
  }

  public double spectralIndex() {
    return spectralIndex;
  }

  public boolean hasRandomWalk() {
    return walk != Walk.NONE;
  }

  /** Whether this is {@link #FLICKER_AND_WALK}, perhaps pooled or with weather. */
  public boolean hasExpectedWalk() {
    return walk == Walk.EXPECTED;
  }
}
