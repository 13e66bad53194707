package org.geocumul.cumulation.internal.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Mjd;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.LocalFrame;

/**
 * A station's straight line beside the reference frame's, over the pair of segments that share most
 * time.
 */
record DatumStation(
    PreparedStation station,
    Segments.Segment own,
    ReferenceFrame.Segment reference,
    Ecef origin,
    PostSeismic postSeismic) {
  static Optional<DatumStation> match(
      PreparedStation station,
      Segments segments,
      List<ReferenceFrame.Segment> references,
      PostSeismic postSeismic) {
    return station.sampled().rows().origin().stream()
        .flatMap(
            origin ->
                segments.positions().stream()
                    .filter(own -> own.withinMjd().size() == 3)
                    .flatMap(
                        own ->
                            references.stream()
                                .map(
                                    reference ->
                                        new DatumStation(
                                            station, own, reference, origin, postSeismic))))
        .filter(DatumStation::isComparable)
        .max(Comparator.comparingDouble(DatumStation::overlapDays));
  }

  boolean hasReferenceVelocity() {
    return Double.isFinite(reference.velocityMmYr().east());
  }

  /** Our position at {@link #comparisonMjd}, by its coefficients on a series' columns. */
  Map<Integer, Double> positionTerms(PreparedSeries series) {
    return series.trajectory().linearPosition(withinMjd(series), comparisonMjd());
  }

  int velocityColumn(PreparedSeries series) {
    return series.trajectory().velocityColumn(withinMjd(series));
  }

  /**
   * The reference's position at {@link #comparisonMjd}, from our origin. One without a velocity is
   * where the station really was, so post-seismic motion is still in it.
   */
  double referenceMm(Component component) {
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

  /** Ours less the reference's, given a series' parameters. */
  double positionMisfitMm(PreparedSeries series, double[] parameters) {
    return positionTerms(series).entrySet().stream()
            .mapToDouble(term -> term.getValue() * parameters[term.getKey()])
            .sum()
        - referenceMm(series.component());
  }

  double velocityMisfitMmYr(PreparedSeries series, double[] parameters) {
    return parameters[velocityColumn(series)] - reference.velocityMmYr().get(series.component());
  }

  DatumStation at(double mjd) {
    return new DatumStation(
        station,
        new Segments.Segment(
            own.number(),
            own.velocityNumber(),
            own.startMjd(),
            own.endMjd(),
            mjd,
            own.inputEpochs(),
            own.withinMjd()),
        reference,
        origin,
        postSeismic);
  }

  /** A side without a velocity cannot be carried to another epoch. */
  private double comparisonMjd() {
    return hasReferenceVelocity() ? own.meanMjd() : reference.epochMjd();
  }

  private double withinMjd(PreparedSeries series) {
    return Objects.requireNonNull(own.withinMjd().get(series.component()));
  }

  private boolean isComparable() {
    return overlapDays() >= 0
        && (hasReferenceVelocity()
            || station
                .sampled()
                .breaks()
                .kindsBetween(own.startMjd(), reference.epochMjd())
                .isEmpty());
  }

  private double overlapDays() {
    return Math.min(own.endMjd(), reference.toMjd())
        - Math.max(own.startMjd(), reference.fromMjd());
  }
}
