package org.geocumul.noise.fit;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Median;

/** Location and scale that a minority of wild values does not move. */
public final class Medians {
  /** The median absolute value of a unit normal variable is 1 / this. */
  private static final double SIGMAS_PER_MEDIAN = 1.4826;

  private Medians() {}

  /** Leaves out NaN, and is NaN if nothing remains. */
  public static double of(double[] values) {
    return new Median().evaluate(values);
  }

  static double of(double[] values, double otherwise) {
    double median = of(values);
    return Double.isNaN(median) ? otherwise : median;
  }

  /** The standard deviation that the median of absolute values implies. */
  public static double sigmaOfAbsolute(double[] absoluteValues) {
    return SIGMAS_PER_MEDIAN * of(absoluteValues);
  }

  /** The same, about the values' own median. */
  public static double sigma(double[] values) {
    double median = of(values);
    return sigmaOfAbsolute(Arrays.stream(values).map(x -> Math.abs(x - median)).toArray());
  }
}
