package org.geocumul.api.result;

import org.geocumul.api.Component;

/** A rejected value. */
public record Outlier(
    String station,
    Component component,
    double mjd,
    double observedMm,
    double residualMm,
    double robustSigmas) {}
