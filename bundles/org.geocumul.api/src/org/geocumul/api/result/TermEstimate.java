package org.geocumul.api.result;

import org.geocumul.api.Component;

/** One parameter of a series' trajectory, beside its positions, velocities and periodic terms. */
public record TermEstimate(
    String station, Component component, String name, String unit, double value, double sigma) {}
