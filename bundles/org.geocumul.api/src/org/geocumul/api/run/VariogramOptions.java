package org.geocumul.api.run;

/**
 * Classes of angular distance, bootstrap resamples, and whether to weight against uneven station
 * density.
 */
public record VariogramOptions(int classes, int resamples, boolean densityWeights) {
  public static final VariogramOptions DEFAULT = new VariogramOptions(15, 200, false);
}
