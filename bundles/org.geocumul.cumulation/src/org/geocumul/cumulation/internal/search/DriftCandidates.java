package org.geocumul.cumulation.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The mark of a failing antenna: a drift that a step undoes when the antenna is replaced. In a fit
 * it is a change of velocity that ends at the step. Its values are then left out.
 */
final class DriftCandidates {
  private static final double[] DAYS = {120, 180, 270, 400, 600, 900};

  /** The drift and the step must point apart by at least 120°. */
  private static final double MOST_COSINE = -0.5;

  /** Steps must gain this share more than a drift does, to count as steps. */
  private static final double STAIRCASE_SHARE = 0.5;

  private DriftCandidates() {}

  static boolean isDrift(Event event) {
    return event.kind() == Event.Kind.VELOCITY && !Double.isNaN(event.endMjd());
  }

  static Event asStretch(Event drift, StationWeeks weeks) {
    double from = Math.floor(drift.mjd());
    return Stretches.between(weeks, from, Math.ceil(drift.endMjd())).withEvidence(drift.evidence());
  }

  /** Fits with the best drift before one step, which may not pay. */
  static Stream<EventFit> of(EventFit fit, Criterion criterion, TimeSpan within) {
    return fit.events().stream()
        .filter(step -> Events.isStep(step) && step.id().isEmpty() && within.holds(step.mjd()))
        .filter(
            step ->
                fit.events().stream()
                    .noneMatch(other -> isDrift(other) && other.endMjd() == step.mjd()))
        .flatMap(step -> before(step, fit, criterion).stream());
  }

  /**
   * A failing antenna scatters too, so a staircase fits it better than the drift, but only a
   * little.
   */
  static EventFit withoutStaircase(EventFit fit, Criterion criterion) {
    return of(fit, criterion, TimeSpan.ALWAYS)
        .filter(
            smooth ->
                Events.those(smooth.events(), Events::isStep).size()
                    < Events.those(fit.events(), Events::isStep).size())
        .filter(
            smooth ->
                smooth.chiSquare() - fit.chiSquare()
                    < STAIRCASE_SHARE * smooth.losses()[smooth.events().size() - 1])
        .min(Comparator.comparingDouble(criterion::score))
        .orElse(fit);
  }

  private static Optional<EventFit> before(Event step, EventFit fit, Criterion criterion) {
    StationWeeks weeks = fit.weeks();
    double price = criterion.prices().slow();
    // It must leave the station a year of sound values before it.
    return Arrays.stream(DAYS)
        .filter(days -> step.mjd() - days > weeks.mjd(0) + Mjd.DAYS_PER_YEAR)
        .mapToObj(
            days ->
                new Event(
                    weeks.id(),
                    Event.Kind.VELOCITY,
                    step.mjd() - days,
                    step.mjd(),
                    Event.Tau.UNKNOWN,
                    Event.Status.FOUND,
                    new Event.Evidence(Double.NaN, price),
                    "",
                    ""))
        .filter(
            drift ->
                fit.events().stream()
                    .noneMatch(
                        other ->
                            (Events.isOfEarthquake(other) || other.isRelaxation())
                                && new TimeSpan(drift.mjd(), drift.endMjd()).holds(other.mjd())))
        .flatMap(
            drift -> {
              // Steps within it may be a staircase that stands for it.
              EventFit smooth =
                  fit.without(
                      other ->
                          Events.isLone(other)
                              && !other.isRelaxation()
                              && other.mjd() >= drift.mjd()
                              && other.mjd() < step.mjd());
              return smooth.gain(drift) > price
                  ? Stream.of(smooth.with(List.of(drift))).filter(next -> undoes(step, drift, next))
                  : Stream.empty();
            })
        .min(Comparator.comparingDouble(criterion::score));
  }

  private static boolean undoes(Event step, Event drift, EventFit fit) {
    RealVector jump = sizes(step, fit);
    RealVector rate = sizes(drift, fit);
    return jump.dotProduct(rate) < MOST_COSINE * jump.getNorm() * rate.getNorm()
        && jump.getNorm() > rate.getNorm() * (drift.endMjd() - drift.mjd()) / Mjd.DAYS_PER_YEAR / 2;
  }

  private static RealVector sizes(Event event, EventFit fit) {
    return new ArrayRealVector(
        IntStream.range(0, fit.weeks().seriesCount())
            .mapToDouble(series -> fit.size(event, series))
            .toArray(),
        false);
  }
}
