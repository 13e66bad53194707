package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Mjd;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Acceleration;
import org.geocumul.cumulation.trajectory.Breaks;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.frames.LocalFrame;
import org.geocumul.solver.LinearForm;

/**
 * A station's straight line beside the reference frame's, over the pair of segments that share most
 * time. Lines are compared at {@code ownMjd}, if the reference can be carried there.
 */
record DatumStation(
    PreparedStation station,
    Segments.Segment own,
    double ownMjd,
    ReferenceFrame.Segment reference,
    Ecef origin,
    PostSeismic postSeismic) {
  /** Every pair of segments that overlap. */
  static List<DatumStation> pairs(
      PreparedStation station,
      Segments segments,
      List<ReferenceFrame.Segment> references,
      PostSeismic postSeismic) {
    Optional<Ecef> origin = station.sampled().rows().origin();
    List<DatumStation> pairs = new ArrayList<>();
    for (Segments.Segment own : segments.positions()) {
      if (origin.isPresent() && own.withinMjd().size() == 3) {
        references.forEach(
            one ->
                pairs.add(
                    new DatumStation(station, own, own.meanMjd(), one, origin.get(), postSeismic)));
      }
    }
    return pairs.stream().filter(DatumStation::isComparable).toList();
  }

  /**
   * Whether both lines stand for the same motion. A reference's line does not assume the
   * relaxations that we estimate, nor an acceleration of this station alone.
   */
  boolean assumesTheSameMotion() {
    double endMjd = Math.min(own.endMjd(), reference.toMjd());
    return !hasReferenceVelocity()
        || (station.termsOf(Relaxation.class).stream().allMatch(term -> term.startMjd() >= endMjd)
            && station.termsOf(Acceleration.class).stream().allMatch(Term::needsDatum));
  }

  boolean hasReferenceVelocity() {
    return Double.isFinite(reference.velocityMmYr().east());
  }

  /**
   * The reference's position at {@link #comparisonMjd}, from our origin. One without a velocity is
   * where the station really was, so post-seismic motion is still in it.
   */
  private double referenceMm(Component component) {
    double moved =
        hasReferenceVelocity()
            ? reference.velocityMmYr().get(component)
                * (comparisonMjd() - reference.epochMjd())
                / Mjd.DAYS_PER_YEAR
            : -postSeismic.displacementMm(station.id(), component, reference.epochMjd());
    return LocalFrame.at(station.station())
            .displacementMm(origin, reference.position())
            .get(component)
        + moved;
  }

  /** A quantity of one series, and the value that the datum asks of it. */
  record Anchor(PreparedSeries series, LinearForm form, double target) {
    double misfit(Function<PreparedSeries, double[]> parameters) {
      return form.valueAt(parameters.apply(series)) - target;
    }
  }

  Stream<Anchor> positions() {
    return station.series().stream()
        .map(series -> new Anchor(series, position(series), referenceMm(series.component())));
  }

  Stream<Anchor> velocities() {
    return station.series().stream()
        .map(
            series ->
                new Anchor(
                    series,
                    series.trajectory().velocity(withinMjd(series)),
                    reference.velocityMmYr().get(series.component())));
  }

  DatumStation at(double mjd) {
    return new DatumStation(station, own, mjd, reference, origin, postSeismic);
  }

  /** A reference without a velocity has the station where it really was, off its line. */
  private LinearForm position(PreparedSeries series) {
    Trajectory trajectory = series.trajectory();
    LinearForm onLine = trajectory.position(withinMjd(series), comparisonMjd());
    return hasReferenceVelocity()
        ? onLine
        : LinearForm.sum(
            List.of(
                onLine,
                trajectory.displacement(Relaxation.class, comparisonMjd()),
                trajectory.displacement(Acceleration.class, comparisonMjd())));
  }

  /** A side without a velocity cannot be carried to another epoch. */
  private double comparisonMjd() {
    return hasReferenceVelocity() ? ownMjd : reference.epochMjd();
  }

  private double withinMjd(PreparedSeries series) {
    return Objects.requireNonNull(own.withinMjd().get(series.component()));
  }

  private boolean isComparable() {
    Breaks breaks = station.sampled().breaks();
    return overlapDays() >= 0
        && (hasReferenceVelocity()
            || breaks.kindsBetween(own.startMjd(), reference.epochMjd()).isEmpty());
  }

  double overlapDays() {
    return Math.min(own.endMjd(), reference.toMjd())
        - Math.max(own.startMjd(), reference.fromMjd());
  }
}
