package org.geocumul.analysis.offsets;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.special.Gamma;

/**
 * The level that the largest of a station's step statistics exceeds with a stated probability when
 * there is no step. Each statistic is χ², and neighbours in time are strongly correlated.
 */
final class Threshold {
  private static final double HIGHEST = 200;

  private Threshold() {}

  /** {@code decorrelations} holds 1 − ρ for each pair of successive statistics. */
  static double of(double falseAlarmRate, int freedom, double[] decorrelations) {
    double allowed = -Math.log1p(-falseAlarmRate);
    double low = freedom;
    double high = HIGHEST;
    while (high - low > 1e-3) {
      double level = (low + high) / 2;
      if (expectedExcursions(level, freedom, decorrelations) > allowed) {
        low = level;
      } else {
        high = level;
      }
    }
    return high;
  }

  /**
   * Siegmund's approximation for a χ² process seen at discrete times: P(χ² > u) + 2 (u − d + 1)
   * f(u) Σ δ ν(√(2 u δ)), where f is the density and ν corrects for the overshoot.
   */
  private static double expectedExcursions(double level, int freedom, double[] decorrelations) {
    double sum = 0;
    for (double delta : decorrelations) {
      sum += delta * overshoot(Math.sqrt(2 * level * delta));
    }
    double density = new ChiSquaredDistribution(freedom).density(level);
    return Gamma.regularizedGammaQ(freedom / 2.0, level / 2)
        + 2 * (level - freedom + 1) * density * sum;
  }

  /** ν(x) ≈ (2/x) (Φ(x/2) − ½) / ((x/2) Φ(x/2) + φ(x/2)), with Φ in a form good to 0.3%. */
  private static double overshoot(double x) {
    if (x < 1e-6) {
      return 1;
    }
    double half = x / 2;
    double central = Math.sqrt(-Math.expm1(-2 * half * half / Math.PI)) / 2;
    double density = Math.exp(-half * half / 2) / Math.sqrt(2 * Math.PI);
    return central / half / (half * (central + 0.5) + density);
  }
}
