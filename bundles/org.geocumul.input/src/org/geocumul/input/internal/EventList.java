package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geocumul.api.Event;
import org.geocumul.input.text.EarthquakeNames;

/** One station's events, while those of several lists and options are put together. */
final class EventList {
  private static final Pattern NO_CAUSE = Pattern.compile("(?i)\\W*(unknown)?\\W*");
  private static final Comparator<Event> ORDER =
      Comparator.comparingDouble(Event::mjd)
          .thenComparing(Event::kind)
          .thenComparingDouble(Event::endMjd)
          .thenComparingDouble(event -> event.tau().days());
  private static final Comparator<Event> BY_EARTHQUAKE =
      Comparator.comparing(Event::isOfEarthquake)
          .thenComparing(event -> !event.id().isEmpty())
          .thenComparingDouble(event -> EarthquakeNames.magnitudeIn(event.cause()));
  private static final Comparator<String> MAIN_SHOCK_FIRST =
      Comparator.comparingDouble(EarthquakeNames::magnitudeIn)
          .reversed()
          .thenComparing(Comparator.naturalOrder());

  private final List<Event> events = new ArrayList<>();
  private final List<Event> rejected = new ArrayList<>();

  void add(Event event) {
    events.add(event);
  }

  /**
   * Adds a catalogue's steps, unless a list has them already. A listed event of that time with no
   * known cause is taken for the earthquake's.
   */
  void addPotential(EarthquakeCatalogue.Steps steps, Predicate<Event> isWanted) {
    events.removeIf(one -> isPotential(one) && steps.hidden().contains(one.id()));
    for (Event step : steps.events().stream().filter(isWanted).toList()) {
      if (events.stream().noneMatch(one -> isStep(one) && one.id().equals(step.id()))) {
        events.replaceAll(
            one ->
                isUnexplained(one) && EventTimes.agree(one.mjd(), step.mjd())
                    ? one.withId(step.id()).withMjd(step.mjd())
                    : one);
        events.add(step);
      }
    }
  }

  /** Drops the potential steps that another list has more firmly, or with the time of day. */
  void dropDoubles() {
    List<Event> steps = events.stream().filter(one -> isStep(one) && one.isUsed()).toList();
    events.removeIf(
        one ->
            isStep(one)
                && isPotential(one)
                && steps.stream().anyMatch(other -> covers(other, one)));
  }

  /** A list of days cannot tell a day's earthquakes apart, so the largest stands for them all. */
  private static boolean covers(Event step, Event potential) {
    boolean isEarthquake = step.isOfEarthquake();
    if (step.mjd() == potential.mjd()
        || !EventTimes.agree(step.mjd(), potential.mjd())
        || isEarthquake != potential.isOfEarthquake()) {
      return false;
    }
    if (!isPotential(step)) {
      return !isEarthquake || EventTimes.isBareDay(potential.mjd());
    }
    return EventTimes.isBareDay(potential.mjd())
        && EarthquakeNames.magnitudeIn(step.cause())
            >= EarthquakeNames.magnitudeIn(potential.cause());
  }

  /** An earlier run's rejection holds for the same potential step of any list. */
  void dropRejected() {
    events.stream().filter(one -> !one.isUsed()).forEach(rejected::add);
    events.removeAll(rejected);
    for (Event verdict : rejected) {
      events.removeIf(
          one ->
              isPotential(one)
                  && one.kind() == verdict.kind()
                  && (one.mjd() == verdict.mjd()
                      || (!one.id().isEmpty() && one.id().equals(verdict.id()))));
    }
  }

  boolean hasRejected() {
    return !rejected.isEmpty();
  }

  /** Those that a table switches off, and that another list or an option gives firmly. */
  List<Event> overruled() {
    return rejected.stream()
        .filter(
            off ->
                events.stream().anyMatch(one -> one.kind() == off.kind() && one.mjd() == off.mjd()))
        .toList();
  }

  /** Of that day's steps, the one at the given time, or else that of the largest earthquake. */
  Optional<Event> stepOn(double mjd) {
    return events.stream()
        .filter(one -> isStep(one) && EventTimes.isSameDay(one.mjd(), mjd))
        .max(
            Comparator.comparing((Event one) -> EventTimes.agree(one.mjd(), mjd))
                .thenComparing(BY_EARTHQUAKE)
                .thenComparing(one -> !EventTimes.isBareDay(one.mjd())));
  }

  /** A relaxation time that an option gives replaces those of the lists. */
  void dropRelaxations(Event.Kind kind, double mjd) {
    events.removeIf(one -> one.kind() == kind && one.mjd() == mjd);
  }

  /** In order of time. One that is listed several times is given once, with all its causes. */
  List<Event> merged() {
    Map<Event, List<Event>> alike = new TreeMap<>(ORDER);
    events.stream()
        .filter(one -> !isAwaitingKnownTau(one))
        .forEach(one -> alike.computeIfAbsent(one, key -> new ArrayList<>()).add(one));
    return alike.values().stream().map(EventList::merge).toList();
  }

  /** Else a run's events, given back beside its options, would have each relaxation twice. */
  private boolean isAwaitingKnownTau(Event event) {
    return event.isRelaxation()
        && Double.isNaN(event.tau().days())
        && events.stream()
            .filter(one -> one.kind() == event.kind() && one.mjd() == event.mjd())
            .anyMatch(one -> one.tau().days() > 0);
  }

  private static Event merge(List<Event> alike) {
    List<String> causes =
        alike.stream()
            .map(Event::cause)
            .filter(cause -> !cause.isEmpty())
            .distinct()
            .sorted(MAIN_SHOCK_FIRST)
            .toList();
    Event best = alike.stream().max(BY_EARTHQUAKE).orElseThrow();
    return best.withStatus(
            alike.stream().allMatch(EventList::isPotential)
                ? Event.Status.POTENTIAL
                : Event.Status.LISTED)
        .withCause(String.join("; ", causes).replaceAll("\\p{Cc}", " "));
  }

  private static boolean isStep(Event event) {
    return event.kind() == Event.Kind.POSITION;
  }

  private static boolean isPotential(Event event) {
    return event.status() == Event.Status.POTENTIAL;
  }

  private static boolean isUnexplained(Event event) {
    return event.kind() != Event.Kind.EXCLUSION
        && event.id().isEmpty()
        && NO_CAUSE.matcher(event.cause()).matches();
  }
}
