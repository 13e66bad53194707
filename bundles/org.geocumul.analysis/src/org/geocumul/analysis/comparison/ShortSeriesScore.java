package org.geocumul.analysis.comparison;

import org.geocumul.api.Component;

/** The velocity error of a station cut short. */
public record ShortSeriesScore(
    String model,
    String station,
    Component component,
    int windows,
    double meanAbsErrorMmYr,
    double zRms,
    double changePercent)
    implements ModelScore {}
