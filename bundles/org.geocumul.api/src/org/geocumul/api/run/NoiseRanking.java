package org.geocumul.api.run;

import org.geocumul.api.Component;

/** One temporal model's score on one series; rank 1 has the lowest BIC. */
public record NoiseRanking(
    String station,
    Component component,
    String model,
    double logLikelihood,
    double bic,
    int rank) {}
