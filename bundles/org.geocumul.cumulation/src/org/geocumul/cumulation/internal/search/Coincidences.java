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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

  /** This chance is small enough where the steps themselves look like an earthquake's. */
  private static final double JOINING_CHANCE = 0.05;

  /** A step in a longer gap may join an event, but is no evidence of one. */
  private static final double LONGEST_GAP_DAYS = 30;

  /** Changes of antenna models and of frames move stations by less. */
  private static final double EARTHQUAKE_MM = 10;

  /** At so many of its stations a relaxation is no accident. */
  private static final double RELAXING_SHARE = 0.2;

  /** An event ends where so many stations in a row, going outward, do not have it. */
  private static final int MOST_MISSES = 15;

  private static final int NEIGHBOURS = 10;
  private static final int FEWEST_IN_COMMON = 3;

  private final List<StationWeeks> stations;
  private final Surroundings surroundings;
  private final List<SeenStep> steps;
  private final Set<String> takenIds;
  private final Map<Integer, List<SeenStep>> open;
  private final double observedDays;
  private final List<SharedEvent> events = new ArrayList<>();
  private final Map<Event, SharedEvent> joined = new HashMap<>();

  Coincidences(
      List<StationWeeks> stations,
      Surroundings surroundings,
      List<SeenStep> steps,
      Set<String> takenIds) {
    this.takenIds = takenIds;
    this.stations = stations;
    this.surroundings = surroundings;
    this.steps = steps;
    open =
        steps.stream()
            .filter(step -> Events.isLone(step.event()))
            .collect(
                Collectors.groupingBy(
                    SeenStep::station, HashMap::new, Collectors.toCollection(ArrayList::new)));
    observedDays = stations.stream().mapToDouble(weeks -> 7.0 * weeks.size()).sum();
    List<SeenStep> clearestFirst =
        steps.stream().sorted(Comparator.comparingDouble(SeenStep::statistic).reversed()).toList();
    for (SeenStep step : clearestFirst) {
      String id = step.event().id();
      if (!id.isEmpty() && events.stream().noneMatch(event -> event.id().equals(id))) {
        events.add(new SharedEvent(id, step.event().mjd()));
        if (isDated(events.get(events.size() - 1))) {
          adopt(events.get(events.size() - 1), List.of(step));
        }
      }
    }
    // A step that is dated well goes first, so that one in a gap can join it.
    for (SeenStep step :
        clearestFirst.stream().sorted(Comparator.comparing(one -> !isSharp(one))).toList()) {
      if (isOpen(step)) {
        seed(step);
      }
    }
  }

  List<SharedEvent> events() {
    return events;
  }

  /**
   * Whether a list dates it, or a station without a gap there. Only then can others be tested for
   * it.
   */
  boolean isDated(SharedEvent event) {
    return steps.stream()
        .anyMatch(
            step ->
                (step.event().id().equals(event.id()) || event.equals(joined.get(step.event())))
                    && (isSharp(step) || step.event().status() != Event.Status.FOUND));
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
    List<SeenStep> kept = members(seed);
    if (kept.isEmpty()) {
      return;
    }
    double mjd =
        kept.size() > 1 && isSharp(seed)
            ? date(kept)
            : kept.stream().mapToDouble(SeenStep::mjd).min().orElseThrow();
    boolean isEarthquake = isEarthquake(kept);
    if (!isEarthquake && kept.size() < FEWEST_IN_COMMON) {
      return;
    }
    // A change in the processing reaches all regions at once.
    SharedEvent event =
        events.stream()
            .filter(
                known -> !isEarthquake && !known.isEarthquake() && Math.abs(known.mjd() - mjd) <= 7)
            .findFirst()
            .orElseGet(() -> SharedEvent.beside(events, takenIds, isEarthquake, mjd));
    if (!events.contains(event)) {
      events.add(event);
    }
    kept.stream()
        .filter(step -> step.blurred().widened(7).holds(event.mjd()))
        .forEach(step -> join(step, event));
    if (isSharp(seed)) {
      adopt(event, kept);
    }
  }

  /** The steps of the event that one step begins; none if it begins no event. */
  private List<SeenStep> members(SeenStep seed) {
    Gathering any = gather(seed, step -> true);
    if (any.chance * any.seeds < FALSE_ALARM || (seed.relaxes() && any.chance < JOINING_CHANCE)) {
      return any.members;
    }
    if (seed.isHorizontal()) {
      Gathering horizontal = gather(seed, SeenStep::isHorizontal);
      if (horizontal.chance * horizontal.seeds < JOINING_CHANCE) {
        return horizontal.members;
      }
    }
    if (!seed.relaxes()) {
      return List.of();
    }
    return isSharp(seed) ? List.of(seed) : inTheSameGap(seed);
  }

  /** With the neighbours' relaxing steps that could all have one date. */
  private List<SeenStep> inTheSameGap(SeenStep seed) {
    List<SeenStep> members = new ArrayList<>(List.of(seed));
    surroundings
        .around(seed.station(), REACH_KM)
        .limit(NEIGHBOURS)
        .boxed()
        .flatMap(other -> open.getOrDefault(other, List.of()).stream())
        .filter(SeenStep::relaxes)
        .forEach(
            step -> {
              if (members.stream().allMatch(member -> member.possible().meets(step.possible()))) {
                members.add(step);
              }
            });
    return members;
  }

  /** Steps that fall together, the chance of that, and how many steps might have begun it. */
  private record Gathering(List<SeenStep> members, double chance, long seeds) {}

  /**
   * The steps of a sort at the nearest stations, as far out as makes them least likely to be
   * chance.
   */
  private Gathering gather(SeenStep seed, Predicate<SeenStep> sort) {
    int station = seed.station();
    TimeSpan when = seed.blurred();
    long seeds = steps.stream().filter(sort).count();
    if (!isSharp(seed)) {
      return new Gathering(List.of(seed), 1, seeds);
    }
    double each = Math.min(0.5, seeds / observedDays * (when.days() + 7));
    List<SeenStep> hits = new ArrayList<>();
    int asked = 0;
    int misses = 0;
    int count = 0;
    double least = 1;
    for (int other :
        surroundings
            .around(station, REACH_KM)
            .filter(one -> stations.get(one).spans(when.toMjd()))
            .toArray()) {
      if (++misses > MOST_MISSES) {
        break;
      }
      asked++;
      Optional<SeenStep> hit =
          open.getOrDefault(other, List.of()).stream()
              .filter(step -> sort.test(step) && isSharp(step) && step.blurred().meets(when))
              .findFirst();
      if (hit.isPresent()) {
        misses = 0;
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
    return new Gathering(
        Stream.concat(Stream.of(seed), hits.stream().limit(count)).toList(), least, seeds);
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
                .limit(isSharp(step) ? NEIGHBOURS : NEIGHBOURS / 3)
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
    return RELAXING_SHARE * members.size() <= members.stream().filter(SeenStep::relaxes).count()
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
