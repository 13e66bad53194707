package org.geocumul.simulation;

import org.hipparchus.random.RandomGenerator;

/** The distributions that sizes and dates are drawn from. */
final class Draws {
  private Draws() {}

  static double between(double low, double high, RandomGenerator random) {
    return low + (high - low) * random.nextDouble();
  }

  /** Even in the logarithm. */
  static double scaleBetween(double low, double high, RandomGenerator random) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Around 1, with this standard deviation of its logarithm. */
  static double factor(double spread, RandomGenerator random) {
    return Math.exp(spread * random.nextGaussian());
  }

  static double sign(RandomGenerator random) {
    return random.nextBoolean() ? 1 : -1;
  }
}
