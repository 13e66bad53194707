package org.geocumul.api;

/**
 * The noise of one series. What its model lacks is NaN.
 *
 * @param whiteScale β, the factor on the formal sigmas
 * @param colouredMm the stationary standard deviation of the coloured noise
 * @param tauDays the AR(1) correlation time in use
 * @param ownTauDays the series' own estimate of it, before the network's median replaced it
 * @param spectralIndex positive: 1 for flicker noise
 * @param powerLawAmplitude in mm/yr^(index/4)
 * @param randomWalkAmplitude in mm/yr^(1/2)
 * @param weatherMm the standard deviation of AR(1) noise beside a power law, which is part of
 *     {@code colouredMm}
 * @param stepDays the sampling interval of the fit, on which a power-law amplitude depends
 * @param remark empty for a clean fit; otherwise what happened and what was used instead
 */
public record SeriesNoise(
    String station,
    Component component,
    double whiteScale,
    double colouredMm,
    double tauDays,
    double ownTauDays,
    double spectralIndex,
    double powerLawAmplitude,
    double randomWalkAmplitude,
    double weatherMm,
    double stepDays,
    String remark) {

  /** Without weather, and at a sampling interval that is taken to be that of the run. */
  public SeriesNoise(
      String station,
      Component component,
      double whiteScale,
      double colouredMm,
      double tauDays,
      double ownTauDays,
      double spectralIndex,
      double powerLawAmplitude,
      double randomWalkAmplitude,
      String remark) {
    this(
        station,
        component,
        whiteScale,
        colouredMm,
        tauDays,
        ownTauDays,
        spectralIndex,
        powerLawAmplitude,
        randomWalkAmplitude,
        Double.NaN,
        Double.NaN,
        remark);
  }
}
