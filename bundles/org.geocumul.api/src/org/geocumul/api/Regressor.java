package org.geocumul.api;

/**
 * A series of the user's, such as a model of loading, that enters its station's trajectory with a
 * coefficient to be estimated for each component.
 */
public record Regressor(String name, StationSeries series) {}
