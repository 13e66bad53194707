package org.geocumul.api.model;

/** A family of noise in time, always with white noise beside it. */
public final class TemporalModel {
  /** One AR(1) process whose correlation time is the network's median. */
  public static final TemporalModel AR1 = new TemporalModel(false, Double.NaN, false);

  /** Power-law noise of index 1. */
  public static final TemporalModel FLICKER = new TemporalModel(true, 1, false);

  private final boolean powerLaw;
  private final double spectralIndex;
  private final boolean randomWalk;

  private TemporalModel(boolean powerLaw, double spectralIndex, boolean randomWalk) {
    this.powerLaw = powerLaw;
    this.spectralIndex = spectralIndex;
    this.randomWalk = randomWalk;
  }

  /** Power-law noise, and a random walk if asked. An index of NaN is estimated for each series. */
  public static TemporalModel powerLaw(double spectralIndex, boolean randomWalk) {
    return new TemporalModel(true, spectralIndex, randomWalk);
  }

  public boolean isPowerLaw() {
    return powerLaw;
  }

  public double spectralIndex() {
    return spectralIndex;
  }

  public boolean hasRandomWalk() {
    return randomWalk;
  }
}
