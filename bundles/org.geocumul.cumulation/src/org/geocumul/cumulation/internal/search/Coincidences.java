package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.hipparchus.special.Beta;

/**
 * Gathers steps that fall together at neighbouring stations more often than chance would have it.
 */
final class Coincidences {
  /** No earthquake moves stations measurably that lie further apart. */
  static final double REACH_KM = 4000;

  /** The chance that a network of unrelated steps is given a shared event. */
  private static final double FALSE_ALARM = 0.01;

  /** Where one station shows an earthquake, this chance is small enough for others to join it. */
  private static final double JOINING_CHANCE = 0.05;

  /** A step in a longer gap may join an event, but is no evidence of one. */
  private static final double LONGEST_GAP_DAYS = 30;

  /** Changes of antenna models and of frames move stations by less. */
  private static final double EARTHQUAKE_MM = 10;

  private final List<StationWeeks> stations;
  private final Surroundings surroundings;
  private final List<SeenStep> steps;
  private final Map<Integer, List<SeenStep>> open;
  private final double stepsADay;
  private final List<SharedEvent> events = new ArrayList<>();
  private final Map<Event, SharedEvent> joined = new HashMap<>();

  Coincidences(List<StationWeeks> stations, Surroundings surroundings, List<SeenStep> steps) {
    this.stations = stations;
    this.surroundings = surroundings;
    this.steps = steps;
    open =
        steps.stream()
            .filter(step -> Events.isLone(step.event()))
            .collect(
                Collectors.groupingBy(
                    SeenStep::station, HashMap::new, Collectors.toCollection(ArrayList::new)));
    stepsADay = steps.size() / stations.stream().mapToDouble(weeks -> 7.0 * weeks.size()).sum();
    List<SeenStep> clearestFirst =
        steps.stream().sorted(Comparator.comparingDouble(SeenStep::statistic).reversed()).toList();
    for (SeenStep step : clearestFirst) {
      String id = step.event().id();
      if (!id.isEmpty() && events.stream().noneMatch(event -> event.id().equals(id))) {
        events.add(new SharedEvent(id, step.event().mjd()));
        adopt(events.get(events.size() - 1), List.of(step));
      }
    }
    // A step that is dated well goes first, so that one in a gap can join it.
    clearestFirst.stream()
        .sorted(Comparator.comparing(step -> !isSharp(step)))
        .filter(this::isOpen)
        .forEach(this::seed);
  }

  List<SharedEvent> events() {
    return events;
  }

  /** That which a lone step turns out to be part of. */
  Optional<SharedEvent> eventOf(Event step) {
    return Optional.ofNullable(joined.get(step));
  }

  private boolean isOpen(SeenStep step) {
    return open.getOrDefault(step.station(), List.of()).contains(step);
  }

  private static boolean isSharp(SeenStep step) {
    return step.possible().days() < LONGEST_GAP_DAYS;
  }

  private void seed(SeenStep seed) {
    if (!isOpen(seed)) {
      return;
    }
    List<SeenStep> members = new ArrayList<>(List.of(seed));
    double chance = isSharp(seed) ? gather(seed.station(), seed.blurred(), members) : 1;
    boolean isShared =
        chance * steps.size() < FALSE_ALARM || (seed.relaxes() && chance < JOINING_CHANCE);
    if (!isShared && !seed.relaxes()) {
      return;
    }
    List<SeenStep> kept = isShared ? members : List.of(seed);
    SharedEvent event =
        SharedEvent.beside(
            events, isEarthquake(kept), kept.size() > 1 ? date(kept) : seed.event().mjd());
    events.add(event);
    kept.stream()
        .filter(step -> step.blurred().widened(7).holds(event.mjd()))
        .forEach(step -> join(step, event));
    adopt(event, kept);
  }

  /**
   * Adds the steps of the nearest stations, as far out as makes them least likely to be chance, and
   * returns that chance.
   */
  private double gather(int station, TimeSpan when, List<SeenStep> members) {
    double each = Math.min(0.5, stepsADay * (when.days() + 7));
    List<SeenStep> hits = new ArrayList<>();
    int asked = 0;
    int count = 0;
    double least = 1;
    for (int other :
        surroundings
            .around(station, REACH_KM)
            .filter(one -> stations.get(one).spans(when.toMjd()))
            .toArray()) {
      asked++;
      Optional<SeenStep> hit =
          open.getOrDefault(other, List.of()).stream()
              .filter(step -> isSharp(step) && step.blurred().meets(when))
              .findFirst();
      if (hit.isPresent()) {
        hits.add(hit.get());
        // The binomial tail, times the number of places at which the gathering might have stopped.
        double chance =
            hits.size() * Beta.regularizedBeta(each, hits.size(), asked - hits.size() + 1.0);
        if (chance < least) {
          least = chance;
          count = hits.size();
        }
      }
    }
    members.addAll(hits.subList(0, count));
    return least;
  }

  /** Takes in the open steps that could have its date, where their neighbours have it too. */
  private void adopt(SharedEvent event, List<SeenStep> founders) {
    Set<Integer> affected = new HashSet<>();
    founders.forEach(step -> affected.add(step.station()));
    steps.stream()
        .filter(step -> step.event().id().equals(event.id()))
        .forEach(step -> affected.add(step.station()));
    List<SeenStep> possible =
        steps.stream().filter(step -> isOpen(step) && step.blurred().holds(event.mjd())).toList();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (SeenStep step : possible) {
        if (isOpen(step)
            && surroundings
                .around(step.station(), REACH_KM)
                .filter(one -> stations.get(one).spans(event.mjd()))
                .limit(isSharp(step) ? 10 : 3)
                .anyMatch(affected::contains)
            && affected.add(step.station())) {
          join(step, event);
          grew = true;
        }
      }
    }
  }

  private void join(SeenStep step, SharedEvent event) {
    Objects.requireNonNull(open.get(step.station())).remove(step);
    joined.put(step.event(), event);
  }

  private static boolean isEarthquake(List<SeenStep> members) {
    long horizontal =
        members.stream().filter(step -> step.horizontalMm() > step.verticalMm()).count();
    return members.stream().anyMatch(SeenStep::relaxes)
        || (2 * horizontal > members.size()
            && members.stream().anyMatch(step -> step.horizontalMm() > EARTHQUAKE_MM));
  }

  /** The middle one of the days that suit most of the steps, the clear ones counting most. */
  private static double date(List<SeenStep> members) {
    TimeSpan span = members.get(0).blurred();
    DoubleUnaryOperator votes =
        day ->
            members.stream()
                .filter(step -> step.possible().fromMjd() < day && day <= step.possible().toMjd())
                .mapToDouble(step -> Math.log1p(step.statistic()))
                .sum();
    double[] days =
        DoubleStream.iterate(Math.floor(span.fromMjd()), day -> day <= span.toMjd(), day -> day + 1)
            .toArray();
    double most = Arrays.stream(days).map(votes).max().orElseThrow();
    double[] best = Arrays.stream(days).filter(day -> votes.applyAsDouble(day) == most).toArray();
    return best[best.length / 2];
  }
}
