package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.StationWeeks;

/** The outcome of the search at one station: its events as the user gets them, and its warnings. */
record Verdicts(List<Event> events, List<Notice> warnings) {
  static Verdicts of(StationState state, List<List<double[]>> sharedNoise) {
    StationWeeks weeks = state.weeks;
    boolean isExhausted = Stepwise.isFull(state.fitted, state.observations());
    EventFit fit = StationSearch.finish(state, sharedNoise);
    List<Event> stretches = Stretches.joined(state.leftOut(), weeks);
    List<Event> events = new ArrayList<>();
    List<Notice> warnings = new ArrayList<>();
    List<Event> tested = Events.tested(fit);
    tested.stream()
        .filter(event -> event.status() == Event.Status.FOUND)
        .forEach(event -> events.add(event.withCause(cause(event, tested))));
    for (Event given : state.given) {
      events.add(
          StationState.isTestable(given, weeks)
              ? decided(given, tested, fit, state.prices)
              : withFittedTau(given, fit.events()));
    }
    Redating redating = new Redating(fit, stretches, state);
    events.addAll(redating.events());
    warnings.addAll(redating.warnings());
    stretches.stream()
        .filter(one -> !redating.covers(one))
        .forEach(one -> events.add(one.withCause(Stretches.likelyCause(one, tested, weeks))));
    warnings.addAll(ofTaus(state, fit.events()));
    if (isExhausted) {
      warnings.add(
          Notice.suspect(
              "too-many-events",
              state.id(),
              "The search stopped, since its values cannot bear more events. Look at its plot for what is left."));
    }
    return new Verdicts(events, warnings);
  }

  /** Of a station whose relaxations were timed, and no more. */
  static Verdicts timed(StationState state) {
    return new Verdicts(
        Events.both(
            state.given.stream().map(given -> withFittedTau(given, state.fitted)).toList(),
            state.astride),
        ofTaus(state, state.fitted));
  }

  /** Of a station with too few values for any fit. */
  static Verdicts unfitted(StationState state) {
    List<Notice> warnings = new ArrayList<>();
    List<Event> events = new ArrayList<>();
    for (Event event : state.given) {
      events.add(StationState.withSomeTau(event));
      if (StationState.lacksTau(event)) {
        warnings.add(
            tauWarning(events.get(events.size() - 1), "cannot be fitted to so few values"));
      }
    }

    return new Verdicts(events, warnings);
  }

  private static Event decided(Event potential, List<Event> tested, EventFit fit, Prices prices) {
    return tested.stream()
        .filter(event -> event.withEvidence(potential.evidence()).equals(potential))
        .findFirst()
        .map(event -> event.withStatus(Event.Status.CONFIRMED))
        .orElseGet(
            () ->
                potential
                    .withStatus(Event.Status.REJECTED)
                    .withEvidence(new Event.Evidence(fit.gain(potential), prices.potential())));
  }

  private static Event withFittedTau(Event given, List<Event> fitted) {
    return !StationState.lacksTau(given)
        ? given
        : given.withTau(
            fitted.stream()
                .filter(event -> event.kind() == given.kind() && event.mjd() == given.mjd())
                .findFirst()
                .orElseGet(() -> StationState.withSomeTau(given))
                .tau());
  }

  private static String cause(Event event, List<Event> all) {
    if (Events.isOfEarthquake(event)) {
      return all.stream()
          .filter(other -> other.id().equals(event.id()) && other.cause().startsWith("earthquake"))
          .map(Event::cause)
          .findFirst()
          .orElse("earthquake");
    }
    if (event.isRelaxation()) {
      return all.stream().anyMatch(step -> Events.isStep(step) && Events.follows(event, step))
          ? "after a step: an earthquake, or a monument that settles?"
          : "under way when the data begin: an earlier earthquake?";
    }
    return event.id().isEmpty()
        ? "unknown"
        : "shared by several stations: a small earthquake, or a change in the processing?";
  }

  private static List<Notice> ofTaus(StationState state, List<Event> fitted) {
    Criterion criterion = state.criterion(1);
    return fitted.stream()
        .filter(event -> criterion.hasFreeTau(event) && criterion.taus().isAtLimit(event))
        .map(event -> tauWarning(event, "does not converge within the times that are tried"))
        .toList();
  }

  private static Notice tauWarning(Event relaxation, String trouble) {
    return Notice.caution(
        "tau-not-converged",
        relaxation.station(),
        String.format(
            Locale.ROOT,
            "The time of its %s relaxation of %s %s. It is held at %.0f days, and the sigmas allow for its uncertainty.",
            relaxation.kind() == Event.Kind.LOG ? "logarithmic" : "exponential",
            Mjd.toDate(relaxation.mjd()),
            trouble,
            relaxation.tau().days()));
  }
}
