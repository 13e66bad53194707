package org.geocumul.analysis;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;

/** Tells the events of earthquakes from others, although a listed one keeps its list's cause. */
public record EarthquakeIds(Set<String> ids) {
  static final EarthquakeIds NONE = new EarthquakeIds(Set.of());

  static EarthquakeIds of(Solution solution) {
    Set<String> ids = new HashSet<>();
    solution.earthquakes().forEach(earthquake -> ids.add(earthquake.id()));
    solution.events().stream()
        .map(EventEstimate::event)
        .filter(event -> NONE.caused(event) || event.id().startsWith("eq-"))
        .forEach(event -> ids.add(event.id()));
    ids.remove("");
    return new EarthquakeIds(Set.copyOf(ids));
  }

  public boolean caused(Event event) {
    return ids.contains(event.id())
        || event.cause().toLowerCase(Locale.ROOT).startsWith("earthquake");
  }
}
