package org.geocumul.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.result.PeriodicTerm;

/**
 * A simulated station's motion. Displacements are from {@code origin}, where its first segment
 * passes at the reference epoch.
 *
 * @param velocityMmYr before any velocity break; with an acceleration, at the reference epoch
 * @param breaks in time order
 * @param transients relaxations and spoilt stretches
 */
public record TrueStation(
    Station station,
    Ecef origin,
    double referenceMjd,
    Enu velocityMmYr,
    List<Break> breaks,
    List<PeriodicTerm> periodicTerms,
    List<TrueEvent> transients,
    Enu accelerationMmYr2) {
  /** A step (mm) or a change of velocity (mm/yr). */
  public record Break(Event event, Enu change, boolean listed) {
    public Discontinuity discontinuity() {
      return event.withStatus(Event.Status.LISTED).discontinuity().orElseThrow();
    }
  }

  public String id() {
    return station.id();
  }

  /** By date. */
  public List<TrueEvent> events() {
    return Stream.concat(
            breaks.stream().map(one -> new TrueEvent(one.event(), one.change())),
            transients.stream())
        .sorted(Comparator.comparingDouble(one -> one.event().mjd()))
        .toList();
  }

  /** Without the relaxations and the acceleration. */
  public Enu velocityAt(double mjd) {
    return Vectors.of(
        c ->
            velocityMmYr.get(c)
                + past(mjd, Discontinuity.Kind.VELOCITY).mapToDouble(b -> b.change().get(c)).sum());
  }

  /** The position of the segment that holds at an epoch, carried to another by its velocity. */
  public Enu segmentPositionMm(double segmentMjd, double toMjd) {
    Enu velocity = velocityAt(segmentMjd);
    return Vectors.of(
        c -> linearMm(c, segmentMjd) + velocity.get(c) * (toMjd - segmentMjd) / Mjd.DAYS_PER_YEAR);
  }

  /** Everything but noise, outliers, spoilt stretches, loading and the shifts of the frame. */
  public double trajectoryMm(Component component, double mjd) {
    double years = (mjd - referenceMjd) / Mjd.DAYS_PER_YEAR;
    double sum = linearMm(component, mjd) + accelerationMmYr2.get(component) * years * years / 2;
    for (TrueEvent one : transients) {
      if (one.event().isRelaxation()) {
        sum += one.size().get(component) * one.relaxedAt(mjd);
      }
    }
    for (PeriodicTerm term : periodicTerms) {
      if (term.component() == component) {
        double angle = 2 * Math.PI * (mjd - referenceMjd) / term.periodDays();
        sum += term.cosineMm() * Math.cos(angle) + term.sineMm() * Math.sin(angle);
      }
    }
    return sum;
  }

  /**
   * What a value gains by being the mean of some days around its epoch: a share of an earthquake's
   * step in them. Other steps fall between two values.
   */
  double straddledMm(Component component, double mjd, double days) {
    double sum = 0;
    for (Break one : breaks) {
      double shareAfter = 0.5 + (mjd - one.event().mjd()) / days;
      if (!one.event().id().isEmpty() && shareAfter > 0 && shareAfter < 1) {
        sum += one.change().get(component) * (shareAfter >= 0.5 ? shareAfter - 1 : shareAfter);
      }
    }
    return sum;
  }

  private double linearMm(Component component, double mjd) {
    double sum = velocityMmYr.get(component) * (mjd - referenceMjd) / Mjd.DAYS_PER_YEAR;
    for (Break one : breaks) {
      double years = (mjd - one.event().mjd()) / Mjd.DAYS_PER_YEAR;
      if (years >= 0) {
        boolean step = one.event().kind() == Event.Kind.POSITION;
        sum += one.change().get(component) * (step ? 1 : years);
      }
    }
    return sum;
  }

  private Stream<Break> past(double mjd, Discontinuity.Kind kind) {
    return breaks.stream()
        .filter(b -> b.discontinuity().kind() == kind && b.discontinuity().mjd() <= mjd);
  }
}
