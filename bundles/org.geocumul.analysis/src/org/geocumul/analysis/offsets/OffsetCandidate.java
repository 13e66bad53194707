package org.geocumul.analysis.offsets;

import org.geocumul.api.Enu;

/** A step that no list has. {@code mjd} is the start of the first day after it. */
public record OffsetCandidate(
    String station, double mjd, Enu sizeMm, Enu sigmaMm, double statistic, double threshold) {}
