package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.internal.station.StationWeeks;

/** A station with too few values for a search takes its earthquakes from its neighbours. */
final class Borrowing {
  private static final double NEAR_KM = 1000;

  /** So many of the nearest stations with data at an earthquake's date speak for it. */
  private static final int ASKED = 3;

  /** Several times the scatter of a campaign. */
  private static final Enu MOST_RMS_MM = new Enu(15, 15, 40);

  private final List<StationState> searched;
  private final List<Verdicts> verdicts;
  private final Surroundings surroundings;

  private Borrowing(
      List<StationState> searched, List<Verdicts> verdicts, List<StationState> others) {
    this.searched = searched;
    this.verdicts = verdicts;
    surroundings =
        new Surroundings(
            Stream.concat(searched.stream(), others.stream())
                .map(state -> state.weeks.station())
                .toList());
  }

  /** The outcome for each of the others. {@code verdicts} are those of the searched stations. */
  static List<Verdicts> of(
      List<StationState> searched, List<Verdicts> verdicts, List<StationState> others) {
    if (others.isEmpty()) {
      return List.of();
    }
    Borrowing borrowing = new Borrowing(searched, verdicts, others);
    return IntStream.range(0, others.size())
        .mapToObj(k -> borrowing.of(others.get(k), searched.size() + k))
        .toList();
  }

  private Verdicts of(StationState state, int place) {
    Verdicts own = Verdicts.unfitted(state);
    List<Event> events = new ArrayList<>(own.events());
    List<Notice> warnings = new ArrayList<>(own.warnings());
    warnings.add(
        Notice.caution(
            "not-searched",
            state.id(),
            "It has too few weeks of data to be searched for events. Its listed and potential steps are fitted as they are."));
    Set<String> taken = new HashSet<>();
    int[] nearest =
        surroundings.around(place, NEAR_KM).filter(other -> other < searched.size()).toArray();
    for (int k = 0; k < nearest.length; k++) {
      List<Event> theirs = verdicts.get(nearest[k]).events();
      for (Event step :
          Events.those(
              theirs,
              event -> Events.isStep(event) && event.isUsed() && Events.isOfEarthquake(event))) {
        long nearer =
            Arrays.stream(nearest, 0, k)
                .filter(other -> searched.get(other).weeks.spans(step.mjd()))
                .count();
        if (!state.weeks.spans(step.mjd()) || nearer >= ASKED || !taken.add(step.id())) {
          continue;
        }
        if (events.stream()
            .noneMatch(
                one ->
                    Events.isStep(one)
                        && one.isUsed()
                        && state.weeks.cannotTellApart(one.mjd(), step.mjd()))) {
          events.add(
              Events.found(state.weeks, Event.Kind.POSITION, step.mjd(), 0)
                  .withId(step.id())
                  .withCause("earthquake, as at " + step.station()));
        }
        if (theirs.stream().anyMatch(one -> Events.follows(one, step))
            && !state.isModelled(step.mjd())
            && events.stream().noneMatch(one -> Events.follows(one, step))) {
          warnings.add(
              Notice.suspect(
                  "motion-unsought",
                  state.id(),
                  "Its neighbour %s relaxes after the earthquake of %s. Its own values are too few for a search, so its velocity includes any such motion: give it --relaxation or --psd."
                      .formatted(step.station(), Mjd.toDate(step.mjd()))));
        }
      }
    }
    // The plain fit lacks all other events, so with any of them it tells nothing.
    if (events.stream().noneMatch(event -> isBeyondPlainFit(event, state.weeks))) {
      strays(state.weeks).ifPresent(warnings::add);
    }
    return new Verdicts(events, warnings);
  }

  private static boolean isBeyondPlainFit(Event event, StationWeeks weeks) {
    return event.isRelaxation() || (!Events.isListed(event) && weeks.spans(event.mjd()));
  }

  private static Optional<Notice> strays(StationWeeks weeks) {
    return IntStream.range(0, weeks.seriesCount())
        .filter(series -> weeks.residualRmsMm(series) > MOST_RMS_MM.get(weeks.component(series)))
        .boxed()
        .findFirst()
        .map(
            series ->
                Notice.suspect(
                    "motion-unsought",
                    weeks.id(),
                    "Its %s values stray by %s mm RMS, and are too few for a search. Look for a step on its plot."
                        .formatted(
                            weeks.component(series).label(),
                            Math.round(weeks.residualRmsMm(series)))));
  }
}
