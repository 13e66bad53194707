package org.geocumul.analysis.variogram;

/**
 * Classes of angular distance, bootstrap resamples, and whether to weight against uneven station
 * density.
 */
record VariogramOptions(int classes, int resamples, boolean densityWeights) {}
