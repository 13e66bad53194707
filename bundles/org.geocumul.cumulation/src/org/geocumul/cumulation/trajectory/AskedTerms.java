package org.geocumul.cumulation.trajectory;

import java.util.Comparator;
import java.util.List;
import org.geocumul.api.Event;
import org.geocumul.api.Regressor;

/**
 * The terms that a station's series should get, where their epochs determine them.
 *
 * @param regressors sampled like the station's rows, with more rows at the epochs of the grid
 */
public record AskedTerms(List<Relaxation> relaxations, List<Regressor> regressors) {

  /** The relaxations come in order of time, whatever the order of the events. */
  public static AskedTerms of(List<Event> events, List<Regressor> regressors) {
    return new AskedTerms(
        events.stream()
            .filter(event -> event.isUsed() && event.isRelaxation())
            .sorted(
                Comparator.comparingDouble(Event::mjd)
                    .thenComparing(Event::kind)
                    .thenComparingDouble(event -> event.tau().days()))
            .map(Relaxation::of)
            .toList(),
        regressors);
  }
}
