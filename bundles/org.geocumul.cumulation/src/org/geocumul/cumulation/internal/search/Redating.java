package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.Scan;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;

/**
 * Proposes better dates for listed steps. The listed step stays, and the values between the two
 * dates are left out, so the velocity is right whichever date is.
 */
final class Redating {
  /** A step this close to a listed one is taken as a doubt about that one's date. */
  static final double BESIDE_DAYS = 60;

  /** A list may be a day off for no other reason than the hour of the step. */
  private static final double LEAST_DAYS = 2;

  private final EventFit fit;
  private final List<Event> stretches;
  private final StationState state;
  private final List<Event> events = new ArrayList<>();
  private final List<Notice> warnings = new ArrayList<>();

  /** A step's better date, and the stretch between its two dates. */
  private record Proposal(Event step, Event stretch) {}

  /** {@code stretches} are those that the fit lacks. */
  Redating(EventFit fit, List<Event> stretches, StationState state) {
    this.fit = fit;
    this.stretches = stretches;
    this.state = state;
    List<Event> steps = Events.those(Events.tested(fit), Events::isStep);
    for (Event listed :
        Events.those(fit.events(), event -> Events.isStep(event) && Events.isListed(event))) {
      Optional<Proposal> proposal = proposalFor(listed);
      if (proposal.isPresent()) {
        events.addAll(List.of(proposal.get().step, proposal.get().stretch));
        warn(
            listed,
            proposal.get().step,
            "The values between the two dates are left out: mend the list to keep them.");
      } else if (fit.without(listed::equals).gain(listed) < state.prices.potential()) {
        steps.stream()
            .filter(
                step ->
                    step.status() == Event.Status.FOUND
                        && step.evidence().statistic() > state.prices.step()
                        && Math.abs(step.mjd() - listed.mjd()) < BESIDE_DAYS)
            .findFirst()
            .ifPresent(
                found ->
                    warn(
                        listed,
                        found,
                        "Both dates are fitted: remove the listed one if they are one event."));
      }
    }
  }

  /** The proposed steps, and the stretches that go with them. */
  List<Event> events() {
    return events;
  }

  List<Notice> warnings() {
    return warnings;
  }

  /** Whether a stretch is one of its own, but for the rest of a week. */
  boolean covers(Event stretch) {
    return events.stream()
        .anyMatch(
            own ->
                Events.isStretch(own)
                    && stretch.mjd() > own.mjd() - 7
                    && stretch.endMjd() < own.endMjd() + 7);
  }

  private void warn(Event listed, Event better, String advice) {
    warnings.add(
        Notice.caution(
            "step-misdated",
            listed.station(),
            "Its listed step of %s seems to be on %s. %s"
                .formatted(Mjd.toDate(listed.mjd()), Mjd.toDate(better.mjd()), advice)));
  }

  private Optional<Proposal> proposalFor(Event listed) {
    StationWeeks weeks = fit.weeks();
    double price = state.prices.adjoining();
    Optional<Event> beside =
        stretches.stream().filter(stretch -> Stretches.touches(stretch, listed, weeks)).findFirst();
    if (beside.isEmpty()) {
      Dating.Refined refined = Dating.refined(fit, listed);
      return proposal(listed, refined.mjd(), new Event.Evidence(refined.gain(), price), weeks);
    }
    Observations withStretch =
        state
            .allObservations()
            .without(Events.those(stretches, other -> !other.equals(beside.get())));
    StationNoise noise =
        new StationNoise(
            withStretch, state.ownColours, Events.both(fit.events(), List.of(beside.get())));
    EventFit others =
        EventFit.of(noise, Events.those(fit.events(), event -> !event.equals(listed)));
    Scan scan = others.scan();
    return IntStream.rangeClosed(
            Math.max(1, weeks.rowFrom(beside.get().mjd())),
            Math.min(weeks.size() - 1, weeks.rowFrom(beside.get().endMjd())))
        .boxed()
        .max(Comparator.comparingDouble(scan::step))
        .flatMap(
            row -> {
              Event moved = listed.withMjd(Dating.before(weeks, row));
              double mjd = Dating.refined(others.with(List.of(moved)), moved).mjd();
              return proposal(
                  listed,
                  mjd,
                  new Event.Evidence(scan.step(row) - others.gain(listed), price),
                  weeks);
            });
  }

  private static Optional<Proposal> proposal(
      Event listed, double mjd, Event.Evidence evidence, StationWeeks weeks) {
    if (evidence.statistic() <= evidence.threshold() || Math.abs(mjd - listed.mjd()) < LEAST_DAYS) {
      return Optional.empty();
    }
    String step = "the listed step of " + Mjd.toDate(listed.mjd());
    return Optional.of(
        new Proposal(
            Event.of(weeks.id(), Event.Kind.POSITION, mjd)
                .withStatus(Event.Status.PROPOSED)
                .withEvidence(evidence)
                .withCause("a better date for " + step),
            Stretches.between(
                    weeks,
                    Math.floor(Math.min(mjd, listed.mjd())),
                    Math.ceil(Math.max(mjd, listed.mjd())))
                .withEvidence(evidence)
                .withCause("between " + step + " and its better date")));
  }
}
