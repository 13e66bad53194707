package org.geocumul.api.result;

import java.util.List;

/**
 * From the stack's frame to that of one input solution: X′ = X + T + d X + R × X. The lists hold
 * Tx, Ty, Tz (mm), Rx, Ry, Rz (mas) and d (ppb); NaN for a parameter that was not estimated.
 */
public record HelmertEstimate(
    String solution, double mjd, int stationCount, List<Double> values, List<Double> sigmas) {
  public HelmertEstimate {
    values = List.copyOf(values);
    sigmas = List.copyOf(sigmas);
  }
}
