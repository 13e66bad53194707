package org.geocumul.api.run;

import org.geocumul.api.Component;

/** The velocity error of a station cut short. Station {@code ALL} pools the others. */
public record ShortSeriesScore(
    String model,
    String station,
    Component component,
    int windows,
    double meanAbsErrorMmYr,
    double zRms,
    double changePercent) {}
