package org.geocumul.noise.fit;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Median;

final class Medians {
  private Medians() {}

  /** The median of the finite values, or {@code otherwise} if there are none. */
  static double of(double[] values, double otherwise) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    return finite.length == 0 ? otherwise : new Median().evaluate(finite);
  }
}
