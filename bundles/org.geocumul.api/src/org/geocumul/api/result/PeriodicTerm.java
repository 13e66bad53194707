package org.geocumul.api.result;

import org.geocumul.api.Component;

/** c cos θ + s sin θ, where θ = 2π (t − reference epoch) / period. */
public record PeriodicTerm(
    String station,
    Component component,
    double periodDays,
    double cosineMm,
    double sineMm,
    double sigmaCosineMm,
    double sigmaSineMm) {}
