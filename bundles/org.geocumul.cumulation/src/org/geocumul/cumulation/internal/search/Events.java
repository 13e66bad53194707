package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.StationWeeks;

/**
 * Questions about events during a search. An event's threshold is then its price. A listed one has
 * none, and one that was decided on other evidence has zero.
 */
final class Events {
  static final String EARTHQUAKE_ID = "eq-";
  static final String COMMON_ID = "common-";

  static final Comparator<Event> BY_DATE =
      Comparator.comparingDouble(Event::mjd).thenComparing(Event::kind);

  private Events() {}

  static Event found(StationWeeks weeks, Event.Kind kind, double mjd, double price) {
    return priced(Event.of(weeks.id(), kind, mjd).withStatus(Event.Status.FOUND), price);
  }

  static Event priced(Event event, double price) {
    return event.withEvidence(new Event.Evidence(Double.NaN, price));
  }

  static double price(Event event) {
    return isListed(event) ? 0 : event.evidence().threshold();
  }

  static boolean isListed(Event event) {
    return event.status() == Event.Status.LISTED;
  }

  static boolean isOptional(Event event) {
    return price(event) > 0;
  }

  static boolean isStep(Event event) {
    return event.kind() == Event.Kind.POSITION;
  }

  static boolean isStretch(Event event) {
    return event.kind() == Event.Kind.EXCLUSION;
  }

  /** Found at this station alone, so that its date is free. */
  static boolean isLone(Event event) {
    return event.status() == Event.Status.FOUND && event.id().isEmpty();
  }

  static boolean isOfEarthquake(Event event) {
    return !event.id().isEmpty() && !event.id().startsWith(COMMON_ID);
  }

  /** Whether an event is a relaxation that begins with another. */
  static boolean follows(Event relaxation, Event onset) {
    return relaxation.isRelaxation() && Math.abs(relaxation.mjd() - onset.mjd()) < 1;
  }

  /** A fit's events, each with what χ² would lose without it. */
  static List<Event> tested(EventFit fit) {
    double[] losses = fit.losses();
    return IntStream.range(0, losses.length)
        .mapToObj(
            k ->
                fit.events()
                    .get(k)
                    .withEvidence(
                        new Event.Evidence(losses[k], fit.events().get(k).evidence().threshold())))
        .toList();
  }

  static List<Event> those(List<Event> events, Predicate<Event> test) {
    return events.stream().filter(test).toList();
  }

  static List<Event> both(List<Event> first, List<Event> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
