package org.geocumul.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.options.CommonOptions;
import org.geocumul.table.Numbers;

/** What {@code --auto} decided, in words. */
public final class SearchFacts {
  private final List<Event> events;

  private SearchFacts(Solution solution) {
    events = solution.events().stream().map(EventEstimate::event).toList();
  }

  /** Empty unless the run searched, and has a solution. */
  public static String found(Result result) {
    return result
        .findings()
        .solution()
        .filter(solution -> result.run().request().get(CommonOptions.AUTO))
        .map(solution -> new SearchFacts(solution).describe())
        .orElse("");
  }

  private String describe() {
    List<String> parts = new ArrayList<>();
    List<Event> steps = found(event -> event.kind() == Event.Kind.POSITION);
    List<String> shaken = steps.stream().filter(Event::isOfEarthquake).map(Event::id).toList();
    String ofEarthquakes =
        " (%s in %s)"
            .formatted(shaken.size(), Numbers.count(Set.copyOf(shaken).size(), "earthquake"));
    add(parts, steps.size(), "step", shaken.isEmpty() ? "" : ofEarthquakes);
    // A logarithm and an exponential of one date are one relaxation.
    long relaxations =
        found(Event::isRelaxation).stream()
            .map(event -> List.of(event.station(), event.mjd()))
            .distinct()
            .count();
    add(parts, relaxations, "relaxation", "");
    add(
        parts,
        found(event -> event.kind() == Event.Kind.VELOCITY).size(),
        "change",
        " of velocity");
    add(
        parts,
        found(event -> event.kind() == Event.Kind.EXCLUSION).size(),
        "period",
        " to exclude");
    add(parts, count(Event.Status.PROPOSED), "listed step", " to move");
    long confirmed = count(Event.Status.CONFIRMED);
    long tested = confirmed + count(Event.Status.REJECTED);
    return (parts.isEmpty() ? "no new event" : String.join(", ", parts))
        + (tested == 0
            ? ""
            : "; it confirmed " + confirmed + " of " + Numbers.count(tested, "potential step"));
  }

  private List<Event> found(Predicate<Event> test) {
    return events.stream().filter(one -> one.status() == Event.Status.FOUND).filter(test).toList();
  }

  private long count(Event.Status status) {
    return events.stream().filter(event -> event.status() == status).count();
  }

  private static void add(List<String> parts, long count, String noun, String rest) {
    if (count > 0) {
      parts.add(Numbers.count(count, noun) + rest);
    }
  }
}
