package org.geocumul.solver;

import java.io.Serializable;

/**
 * Asks that a combination of the parameters have a value: exactly if sigma is 0, as a datum and a
 * tie do, and otherwise as one more observation, as a prior does.
 */
public record Condition(LinearForm form, double value, double sigma) implements Serializable {

  public static Condition exact(LinearForm form, double value) {
    return new Condition(form, value, 0);
  }

  public boolean isExact() {
    return sigma == 0;
  }

  /** Its share in the weighted sum of squares. */
  public double weightedSquare(double[] parameters) {
    return isExact() ? 0 : Math.pow((form.valueAt(parameters) - value) / sigma, 2);
  }
}
