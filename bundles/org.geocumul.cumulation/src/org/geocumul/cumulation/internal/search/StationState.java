package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.Roughness;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.internal.station.TauFit;

/**
 * How far the search has come at one station. It holds no fit, since all stations' are kept at
 * once. One thread at a time may change it.
 */
final class StationState {
  private static final Pattern MAGNITUDE =
      Pattern.compile("\\bM[a-zA-Z]{0,2} ?=? ?(\\d(?:\\.\\d)?)\\b");

  /** A search needs so many more weeks than terms to tell events from noise. */
  private static final int LEAST_FREEDOM = 20;

  final StationWeeks weeks;
  final Prices prices;

  /** The station's events as they came, but for exclusions. */
  final List<Event> given;

  /** Those that its trajectory has. */
  final List<Event> fitted = new ArrayList<>();

  /** The stretches that are left out for good. */
  final List<Event> spoilt = new ArrayList<>();

  /** Weekly values that are left out because a relaxation begins in their week. */
  final List<Event> astride = new ArrayList<>();

  /** What catalogues and neighbours suggest, each at its price; the likeliest first. */
  final List<Event> offered = new ArrayList<>();

  /** What the network has shown of each earthquake's relaxation, by id. */
  final Map<String, RelaxationLaw> laws = new HashMap<>();

  /** Of its noise as it is, and of what remains once its neighbours' is taken out. */
  NoiseColours ownColours;

  NoiseColours unsharedColours;

  private final Observations all;
  private final List<Double> modelledMjd;

  /** With {@code searching}, potential steps are offered; without it they are fitted. */
  StationState(StationWeeks weeks, List<Event> given, List<Double> modelledMjd, boolean searching) {
    this.modelledMjd = modelledMjd;
    this.weeks = weeks;
    this.given = given;
    prices = Prices.of(weeks);
    all = Observations.of(weeks);
    ownColours = NoiseColours.guess(weeks);
    unsharedColours = ownColours;
    Predicate<Event> isTested = event -> searching && isTestable(event, weeks);
    given.stream()
        .filter(isTested)
        .sorted(Comparator.comparingDouble(StationState::magnitude).reversed())
        .forEach(
            event -> {
              if (offered.stream().noneMatch(greater -> hides(greater, event))) {
                offered.add(Events.priced(event, prices.potential()));
              }
            });
    given.stream()
        .filter(
            isTested
                .negate()
                .and(Event::isUsed)
                .and(event -> event.isRelaxation() || weeks.spans(event.mjd())))
        .map(event -> withSomeTau(event).withStatus(Event.Status.LISTED))
        .distinct()
        .forEach(fitted::add);
    if (searching) {
      spoilt.addAll(Roughness.stretches(weeks));
    }
  }

  static boolean isTestable(Event event, StationWeeks weeks) {
    return event.status() == Event.Status.POTENTIAL
        && Events.isStep(event)
        && weeks.spans(event.mjd());
  }

  static boolean lacksTau(Event event) {
    return event.isRelaxation() && Double.isNaN(event.tau().days());
  }

  /** A relaxation that lacks a time gets the usual one of its shape. */
  static Event withSomeTau(Event event) {
    return lacksTau(event)
        ? TauFit.withDays(event, TauFit.Prior.usual(event.kind()).days())
        : event;
  }

  /** An aftershock would else take the part of a step that the week of the earthquake lacks. */
  private boolean hides(Event greater, Event other) {
    return weeks.cannotTellApart(greater.mjd(), other.mjd())
        || (magnitude(greater) > magnitude(other)
            && weeks.rowAstride(greater.mjd()).stream()
                .anyMatch(
                    row -> other.mjd() > greater.mjd() && weeks.rowFrom(other.mjd()) <= row + 1));
  }

  /** Of several earthquakes between two values, the step is put down to the greatest. */
  private static double magnitude(Event event) {
    return MAGNITUDE
        .matcher(event.cause())
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .max()
        .orElse(0);
  }

  String id() {
    return weeks.id();
  }

  boolean hasEnough() {
    return observations().freedom() >= LEAST_FREEDOM;
  }

  Criterion criterion(double strictness) {
    return new Criterion(this, strictness);
  }

  /** With the spoilt stretches too. */
  Observations allObservations() {
    return all;
  }

  List<Event> leftOut() {
    return Events.both(spoilt, astride);
  }

  Observations observations() {
    return all.without(leftOut());
  }

  /** In place of its events. A mean across a step would pass for a relaxation of a day or two. */
  void keep(List<Event> events) {
    fitted.clear();
    fitted.addAll(events);
    for (Event event : Events.those(events, criterion(1)::hasFreeTau)) {
      weeks.rowAstride(event.mjd()).stream()
          .mapToObj(row -> Dating.stretch(weeks, row, row).withCause(Stretches.ASTRIDE))
          .filter(week -> !astride.contains(week))
          .forEach(astride::add);
    }
  }

  /** On the station's own data. */
  EventFit fit() {
    List<Event> events = List.copyOf(fitted);
    return EventFit.of(new StationNoise(observations(), ownColours, events), events);
  }

  /**
   * The same without a random walk, which would take up a slow relaxation that is not yet fitted.
   */
  EventFit steadyFit() {
    List<Event> events = List.copyOf(fitted);
    NoiseColours colours =
        ownColours.hasWalk() ? ownColours.refit(observations(), events, false) : ownColours;
    return EventFit.of(new StationNoise(observations(), colours, events), events);
  }

  /** Whether a known post-seismic model of its starts within a week of an epoch. */
  boolean isModelled(double mjd) {
    return modelledMjd.stream().anyMatch(start -> Math.abs(start - mjd) < 7);
  }

  /** Whether one of its steps has no more than one week's value between it and an epoch. */
  boolean stepsBeside(double mjd) {
    List<Event> stretches = Events.both(spoilt, Events.those(fitted, Events::isStretch));
    IntPredicate isUsed =
        row ->
            stretches.stream()
                .noneMatch(one -> one.mjd() <= weeks.mjd(row) && weeks.mjd(row) < one.endMjd());
    return fitted.stream()
        .filter(Events::isStep)
        .anyMatch(
            step ->
                IntStream.range(
                            weeks.rowFrom(Math.min(mjd, step.mjd())),
                            weeks.rowFrom(Math.max(mjd, step.mjd())))
                        .filter(isUsed)
                        .limit(2)
                        .count()
                    < 2);
  }

  /** Its step of a shared event. */
  Optional<Event> step(String id) {
    return fitted.stream()
        .filter(event -> Events.isStep(event) && event.id().equals(id))
        .findFirst();
  }

  /** The same as it has it, or as its catalogue has it, or else as if it had been found. */
  Event stepFor(SharedEvent shared) {
    return step(shared.id())
        .or(
            () ->
                offered.stream()
                    .filter(event -> Events.isStep(event) && event.id().equals(shared.id()))
                    .findFirst())
        .orElseGet(
            () -> Events.found(weeks, Event.Kind.POSITION, shared.mjd(), 0).withId(shared.id()));
  }

  /** Into its fitted or its offered events, in place of the one of that kind and id. */
  static void put(List<Event> events, Event event) {
    Predicate<Event> isSame =
        other ->
            other.kind() == event.kind()
                && other.id().equals(event.id())
                && other.mjd() == event.mjd();
    events.replaceAll(other -> isSame.test(other) ? event : other);
    if (!events.contains(event)) {
      events.add(event);
    }
  }
}
