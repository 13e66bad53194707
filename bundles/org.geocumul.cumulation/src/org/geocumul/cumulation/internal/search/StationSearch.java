package org.geocumul.cumulation.internal.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.StationNoise;

/**
 * Alternates between a station's events and its noise, since each distorts the other's estimate.
 */
final class StationSearch {
  /** The first round has only a guess at the noise, so it takes the plain events only. */
  private static final double FIRST_STRICTNESS = 2;

  private static final int MOST_ROUNDS = 5;

  /** A stretch that pays this many times its price is left out for good, whatever its shape. */
  private static final double SURE_FACTOR = 2;

  private final StationState state;
  private final Observations all;
  private NoiseColours colours;

  private StationSearch(StationState state, Observations all, NoiseColours colours) {
    this.state = state;
    this.all = all;
    this.colours = colours;
  }

  private static StationSearch sharing(StationState state, List<List<double[]>> sharedNoise) {
    return new StationSearch(
        state, state.allObservations().sharing(sharedNoise), state.unsharedColours);
  }

  /** Finds the plain events only, and quickly. */
  static void plain(StationState state) {
    new StationSearch(state, state.allObservations(), state.ownColours)
        .round(FIRST_STRICTNESS, false);
  }

  /** The first search, on the station's own data. */
  static void alone(StationState state) {
    StationSearch search = new StationSearch(state, state.allObservations(), state.ownColours);
    search.round(FIRST_STRICTNESS, true);
    // A random walk would take up the slow events that are not yet found.
    search.refit(false);
    search.round(1, false);
    search.settle(false);
    state.ownColours = search.colours;
    state.unsharedColours = search.colours;
  }

  /** A later one, with columns that follow the noise of its neighbours. */
  static void among(StationState state, List<List<double[]>> sharedNoise) {
    StationSearch search = sharing(state, sharedNoise);
    if (state.fitted.stream().anyMatch(Event::isRelaxation)) {
      state.keep(List.copyOf(state.fitted));
      // The noise must not be fitted to what the network's times leave at this station.
      state.keep(state.criterion(1).retimed(search.fit()).events());
    }
    search.settle(true);
    state.unsharedColours = search.colours;
  }

  /** Fits the times of the listed relaxations, and seeks nothing. */
  static void time(StationState state) {
    StationSearch search = new StationSearch(state, state.allObservations(), state.ownColours);
    Criterion criterion = state.criterion(1);
    state.keep(List.copyOf(state.fitted));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      EventFit fit = criterion.retimed(criterion.regridded(search.fit()));
      boolean isSettled = round > 0 && state.fitted.containsAll(fit.events());
      state.keep(fit.events());
      if (isSettled) {
        return;
      }
      search.refit(round > 0);
    }
  }

  /** The last fit: with every stretch left out, and without the events that then do not pay. */
  static EventFit finish(StationState state, List<List<double[]>> sharedNoise) {
    StationSearch search = sharing(state, sharedNoise);
    if (state.fitted.stream().anyMatch(event -> event.kind() == Event.Kind.VELOCITY)) {
      search.refit(true);
    }
    if (state.fitted.stream().anyMatch(Events::isStretch)) {
      state.spoilt.addAll(Events.those(Events.tested(search.fit()), Events::isStretch));
      state.fitted.removeIf(Events::isStretch);
    }
    Criterion criterion = state.criterion(1);
    List<Event> stretches = Stretches.joined(state.spoilt, state.weeks);
    List<Event> events = criterion.pruned(search.fit()).events();
    state.astride.removeIf(
        week -> events.stream().noneMatch(step -> Stretches.touches(week, step, state.weeks)));
    state.fitted.clear();
    events.stream()
        .map(
            event ->
                Events.isLone(event)
                        && Events.isStep(event)
                        && events.stream().noneMatch(other -> Events.follows(other, event))
                    ? Stretches.atEnd(event, stretches, state.weeks)
                    : event)
        .distinct()
        .forEach(state.fitted::add);
    return criterion.retimed(search.fit());
  }

  private void settle(boolean thoroughly) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      refit(true);
      if (!round(1, thoroughly && round == 0)) {
        return;
      }
    }
  }

  private void refit(boolean withWalk) {
    colours = colours.refit(all.without(state.leftOut()), state.fitted, withWalk);
  }

  private EventFit fit() {
    List<Event> events = List.copyOf(state.fitted);
    return EventFit.of(new StationNoise(all.without(state.leftOut()), colours, events), events);
  }

  /** False if it changed no event. */
  private boolean round(double strictness, boolean thoroughly) {
    Criterion criterion = state.criterion(strictness);
    EventFit fit =
        DriftCandidates.withoutStaircase(
            new Stepwise(criterion).improve(fit(), thoroughly), criterion);
    Set<Event> before = places(state.fitted);
    int astride = state.astride.size();
    List<Event> sure =
        Events.those(
            Events.tested(fit),
            event ->
                Events.isStretch(event)
                    && event.evidence().statistic() > SURE_FACTOR * criterion.cost(event)
                    && !mayBeMisfit(event, fit.events()));
    state.spoilt.addAll(sure);
    List<Event> drifts = Events.those(Events.tested(fit), DriftCandidates::isDrift);
    drifts.forEach(drift -> state.spoilt.add(DriftCandidates.asStretch(drift, state.weeks)));
    state.keep(
        Events.those(
            fit.events(),
            event -> !places(sure).contains(place(event)) && !DriftCandidates.isDrift(event)));
    // A new antenna has an offset of its own, however poorly the gap shows it.
    state.fitted.replaceAll(
        event ->
            Events.isStep(event)
                    && Events.isOptional(event)
                    && drifts.stream().anyMatch(drift -> drift.endMjd() == event.mjd())
                ? Events.priced(event, 0)
                : event);
    return !sure.isEmpty()
        || !drifts.isEmpty()
        || state.astride.size() > astride
        || !places(state.fitted).equals(before);
  }

  /** A relaxation, or a better one, may yet explain it. */
  private static boolean mayBeMisfit(Event stretch, List<Event> events) {
    return events.stream()
        .anyMatch(
            event ->
                (event.isRelaxation() || Events.isStep(event))
                    && new TimeSpan(
                            event.mjd() - 7,
                            event.mjd() + (event.isRelaxation() ? 2 * Mjd.DAYS_PER_YEAR : 30))
                        .holds(stretch.mjd()));
  }

  static Set<Event> places(List<Event> events) {
    return events.stream().map(StationSearch::place).collect(Collectors.toSet());
  }

  private static Event place(Event event) {
    return event.withTau(Event.Tau.UNKNOWN).withEvidence(Event.Evidence.UNTESTED);
  }
}
