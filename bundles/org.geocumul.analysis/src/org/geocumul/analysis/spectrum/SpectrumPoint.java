package org.geocumul.analysis.spectrum;

import org.geocumul.api.Component;

/**
 * A Lomb-Scargle periodogram beside the noise model's spectrum, at one frequency. Both are
 * one-sided densities in mm² per cycle per year. Station {@code ALL} is the stack.
 */
public record SpectrumPoint(
    String station, Component component, double cyclesPerYear, double power, double modelPower) {

  double excess() {
    return power / modelPower;
  }
}
