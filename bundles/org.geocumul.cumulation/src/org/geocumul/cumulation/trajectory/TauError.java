package org.geocumul.cumulation.trajectory;

import java.util.List;

/**
 * What an error in a fitted relaxation time does to a series, to first order. Its unknown is the
 * amplitude times the error of ln τ. That is held at zero, so the term changes no estimate, and
 * adds to their covariance only.
 */
public record TauError(Relaxation relaxation, double priorSigmaMm) implements Term {

  /** Before the data, τ is known to a factor of e. */
  public static final double LOG_TAU_SIGMA = 1;

  private static final double LEAST_AMPLITUDE_MM = 0.1;

  /** A larger one is a sign of terms that cancel, and as a prior it would not keep them apart. */
  private static final double MOST_AMPLITUDE_MM = 1000;

  public static TauError of(Relaxation relaxation, double amplitudeMm) {
    double size = Math.min(MOST_AMPLITUDE_MM, Math.max(LEAST_AMPLITUDE_MM, Math.abs(amplitudeMm)));
    return new TauError(relaxation, LOG_TAU_SIGMA * size);
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown("error of τ", "mm", 0, priorSigmaMm, true));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    into[first] = relaxation.byLogTauAt(mjd);
  }
}
