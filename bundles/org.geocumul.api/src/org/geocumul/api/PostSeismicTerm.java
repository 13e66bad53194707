package org.geocumul.api;

/** One known term of a station's motion after an earthquake. */
public record PostSeismicTerm(
    String station,
    Component component,
    Shape shape,
    double eventMjd,
    double amplitudeMm,
    double tauYears) {
  /** The law of relaxation. */
  public enum Shape {
    /** A (1 − exp(−Δt/τ)). */
    EXPONENTIAL,
    /** A ln(1 + Δt/τ). */
    LOGARITHMIC
  }

  public double displacementMm(double mjd) {
    double elapsed = Math.max(0, mjd - eventMjd) / (Mjd.DAYS_PER_YEAR * tauYears);
    return amplitudeMm * (shape == Shape.EXPONENTIAL ? -Math.expm1(-elapsed) : Math.log1p(elapsed));
  }
}
