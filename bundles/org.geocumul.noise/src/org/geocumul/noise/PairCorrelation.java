package org.geocumul.noise;

/**
 * The correlation found between two stations, or in a class of distance, and its weight in a fit.
 */
public record PairCorrelation(double angleDeg, double correlation, double weight) {}
