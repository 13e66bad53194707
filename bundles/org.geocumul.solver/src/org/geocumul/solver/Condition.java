package org.geocumul.solver;

import java.io.Serializable;

/**
 * Asks that a combination of the parameters have a value: exactly if sigma is 0, as a datum and a
 * tie do, and otherwise as one more observation, as a prior does.
 *
 * @param isHeld for a prior: the estimates are those with the value exactly, and their covariance
 *     is that under the prior
 */
public record Condition(LinearForm form, double value, double sigma, boolean isHeld)
    implements Serializable {
  public Condition(LinearForm form, double value, double sigma) {
    this(form, value, sigma, false);
  }

  public static Condition exact(LinearForm form, double value) {
    return new Condition(form, value, 0);
  }

  public Condition on(LinearForm other) {
    return new Condition(other, value, sigma, isHeld);
  }

  public boolean isExact() {
    return sigma == 0;
  }

  /** Its share in the weighted sum of squares. */
  public double weightedSquare(double[] parameters) {
    return isExact() ? 0 : Math.pow((form.valueAt(parameters) - value) / sigma, 2);
  }
}
