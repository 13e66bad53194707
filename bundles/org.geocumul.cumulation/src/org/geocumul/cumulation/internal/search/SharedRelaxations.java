package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Learns each earthquake's relaxation from the stations that show it well, and gives it to those
 * that it must reach too. One that is too small to see still bends a velocity by more than its
 * sigma.
 */
final class SharedRelaxations {
  /** So many of an earthquake's stations are asked for its law, those that it moved most. */
  private static final int WITNESSES = 12;

  /** A relaxation is fitted where its step suggests that it would lower χ² by this much. */
  private static final double LEAST_EXPECTED_GAIN = 0.3;

  /** A station that starts later than this after an earthquake sees too little of the bend. */
  private static final double LATEST_START_DAYS = 6 * Mjd.DAYS_PER_YEAR;

  private static final double LONE_EARTHQUAKE_MM = 20;

  /** What χ² gains at one station by an earthquake's step, and by the terms of its law. */
  private record Gains(double step, double relaxation, List<Event> terms, boolean isFitted) {}

  private final List<StationState> states;
  private final Surroundings surroundings;
  private final Workers workers;

  private SharedRelaxations(List<StationState> states, Surroundings surroundings, Workers workers) {
    this.states = states;
    this.surroundings = surroundings;
    this.workers = workers;
  }

  static void spread(
      List<StationState> states,
      List<SharedEvent> events,
      Surroundings surroundings,
      Workers workers) {
    SharedRelaxations shared = new SharedRelaxations(states, surroundings, workers);
    for (SharedEvent event : events) {
      if (event.isEarthquake()) {
        shared.law(event).ifPresent(law -> shared.apply(event, law));
      }
    }
  }

  /** A large, level step at one station is likely an earthquake, so it is tested as one. */
  static void tryLone(StationState state, SeenStep seen) {
    Event step = seen.event();
    if (step.id().isEmpty()
        && seen.isHorizontal()
        && seen.horizontalMm() > LONE_EARTHQUAKE_MM
        && state.fitted.stream().noneMatch(one -> Events.follows(one, step))) {
      RelaxationLaw.of(List.of(RelaxationLaw.trials(state.steadyFit(), step, state.prices)))
          .ifPresent(
              law ->
                  law.termsAfter(step, state.weeks)
                      .forEach(
                          term ->
                              state.fitted.add(Events.priced(term, state.prices.relaxation()))));
    }
  }

  /** Empty unless the stations with the clearest steps show a relaxation, alone or together. */
  private Optional<RelaxationLaw> law(SharedEvent event) {
    List<StationState> stepping = states.stream().filter(state -> mayRelax(state, event)).toList();
    record Witness(StationState state, double stepMm) {}
    List<StationState> witnesses =
        workers
            .map(
                stepping,
                state ->
                    new Witness(
                        state,
                        state
                            .fit()
                            .travelMm(
                                Events.both(List.of(state.stepFor(event)), own(state, event)))))
            .stream()
            .sorted(Comparator.comparingDouble(Witness::stepMm).reversed())
            .limit(WITNESSES)
            .map(Witness::state)
            .toList();
    return RelaxationLaw.of(
        workers.map(
            witnesses,
            state -> RelaxationLaw.trials(state.steadyFit(), state.stepFor(event), state.prices)));
  }

  /** A station with a known model gets more terms only if its own data ask for them. */
  private static boolean mayRelax(StationState state, SharedEvent event) {
    return state.step(event.id()).isPresent() && !state.isModelled(event.mjd());
  }

  private static List<Event> own(StationState state, SharedEvent event) {
    return Events.those(state.fitted, one -> Events.follows(one, state.stepFor(event)));
  }

  private void apply(SharedEvent event, RelaxationLaw law) {
    List<Integer> stepping =
        IntStream.range(0, states.size())
            .filter(station -> mayRelax(states.get(station), event))
            .boxed()
            .toList();
    List<Gains> gains = workers.map(stepping, station -> gains(states.get(station), event, law));
    Map<Integer, Zone.Sign> signs = new TreeMap<>();
    IntStream.range(0, states.size())
        .filter(station -> states.get(station).weeks.spans(event.mjd()))
        .forEach(
            station -> signs.put(station, new Zone.Sign(0, false, states.get(station).prices)));
    for (int i = 0; i < gains.size(); i++) {
      Gains one = gains.get(i);
      signs.put(
          stepping.get(i),
          new Zone.Sign(
              one.relaxation / Math.max(1, one.terms.size()),
              one.isFitted,
              states.get(stepping.get(i)).prices));
    }
    Zone zone = new Zone(signs, surroundings);
    double ratio =
        Medians.of(
            gains.stream()
                .sorted(Comparator.comparingDouble(Gains::step).reversed())
                .limit(Math.max(1, Math.min(WITNESSES, gains.size() / 3)))
                .mapToDouble(one -> one.relaxation / Math.max(1, one.step))
                .toArray());
    for (int i = 0; i < gains.size(); i++) {
      int station = stepping.get(i);
      Gains one = gains.get(i);
      Prices prices = states.get(station).prices;
      boolean isExpected = one.step > prices.potential() && ratio * one.step > LEAST_EXPECTED_GAIN;
      settle(states.get(station), event, law, one.terms, isExpected || zone.isDecided(station));
    }
    for (int station = 0; station < states.size(); station++) {
      StationState state = states.get(station);
      double wait = state.weeks.firstMjd(0) - event.mjd();
      if (wait >= 0
          && !state.isModelled(event.mjd())
          && wait < LATEST_START_DAYS
          && zone.isNear(station)
          && zone.affectedNeighbours(station) > 0) {
        state.laws.put(event.id(), law);
        // What it showed from its first value on has a date now.
        state.fitted.removeIf(
            one ->
                one.isRelaxation() && Events.isLone(one) && one.mjd() <= state.weeks.firstMjd(0));
        law.termsAfter(state.stepFor(event), state.weeks)
            .forEach(
                term ->
                    StationState.put(
                        state.offered, Events.priced(term, state.prices.relaxation())));
      }
    }
  }

  private static Gains gains(StationState state, SharedEvent event, RelaxationLaw law) {
    Event step = state.stepFor(event);
    List<Event> own = own(state, event);
    List<Event> terms = law.termsAfter(step, state.weeks);
    EventFit without = state.fit().without(own::contains);
    EventFit with = without.with(terms);
    return new Gains(
        with.losses()[with.events().indexOf(step)],
        without.chiSquare() - with.chiSquare(),
        terms,
        !own.isEmpty());
  }

  private static void settle(
      StationState state,
      SharedEvent event,
      RelaxationLaw law,
      List<Event> terms,
      boolean isDecided) {
    List<Event> own = own(state, event);
    if (own.stream().anyMatch(Events::isListed)) {
      return;
    }
    state.laws.put(event.id(), law);
    if (!isDecided) {
      state.fitted.replaceAll(
          one ->
              own.contains(one) && !Events.isOptional(one)
                  ? Events.priced(one, state.prices.relaxation())
                  : one);
      return;
    }
    // A term of another shape may come back, at its own price.
    state.fitted.removeAll(own);
    for (Event term : terms) {
      boolean hasSameShape = own.size() == terms.size();
      state.fitted.add(
          own.stream()
              .filter(one -> hasSameShape && one.kind() == term.kind())
              .findFirst()
              .map(one -> term.withTau(one.tau()))
              .orElse(term));
    }
  }
}
