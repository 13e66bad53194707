package org.geocumul.solver;

import java.io.Serializable;
import org.geocumul.api.matrix.PackedTriangle;

/**
 * A stationary AR(1) process over a problem's series.
 *
 * @param correlation a packed triangle; empty if the series are independent
 */
public record NoiseLayer(double tauDays, double[] amplitudes, double[] correlation)
    implements Serializable {

  /** An element of C. */
  public double covariance(int first, int second) {
    if (correlation.length == 0) {
      return first == second ? amplitudes[first] * amplitudes[first] : 0;
    }
    return amplitudes[Math.min(first, second)]
        * correlation[PackedTriangle.index(first, second)]
        * amplitudes[Math.max(first, second)];
  }
}
