package org.geocumul.api.result;

import org.geocumul.api.Enu;
import org.geocumul.api.Station;

/**
 * A station's velocity between two velocity discontinuities, with its first and last epochs of
 * data.
 */
public record Velocity(
    Station station,
    int segment,
    double startMjd,
    double endMjd,
    Enu mmPerYear,
    Enu sigmaMmPerYear,
    double eastNorthCorrelation) {}
