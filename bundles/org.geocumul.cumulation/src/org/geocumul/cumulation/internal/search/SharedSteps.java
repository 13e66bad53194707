package org.geocumul.cumulation.internal.search;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Gives or offers each shared event's step to the stations around those that have it. They are
 * judged on their own data: neighbours whose steps are fitted tell nothing of the noise across that
 * date.
 */
final class SharedSteps {
  /** Leaving out a step that should lower χ² by this much costs a velocity more than fitting it. */
  private static final double LEAST_EXPECTED_GAIN = 1.5;

  /** A common step is plain if the median station that has it pays this many times its price. */
  private static final double PLAIN_FACTOR = 1.5;

  private SharedSteps() {}

  static void spread(
      List<StationState> states,
      List<SharedEvent> events,
      Surroundings surroundings,
      Workers workers) {
    List<List<SharedEvent>> nearby =
        IntStream.range(0, states.size())
            .mapToObj(
                station ->
                    events.stream()
                        .filter(
                            event ->
                                event.isEarthquake()
                                    && isNear(event, station, states, surroundings))
                        .toList())
            .toList();
    IntStream.range(0, states.size())
        .forEach(station -> reopenBetween(nearby.get(station), states.get(station)));
    List<Map<SharedEvent, Zone.Sign>> byStation =
        workers.map(states, state -> signs(state, events));
    for (SharedEvent event : events) {
      Map<Integer, Zone.Sign> signs = Zone.signsOf(event, byStation);
      if (event.isEarthquake() || isPlain(signs.values())) {
        settle(event, signs, states, surroundings);
      } else {
        states.forEach(
            state ->
                state
                    .step(event.id())
                    .filter(step -> step.status() == Event.Status.FOUND && Events.isOptional(step))
                    .ifPresent(
                        step ->
                            StationState.put(
                                state.fitted, Events.priced(step, state.prices.step()))));
      }
    }
  }

  /**
   * Noise that a region shares, such as a wet winter's load, lifts many stations just over the
   * price at once. They are one witness and not many, so each is left to be tested against its
   * neighbours.
   */
  private static boolean isPlain(Collection<Zone.Sign> signs) {
    return Medians.of(
            signs.stream()
                .filter(Zone.Sign::isFitted)
                .mapToDouble(sign -> sign.statistic() / sign.prices().step())
                .toArray())
        > PLAIN_FACTOR;
  }

  private static void settle(
      SharedEvent event,
      Map<Integer, Zone.Sign> signs,
      List<StationState> states,
      Surroundings surroundings) {
    Zone zone = new Zone(signs, surroundings);
    IntToDoubleFunction expected =
        event.isEarthquake() && !signs.isEmpty() ? zone.farField() : station -> 0;
    signs.forEach(
        (station, sign) -> {
          StationState state = states.get(station);
          Event step = state.stepFor(event);
          if (Events.isListed(step)) {
            return;
          }
          double price =
              step.status() == Event.Status.POTENTIAL
                  ? state.prices.potential()
                  : state.prices.faint();
          if (sign.isFitted() || zone.isNear(station)) {
            StationState.put(state.offered, Events.priced(step, price));
          }
          boolean isDecided =
              zone.isDecided(station) || expected.applyAsDouble(station) > LEAST_EXPECTED_GAIN;
          if (sign.isFitted() || (isDecided && !state.stepsBeside(step.mjd()))) {
            StationState.put(state.fitted, Events.priced(step, isDecided ? 0 : price));
          }
        });
  }

  /** Whether another station within the margin of a zone has an event's step. */
  static boolean isNear(
      SharedEvent event, int station, List<StationState> states, Surroundings surroundings) {
    return surroundings
        .around(station, Zone.MARGIN_KM)
        .anyMatch(other -> states.get(other).step(event.id()).isPresent());
  }

  /** Two earthquakes that move a station out and back look like a stretch, until both are known. */
  private static void reopenBetween(List<SharedEvent> events, StationState state) {
    DoubleFunction<Optional<SharedEvent>> at =
        mjd ->
            events.stream()
                .filter(event -> Math.abs(event.mjd() - mjd) < 10 && state.weeks.spans(event.mjd()))
                .findFirst();
    for (Event stretch : Events.those(Events.both(state.spoilt, state.fitted), Events::isStretch)) {
      List<SharedEvent> ends =
          Stream.of(stretch.mjd(), stretch.endMjd())
              .flatMap(mjd -> at.apply(mjd).stream())
              .distinct()
              .toList();
      if (ends.size() == 2) {
        state.spoilt.remove(stretch);
        state.fitted.removeIf(
            event ->
                event.equals(stretch)
                    || (Events.isLone(event)
                        && new TimeSpan(stretch.mjd(), stretch.endMjd())
                            .widened(10)
                            .holds(event.mjd())));
        ends.stream()
            .filter(event -> !state.stepsBeside(event.mjd()))
            .forEach(event -> state.fitted.add(state.stepFor(event)));
      }
    }
  }

  private static Map<SharedEvent, Zone.Sign> signs(StationState state, List<SharedEvent> events) {
    Map<SharedEvent, Zone.Sign> signs = new HashMap<>();
    List<SharedEvent> spanned =
        events.stream().filter(event -> state.weeks.spans(event.mjd())).toList();
    if (spanned.isEmpty()) {
      return signs;
    }
    EventFit fit = state.fit();
    for (SharedEvent event : spanned) {
      Event step = state.stepFor(event);
      boolean isFitted = fit.events().contains(step);
      // Another step at that time stands for it, so the station has no say.
      if (isFitted || !state.stepsBeside(step.mjd())) {
        signs.put(
            event, new Zone.Sign(fit.without(step::equals).gain(step), isFitted, state.prices));
      }
    }
    return signs;
  }
}
