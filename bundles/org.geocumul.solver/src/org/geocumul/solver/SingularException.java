package org.geocumul.solver;

/** A matrix that must be positive definite is not. */
public final class SingularException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Which matrix. */
  public enum Place {
    NOISE,
    EPOCH_PARAMETERS,
    NORMAL_EQUATIONS,
    CONDITIONS
  }

  private final Place place;
  private final double mjd;

  public SingularException(Place place, double mjd) {
    super(place + " at MJD " + mjd);
    this.place = place;
    this.mjd = mjd;
  }

  public Place place() {
    return place;
  }

  /** NaN unless one epoch is at fault. */
  public double mjd() {
    return mjd;
  }
}
