package org.geocumul.cumulation.trajectory;

import java.io.Serializable;
import java.util.List;

/**
 * One part of a series' trajectory, linear in its unknowns. {@link TermChoice} lists the kinds. A
 * term travels with the problem, so it must be a value: a record of numbers.
 */
public interface Term extends Serializable {

  /**
   * A parameter, with what is known of it beforehand; an infinite sigma says that nothing is. The
   * prior acts in the solver only: outliers and noise are judged after a fit without it.
   *
   * @param isHeld whether it stays at the prior's mean, while the covariance is that of a free one
   */
  record Unknown(String name, String unit, double priorMean, double priorSigma, boolean isHeld) {
    public Unknown(String name, String unit, double priorMean, double priorSigma) {
      this(name, unit, priorMean, priorSigma, false);
    }

    public Unknown(String name, String unit) {
      this(name, unit, 0, Double.POSITIVE_INFINITY);
    }
  }

  List<Unknown> unknowns();

  /**
   * Writes the displacement in mm for a unit of each unknown, in their order, from {@code first}.
   */
  void partials(double mjd, double[] into, int first);

  /** Whether the partials mean anything at an epoch. Nothing is predicted where they do not. */
  default boolean isKnownAt(double mjd) {
    return true;
  }

  /**
   * Whether stations in general have an equal term. The epochs' Helmert parameters could then take
   * their common motion, so the datum must fix it.
   */
  default boolean needsDatum() {
    return false;
  }
}
