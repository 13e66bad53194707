package org.geocumul.analysis.comparison;

import org.geocumul.api.Component;

/** The RMS error in predicting removed values. */
public record CrossValidationScore(
    String model,
    String station,
    Component component,
    int count,
    double rmsMm,
    double changePercent)
    implements ModelScore {}
