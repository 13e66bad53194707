package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.StationFit;
import org.geocumul.cumulation.internal.station.TauFit;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Offers each shared event to the stations around those that have it. An earthquake moves the
 * ground smoothly, so the more of a station's neighbours have its step or its relaxation, the less
 * the station's own data need show.
 */
final class Spread {
  private static final int NEIGHBOURS = 4;
  private static final double NEAR_KM = 1000;

  /** Neighbours further off than this say too little to decide for a station. */
  private static final double DECIDING_KM = 500;

  private static final double FAR_CHANCE = 0.001;
  private static final double EDGE_CHANCE = 0.01;

  /** A station that starts later than this after an earthquake sees too little of the bend. */
  private static final double LATEST_START_DAYS = 6 * Mjd.DAYS_PER_YEAR;

  /** A shape with less of the evidence than this share is not the earthquake's. */
  private static final double LEAST_SHARE = 0.3;

  /** A station's step or relaxation of one shared event, with its statistic on its own data. */
  private record Sign(Event event, double statistic, boolean isFitted) {}

  private final List<StationState> states;
  private final Surroundings surroundings;
  private final Workers workers;
  private final List<List<Event>> fitted = new ArrayList<>();
  private final List<List<Event>> offered = new ArrayList<>();

  private Spread(List<StationState> states, Surroundings surroundings, Workers workers) {
    this.states = states;
    this.surroundings = surroundings;
    this.workers = workers;
    for (StationState state : states) {
      fitted.add(new ArrayList<>(state.fitted()));
      offered.add(new ArrayList<>(state.offered()));
    }
  }

  static List<StationState> of(
      List<StationState> states,
      List<SharedEvent> events,
      Surroundings surroundings,
      Workers workers) {
    Spread spread = new Spread(states, surroundings, workers);
    spread.decide(
        events.stream()
            .map(event -> Event.of("", Event.Kind.POSITION, event.mjd()).withId(event.id()))
            .toList());
    spread.decide(
        events.stream()
            .filter(SharedEvent::isEarthquake)
            .flatMap(event -> spread.laws(event).stream())
            .toList());
    return IntStream.range(0, states.size()).mapToObj(spread::state).toList();
  }

  private StationState state(int station) {
    StationState state = states.get(station);
    return state
        .with(List.copyOf(fitted.get(station)), state.spoilt())
        .withOffered(List.copyOf(offered.get(station)));
  }

  /** The shapes of relaxation that an earthquake's stations show, each with their median time. */
  private List<Event> laws(SharedEvent event) {
    List<Event> shown =
        fitted.stream()
            .flatMap(List::stream)
            .filter(one -> one.isRelaxation() && one.id().equals(event.id()))
            .toList();
    long stations = shown.stream().map(Event::station).distinct().count();
    List<Event> laws = new ArrayList<>();
    for (Event.Kind shape : List.of(Event.Kind.LOG, Event.Kind.EXP)) {
      double[] logTaus =
          shown.stream()
              .filter(one -> one.kind() == shape)
              .mapToDouble(one -> Math.log(one.tau().days()))
              .toArray();
      if (logTaus.length > 0 && logTaus.length >= LEAST_SHARE * stations) {
        laws.add(
            TauFit.withDays(
                Event.of("", shape, event.mjd()).withId(event.id()),
                Math.exp(Medians.of(logTaus))));
      }
    }
    return laws;
  }

  /** {@code patterns} are events of no station. */
  private void decide(List<Event> patterns) {
    if (patterns.isEmpty()) {
      return;
    }
    List<Map<Event, Sign>> signs =
        workers.map(states.size(), station -> signs(state(station), patterns));
    for (Event pattern : patterns) {
      Map<Integer, Sign> byStation = new TreeMap<>();
      for (int station = 0; station < signs.size(); station++) {
        Sign sign = signs.get(station).get(pattern);
        if (sign != null) {
          byStation.put(station, sign);
        }
      }
      Set<Integer> affected = affected(byStation, pattern);
      for (int station = 0; station < states.size(); station++) {
        offer(station, pattern, byStation, affected);
      }
    }
  }

  private static Map<Event, Sign> signs(StationState state, List<Event> patterns) {
    StationFit fit = state.fit();
    Map<Event, Sign> signs = new HashMap<>();
    for (Event pattern : patterns) {
      if (state.weeks().spans(pattern.mjd())) {
        List<Event> own =
            Events.those(
                fit.events(),
                event ->
                    event.id().equals(pattern.id())
                        && event.isRelaxation() == pattern.isRelaxation()
                        && !Events.isStretch(event)
                        && event.kind() != Event.Kind.VELOCITY);
        Event event =
            own.stream()
                .filter(one -> one.kind() == pattern.kind())
                .findFirst()
                .orElseGet(() -> atStation(pattern, state));
        signs.put(pattern, new Sign(event, fit.without(own::contains).gain(event), !own.isEmpty()));
      }
    }
    return signs;
  }

  /** As its catalogue has it, if one does. */
  private static Event atStation(Event pattern, StationState state) {
    Predicate<Event> isItsStep = event -> Events.isStep(event) && event.id().equals(pattern.id());
    Event found = pattern.withStation(state.id()).withStatus(Event.Status.FOUND);
    return Events.isStep(pattern)
        ? state.offered().stream().filter(isItsStep).findFirst().orElse(found)
        : found.withMjd(
            state.fitted().stream()
                .filter(isItsStep)
                .mapToDouble(Event::mjd)
                .findFirst()
                .orElse(pattern.mjd()));
  }

  /** Grows from the stations that have it to those beside them whose data agree. */
  private Set<Integer> affected(Map<Integer, Sign> signs, Event pattern) {
    Set<Integer> affected = new TreeSet<>();
    signs.forEach(
        (station, sign) -> {
          if (sign.isFitted) {
            affected.add(station);
          }
        });
    for (boolean grew = Events.isOfEarthquake(pattern); grew; ) {
      grew = false;
      for (Map.Entry<Integer, Sign> entry : signs.entrySet()) {
        int station = entry.getKey();
        if (!affected.contains(station)
            && entry.getValue().statistic > price(station, signs, affected)) {
          grew |= affected.add(station);
        }
      }
    }
    return affected;
  }

  private double price(int station, Map<Integer, Sign> signs, Set<Integer> affected) {
    Prices prices = Prices.of(states.get(station).weeks());
    int[] nearest =
        surroundings
            .around(station, NEAR_KM)
            .filter(signs::containsKey)
            .limit(NEIGHBOURS)
            .toArray();
    long plain =
        Arrays.stream(nearest)
            .filter(
                other ->
                    surroundings.kilometres(station, other) < DECIDING_KM
                        && Objects.requireNonNull(signs.get(other)).statistic > prices.step())
            .count();
    long count = Arrays.stream(nearest).filter(affected::contains).count();
    if (plain >= NEIGHBOURS - 1) {
      return 0;
    }
    if (count >= 2) {
      return prices.expected();
    }
    boolean isInReach =
        surroundings.around(station, Coincidences.REACH_KM).anyMatch(affected::contains);
    return count == 1
        ? prices.atChance(EDGE_CHANCE)
        : isInReach ? prices.atChance(FAR_CHANCE) : prices.step();
  }

  private void offer(int station, Event pattern, Map<Integer, Sign> signs, Set<Integer> affected) {
    StationState state = state(station);
    Sign sign = signs.get(station);
    Prices prices = Prices.of(state.weeks());
    if (sign == null) {
      double wait = state.weeks().firstMjd(0) - pattern.mjd();
      if (pattern.isRelaxation()
          && wait >= 0
          && wait < LATEST_START_DAYS
          && surroundings
              .around(station, NEAR_KM)
              .filter(signs::containsKey)
              .limit(NEIGHBOURS)
              .anyMatch(affected::contains)) {
        put(offered.get(station), Events.priced(atStation(pattern, state), prices.relaxation()));
      }
      return;
    }
    if (Events.isListed(sign.event)
        || !(affected.contains(station)
            || surroundings.around(station, NEAR_KM).anyMatch(affected::contains))) {
      return;
    }
    // With its neighbours' steps fitted, their residuals say nothing of its own: its own data
    // decide.
    boolean isDecided =
        affected.contains(station)
            && Events.isOfEarthquake(pattern)
            && sign.statistic > price(station, signs, affected);
    if (pattern.isRelaxation()) {
      put(
          offered.get(station),
          Events.priced(
              sign.event.withTau(pattern.tau()),
              isDecided ? prices.expected() : prices.relaxation()));
      if (isDecided && !sign.isFitted) {
        Event step =
            atStation(Event.of("", Event.Kind.POSITION, pattern.mjd()).withId(pattern.id()), state);
        if (state.fitted().stream()
            .noneMatch(event -> Events.isStep(event) && event.id().equals(pattern.id()))) {
          fitted.get(station).add(Events.priced(step, 0));
        }
        if (state.fitted().stream().noneMatch(event -> Events.follows(event, sign.event))) {
          put(fitted.get(station), Events.priced(sign.event, 0));
        }
      }
    } else if (isDecided) {
      put(fitted.get(station), Events.priced(sign.event, 0));
    } else {
      Event priced =
          sign.event.status() == Event.Status.POTENTIAL
              ? Events.priced(sign.event, prices.potential())
              : Events.priced(sign.event, prices.atChance(FAR_CHANCE));
      put(offered.get(station), priced);
      if (sign.isFitted) {
        put(fitted.get(station), priced);
      }
    }
  }

  /** In place of the one of that kind and id, if there is one. */
  private static void put(List<Event> events, Event event) {
    events.removeIf(other -> other.kind() == event.kind() && other.id().equals(event.id()));
    events.add(event);
  }
}
