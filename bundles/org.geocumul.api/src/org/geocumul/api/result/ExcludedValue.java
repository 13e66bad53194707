package org.geocumul.api.result;

import org.geocumul.api.Component;

/**
 * A value inside an exclusion, and so no part of the solution. It is sampled like the fitted
 * series, and in their frame as far as the other stations tell it.
 */
public record ExcludedValue(String station, Component component, double mjd, double observedMm) {}
