package org.geocumul.cumulation.trajectory;

import java.util.Comparator;
import java.util.List;
import org.geocumul.api.Event;

/** The terms that a station's series should get, where their epochs determine them. */
public record AskedTerms(List<Relaxation> relaxations) {

  /** In order of time, whatever the order of the events. */
  public static AskedTerms of(List<Event> events) {
    return new AskedTerms(
        events.stream()
            .filter(event -> event.isUsed() && event.isRelaxation())
            .sorted(
                Comparator.comparingDouble(Event::mjd)
                    .thenComparing(Event::kind)
                    .thenComparingDouble(event -> event.tau().days()))
            .map(Relaxation::of)
            .toList());
  }
}
