package org.geocumul.cumulation.engine;

import java.util.NavigableMap;
import org.geocumul.api.Component;
import org.geocumul.api.Exclusion;

/**
 * Observed − predicted, in mm by MJD, for one component of a stretch. Values that the rest cannot
 * determine are absent.
 */
public record RemovedValues(
    Exclusion stretch, Component component, NavigableMap<Double, Double> errorsMm) {}
