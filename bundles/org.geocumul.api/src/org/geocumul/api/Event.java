package org.geocumul.api;

import java.util.Optional;

/**
 * Something that happened at a station, with what was decided about it.
 *
 * @param mjd when it began: values at or after this epoch are affected
 * @param endMjd an exclusion ends before this epoch; NaN for the other kinds
 * @param id shared by the stations of one earthquake, or of another common cause; else empty
 */
public record Event(
    String station,
    Kind kind,
    double mjd,
    double endMjd,
    Tau tau,
    Status status,
    Evidence evidence,
    String id,
    String cause) {
  /** What it does to the trajectory. */
  public enum Kind {
    /** A step. */
    POSITION,
    /** A change of velocity. */
    VELOCITY,
    /** A relaxation A ln(1 + Δt/τ), with A to be estimated. */
    LOG,
    /** A relaxation A (1 − exp(−Δt/τ)), with A to be estimated. */
    EXP,
    /** A stretch of values to leave out. */
    EXCLUSION
  }

  /** Where it came from, and whether it is used. */
  public enum Status {
    LISTED,
    /** A catalogue says that it may have happened. It is used, unless a search rejects it. */
    POTENTIAL,
    /** It was potential, and the data show it. */
    CONFIRMED,
    /** It was potential, and the data do not show it. Not used. */
    REJECTED,
    FOUND,
    /** A better date for a listed step. Not used. */
    PROPOSED;

    public boolean isUsed() {
      return this != REJECTED && this != PROPOSED;
    }

    /** Whether it came from the data rather than from a list. */
    public boolean isFound() {
      return this == FOUND || this == PROPOSED;
    }
  }

  /**
   * A relaxation time.
   *
   * @param days NaN while it is yet to be fitted
   * @param isFixed whether it counts as known; else its uncertainty enters the covariance
   */
  public record Tau(double days, boolean isFixed) {
    /** Also that of an event that is no relaxation. */
    public static final Tau UNKNOWN = new Tau(Double.NaN, false);
  }

  /** The drop in χ² that an event brought in a search, and the drop that it had to bring. */
  public record Evidence(double statistic, double threshold) {
    public static final Evidence UNTESTED = new Evidence(Double.NaN, Double.NaN);
  }

  /** A listed event, with no id and no cause. */
  public static Event of(String station, Kind kind, double mjd) {
    return new Event(
        station, kind, mjd, Double.NaN, Tau.UNKNOWN, Status.LISTED, Evidence.UNTESTED, "", "");
  }

  public static Event of(Discontinuity listed) {
    Kind kind = listed.kind() == Discontinuity.Kind.POSITION ? Kind.POSITION : Kind.VELOCITY;
    return of(listed.station(), kind, listed.mjd()).withCause(listed.cause());
  }

  public static Event of(Exclusion listed) {
    return new Event(
        listed.station(),
        Kind.EXCLUSION,
        listed.fromMjd(),
        listed.toMjd(),
        Tau.UNKNOWN,
        Status.LISTED,
        Evidence.UNTESTED,
        "",
        "");
  }

  public boolean isUsed() {
    return status.isUsed();
  }

  public boolean isRelaxation() {
    return kind == Kind.LOG || kind == Kind.EXP;
  }

  /** Any id marks an earthquake, but for those of other common causes. */
  public boolean isOfEarthquake() {
    return id.isEmpty() ? cause.startsWith("earthquake") : !id.startsWith("common-");
  }

  /** Empty unless it is a step or a change of velocity, and is used. */
  public Optional<Discontinuity> discontinuity() {
    if (!isUsed() || (kind != Kind.POSITION && kind != Kind.VELOCITY)) {
      return Optional.empty();
    }
    Discontinuity.Kind broken =
        kind == Kind.POSITION ? Discontinuity.Kind.POSITION : Discontinuity.Kind.VELOCITY;
    return Optional.of(new Discontinuity(station, mjd, broken, cause));
  }

  /** Empty unless it is an exclusion, and is used. */
  public Optional<Exclusion> exclusion() {
    return isUsed() && kind == Kind.EXCLUSION
        ? Optional.of(new Exclusion(station, mjd, endMjd))
        : Optional.empty();
  }

  public Event withStation(String value) {
    return new Event(value, kind, mjd, endMjd, tau, status, evidence, id, cause);
  }

  public Event withMjd(double value) {
    return new Event(station, kind, value, endMjd, tau, status, evidence, id, cause);
  }

  public Event withTau(Tau value) {
    return new Event(station, kind, mjd, endMjd, value, status, evidence, id, cause);
  }

  public Event withStatus(Status value) {
    return new Event(station, kind, mjd, endMjd, tau, value, evidence, id, cause);
  }

  public Event withEvidence(Evidence value) {
    return new Event(station, kind, mjd, endMjd, tau, status, value, id, cause);
  }

  public Event withId(String value) {
    return new Event(station, kind, mjd, endMjd, tau, status, evidence, value, cause);
  }

  public Event withCause(String value) {
    return new Event(station, kind, mjd, endMjd, tau, status, evidence, id, value);
  }
}
