package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.prepared.PostSeismic;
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

  private final Network network;
  private final Workers workers;
  private final boolean isSearch;
  private final PostSeismic models;

  /** By station, but for exclusions. */
  private final Map<String, List<Event>> given;

  private EventCompletion(Network network, boolean isSearch, Workers workers) {
    this.network = network;
    this.isSearch = isSearch;
    this.workers = workers;
    given =
        network.events().stream()
            .filter(event -> !Events.isStretch(event))
            .collect(
                Collectors.groupingBy(
                    Event::station, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    models = new PostSeismic(network);
    if (isSearch) {
      network.series().forEach(series -> suggestModelledSteps(series.station().id()));
    }
  }

  public static boolean isNeeded(Network network, Settings settings) {
    return settings.auto()
        || network.events().stream()
            .anyMatch(event -> event.isUsed() && StationState.lacksTau(event));
  }

  public static Completed complete(
      Network network, Settings settings, Workers workers, Progress progress) {
    EventCompletion completion = new EventCompletion(network, settings.auto(), workers);
    Stages stages = new Stages(progress);
    List<StationState> states = completion.survey(settings, List.of(), stages.next("", 0.1));
    if (settings.auto() && settings.helmert() != Settings.Helmert.NONE) {
      // A step that the alignment does not know leaks into every other station.
      states =
          completion.survey(
              settings, completion.plainSteps(states, stages.next("", 0.2)), stages.next("", 0.1));
    }
    List<Verdicts> verdicts =
        settings.auto()
            ? completion.search(states, stages.rest("Searching for events"))
            : completion.time(states, stages.rest(""));
    List<Event> events = new ArrayList<>(Events.those(network.events(), Events::isStretch));
    verdicts.forEach(one -> events.addAll(one.events()));
    Set<String> seen = states.stream().map(StationState::id).collect(Collectors.toSet());
    completion.given.forEach(
        (station, own) -> {
          if (!seen.contains(station)) {
            own.stream().map(StationState::withSomeTau).forEach(events::add);
          }
        });
    events.sort(Comparator.comparing(Event::station).thenComparing(Events.BY_DATE));
    return new Completed(
        network.withEvents(events),
        verdicts.stream().flatMap(one -> one.warnings().stream()).toList());
  }

  /**
   * The stations to work on, with their outliers: after an unlisted step, all values would be such.
   */
  private List<StationState> survey(Settings settings, List<Event> steps, Progress progress) {
    List<Event> firm =
        Events.those(
            network.events(),
            event ->
                !event.isRelaxation() && !(isSearch && event.status() == Event.Status.POTENTIAL));
    Settings asGiven =
        settings.toBuilder()
            .auto(false)
            .sampling(Settings.Sampling.NATIVE)
            .outlierSigmas(Double.POSITIVE_INFINITY)
            .build();
    PreparedNetwork prepared =
        Preparation.prepare(
            network.withEvents(Events.both(firm, steps)), asGiven, workers, progress);
    return workers.map(
        prepared.members().stream()
            .filter(
                station -> isSearch || givenAt(station).stream().anyMatch(StationState::lacksTau))
            .toList(),
        station ->
            new StationState(
                new StationWeeks(station, prepared.stepDays()),
                givenAt(station),
                modelledMjd(station.id()),
                isSearch));
  }

  private List<Event> plainSteps(List<StationState> states, Progress progress) {
    return workers
        .map(
            states.stream().filter(StationState::hasEnough).toList(),
            state -> {
              progress.checkCancelled();
              StationSearch.plain(state);
              return Events.those(
                  state.fitted, event -> Events.isStep(event) && !Events.isListed(event));
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Double> modelledMjd(String station) {
    return models.termsOf(station).stream()
        .map(PostSeismicTerm::eventMjd)
        .distinct()
        .sorted()
        .toList();
  }

  /** A known model dates its earthquake better than the data do. */
  private void suggestModelledSteps(String station) {
    List<Event> own = given.computeIfAbsent(station, key -> new ArrayList<>());
    for (double mjd : modelledMjd(station)) {
      if (own.stream()
          .noneMatch(event -> Events.isStep(event) && Math.abs(event.mjd() - mjd) < 1)) {
        own.add(
            Event.of(station, Event.Kind.POSITION, mjd)
                .withStatus(Event.Status.POTENTIAL)
                .withId(Events.EARTHQUAKE_ID + Mjd.toDate(mjd))
                .withCause("earthquake of its post-seismic model"));
      }
    }
  }

  private List<Event> givenAt(PreparedStation station) {
    return given.getOrDefault(station.id(), List.of());
  }

  private List<Verdicts> search(List<StationState> states, Progress progress) {
    List<StationState> rich = states.stream().filter(StationState::hasEnough).toList();
    List<StationState> poor = states.stream().filter(state -> !state.hasEnough()).toList();
    Set<String> ids =
        Stream.concat(
                network.events().stream().map(Event::id),
                network.earthquakes().stream().map(Earthquake::id))
            .collect(Collectors.toSet());
    List<Verdicts> searched = NetworkSearch.run(rich, ids, workers, progress);
    return Stream.concat(searched.stream(), Borrowing.of(rich, searched, poor).stream()).toList();
  }

  private List<Verdicts> time(List<StationState> states, Progress progress) {
    return workers.map(
        states,
        state -> {
          progress.checkCancelled();
          if (!state.hasEnough()) {
            return Verdicts.unfitted(state);
          }
          StationSearch.time(state);
          return Verdicts.timed(state);
        });
  }
}
