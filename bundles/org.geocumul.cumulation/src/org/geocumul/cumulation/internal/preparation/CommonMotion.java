package org.geocumul.cumulation.internal.preparation;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Acceleration;
import org.geocumul.cumulation.trajectory.Determinacy;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.Term;

/**
 * Refuses a relaxation or an acceleration that the epochs' transformations could take up. A datum
 * of no net motion would hide the real motion of an earthquake, so other stations must show it.
 */
final class CommonMotion {
  private CommonMotion() {}

  static void requireStationsWithout(
      List<PreparedStation> stations, List<Event> events, Settings.Helmert helmert) {
    int fewest = helmert == Settings.Helmert.T ? 1 : 3;
    String need =
        ("--helmert %s needs %s with data at that time and without it, since the epochs'"
                + " transformations could take up what all share.")
            .formatted(helmert, fewest == 1 ? "a station" : fewest + " stations");
    for (PreparedStation station : stations) {
      for (Relaxation term : station.termsOf(Relaxation.class)) {
        Predicate<PreparedStation> lacks =
            other ->
                other.termsOf(Relaxation.class).stream()
                    .noneMatch(one -> term.startsNear(one.startMjd()));
        if (!isShown(term, stations.stream().filter(lacks), fewest)) {
          long relaxing = stations.stream().filter(lacks.negate()).count();
          throw new InputException(
              wasFound(term, events)
                  ? ("--auto found post-seismic motion from %s at %s of the %s stations, %s among"
                          + " them. It cannot be told from a motion of the frame: %s Use --helmert"
                          + " none, add distant stations, or end the data before it with --to.")
                      .formatted(
                          Mjd.toDate(term.startMjd()),
                          relaxing,
                          stations.size(),
                          station.id(),
                          need)
                  : ("The relaxation of %s at %s cannot be told from a motion of the frame: %s Add"
                          + " distant stations, give known models with --psd, or use --helmert none.")
                      .formatted(Mjd.toDate(term.startMjd()), station.id(), need));
        }
      }
      for (Acceleration term : station.termsOf(Acceleration.class)) {
        if (!term.needsDatum() && !isShown(term, stations.stream(), fewest)) {
          throw new InputException(
              ("The acceleration of %s cannot be told from one of the frame: %s Name fewer"
                      + " stations, or give --acceleration '*': the datum then fixes their mean.")
                  .formatted(station.id(), need));
        }
      }
    }
  }

  private static boolean wasFound(Relaxation term, List<Event> events) {
    return events.stream()
        .anyMatch(
            one -> one.isRelaxation() && one.status().isFound() && term.startsNear(one.mjd()));
  }

  /** Whether enough of these stations could determine the term beside their own. */
  private static boolean isShown(Term term, Stream<PreparedStation> stations, int fewest) {
    Predicate<PreparedSeries> shows = one -> Determinacy.admits(one.mjd(), one.trajectory(), term);
    return stations
            .filter(one -> one.series().size() == 3 && one.series().stream().allMatch(shows))
            .limit(fewest)
            .count()
        == fewest;
  }
}
