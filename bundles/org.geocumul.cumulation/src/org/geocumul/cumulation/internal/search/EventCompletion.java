package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.linalg.Workers;

/**
 * Makes a network's events ready to be solved with: searches for more if the settings ask for that,
 * and gives every relaxation a time. What it returns needs no completing.
 */
public final class EventCompletion {
  /** A network with its final events. */
  public record Completed(Network network, List<Notice> warnings) {}

  private EventCompletion() {}

  public static boolean isNeeded(Network network, Settings settings) {
    return settings.auto()
        || network.events().stream()
            .anyMatch(event -> event.isUsed() && StationState.lacksTau(event));
  }

  public static Completed complete(
      Network network, Settings settings, Workers workers, Progress progress) {
    Stages stages = new Stages(progress);
    boolean auto = settings.auto();
    Predicate<Event> isFirm =
        event -> !event.isRelaxation() && !(auto && event.status() == Event.Status.POTENTIAL);
    // Outliers stay: after an unlisted step, all that follows would be one.
    Settings asGiven =
        settings.toBuilder()
            .auto(false)
            .sampling(Settings.Sampling.NATIVE)
            .outlierSigmas(Double.POSITIVE_INFINITY)
            .build();
    PreparedNetwork survey =
        Preparation.prepare(
            network.withEvents(Events.those(network.events(), isFirm)),
            asGiven,
            workers,
            stages.next("", 0.1));
    Map<String, List<Event>> open =
        network.events().stream()
            .filter(event -> !Events.isStretch(event))
            .collect(Collectors.groupingBy(Event::station, TreeMap::new, Collectors.toList()));
    Function<PreparedStation, List<Event>> given =
        station -> open.getOrDefault(station.id(), List.of());
    List<PreparedStation> wanted =
        survey.members().stream()
            .filter(
                station -> auto || given.apply(station).stream().anyMatch(StationState::lacksTau))
            .toList();
    List<StationState> states =
        workers
            .map(
                wanted,
                station ->
                    new StationState(
                        new StationWeeks(station, survey.stepDays()), given.apply(station), auto))
            .stream()
            .filter(StationState::hasEnough)
            .toList();
    List<Verdicts> verdicts =
        new ArrayList<>(
            auto
                ? NetworkSearch.run(
                    states, ids(network), workers, stages.rest("Searching for events"))
                : workers.map(
                    states,
                    state -> {
                      progress.checkCancelled();
                      StationSearch.time(state);
                      return Verdicts.timed(state);
                    }));
    wanted.forEach(station -> open.putIfAbsent(station.id(), List.of()));
    states.forEach(state -> open.remove(state.id()));
    Set<String> surveyed = wanted.stream().map(PreparedStation::id).collect(Collectors.toSet());
    open.forEach(
        (station, events) ->
            verdicts.add(Verdicts.unfitted(station, events, auto && surveyed.contains(station))));
    List<Event> events = new ArrayList<>(Events.those(network.events(), Events::isStretch));
    verdicts.forEach(one -> events.addAll(one.events()));
    events.sort(Comparator.comparing(Event::station).thenComparing(Events.BY_DATE));
    return new Completed(
        network.withEvents(events),
        verdicts.stream().flatMap(one -> one.warnings().stream()).toList());
  }

  private static Set<String> ids(Network network) {
    return Stream.concat(
            network.events().stream().map(Event::id),
            network.earthquakes().stream().map(Earthquake::id))
        .collect(Collectors.toSet());
  }
}
