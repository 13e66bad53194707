package org.geocumul.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.result.PeriodicTerm;

/**
 * A simulated station's motion. Displacements are from {@code origin}, where its first segment
 * passes at the reference epoch.
 *
 * @param velocityMmYr before any velocity break
 * @param breaks in time order
 */
public record TrueStation(
    Station station,
    Ecef origin,
    double referenceMjd,
    Enu velocityMmYr,
    List<Break> breaks,
    List<PeriodicTerm> periodicTerms) {
  /** A step (mm) or a change of velocity (mm/yr). */
  public record Break(Discontinuity discontinuity, Enu change, boolean listed) {}

  public String id() {
    return station.id();
  }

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

  /** Everything but noise, outliers and the shifts of the frame. */
  public double trajectoryMm(Component component, double mjd) {
    double sum = linearMm(component, mjd);
    for (PeriodicTerm term : periodicTerms) {
      if (term.component() == component) {
        double angle = 2 * Math.PI * (mjd - referenceMjd) / term.periodDays();
        sum += term.cosineMm() * Math.cos(angle) + term.sineMm() * Math.sin(angle);
      }
    }
    return sum;
  }

  private double linearMm(Component component, double mjd) {
    double sum = velocityMmYr.get(component) * (mjd - referenceMjd) / Mjd.DAYS_PER_YEAR;
    for (Break event : breaks) {
      double years = (mjd - event.discontinuity().mjd()) / Mjd.DAYS_PER_YEAR;
      if (years >= 0) {
        boolean step = event.discontinuity().kind() == Discontinuity.Kind.POSITION;
        sum += event.change().get(component) * (step ? 1 : years);
      }
    }
    return sum;
  }

  private Stream<Break> past(double mjd, Discontinuity.Kind kind) {
    return breaks.stream()
        .filter(b -> b.discontinuity().kind() == kind && b.discontinuity().mjd() <= mjd);
  }
}
