package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.internal.station.StationWeeks;

/** A station with too few values for a search takes its earthquakes from its neighbours. */
final class Borrowing {
  private static final double NEAR_KM = 1000;

  /** So many of the nearest stations with data at an earthquake's date speak for it. */
  private static final int ASKED = 3;

  private Borrowing() {}

  /**
   * The steps that each of the last stations should have, with a warning for each.
   *
   * @param stations those that were searched, then the others
   * @param verdicts of those that were searched
   * @param given the events that the others have already
   */
  static Verdicts of(List<StationWeeks> stations, List<Verdicts> verdicts, List<Event> given) {
    List<Event> events = new ArrayList<>();
    List<Notice> warnings = new ArrayList<>();
    if (stations.size() == verdicts.size()) {
      return new Verdicts(events, warnings);
    }
    Surroundings surroundings =
        new Surroundings(stations.stream().map(StationWeeks::station).toList());
    for (int station = verdicts.size(); station < stations.size(); station++) {
      StationWeeks weeks = stations.get(station);
      List<Integer> nearest =
          surroundings
              .around(station, NEAR_KM)
              .filter(other -> other < verdicts.size())
              .boxed()
              .toList();
      Set<String> taken = new HashSet<>();
      for (int k = 0; k < nearest.size(); k++) {
        List<Integer> nearer = nearest.subList(0, k);
        List<Event> theirs = verdicts.get(nearest.get(k)).events();
        for (Event step :
            Events.those(
                theirs,
                event ->
                    Events.isStep(event)
                        && event.isUsed()
                        && Events.isOfEarthquake(event)
                        && weeks.spans(event.mjd()))) {
          if (nearer.stream().filter(other -> stations.get(other).spans(step.mjd())).count()
                  >= ASKED
              || !taken.add(step.id())) {
            continue;
          }
          if (given.stream()
              .noneMatch(
                  own ->
                      own.station().equals(weeks.id())
                          && Events.isStep(own)
                          && own.isUsed()
                          && weeks.cannotTellApart(own.mjd(), step.mjd()))) {
            events.add(
                Events.found(weeks, Event.Kind.POSITION, step.mjd(), 0)
                    .withId(step.id())
                    .withCause("earthquake, as at " + step.station()));
          }
          if (theirs.stream().anyMatch(event -> Events.follows(event, step))
              && given.stream()
                  .noneMatch(
                      own -> own.station().equals(weeks.id()) && Events.follows(own, step))) {
            warnings.add(
                Notice.suspect(
                    "relaxation-unsought",
                    weeks.id(),
                    "Its neighbour %s relaxes after the earthquake of %s. Its own values are too few for a search, so its velocity includes any such motion: give it --relaxation or --psd."
                        .formatted(step.station(), Mjd.toDate(step.mjd()))));
          }
        }
      }
    }
    return new Verdicts(events, warnings);
  }
}
