package org.geocumul.analysis.spectrum;

import java.util.List;
import org.geocumul.api.Component;

/**
 * A Lomb-Scargle periodogram beside the noise model's spectrum. Station {@code ALL} is the stack.
 */
public record Spectrum(String station, Component component, List<Point> points) {
  /** Both are one-sided densities in mm² per cycle per year. */
  public record Point(double cyclesPerYear, double power, double modelPower) {}
}
