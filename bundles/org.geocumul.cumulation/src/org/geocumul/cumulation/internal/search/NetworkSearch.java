package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.geocumul.api.Event;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.linalg.Workers;

/** Searches each station alone, then twice again with what the others have shown. */
final class NetworkSearch {
  private final List<StationState> states;
  private final Surroundings surroundings;
  private final Set<String> listedIds;
  private final Workers workers;

  private NetworkSearch(List<StationState> states, Set<String> listedIds, Workers workers) {
    this.states = states;
    this.listedIds = listedIds;
    this.workers = workers;
    surroundings = new Surroundings(states.stream().map(state -> state.weeks.station()).toList());
  }

  /** The outcome for each station, in their order. */
  static List<Verdicts> run(
      List<StationState> states, Set<String> listedIds, Workers workers, Progress progress) {
    return new NetworkSearch(states, listedIds, workers).run(new Stages(progress));
  }

  private List<Verdicts> run(Stages stages) {
    each(stages.next("", 0.4), station -> StationSearch.alone(states.get(station)));
    share(false);
    List<Set<Event>> before = places();
    SharedNoise first = sharedNoise();
    each(
        stages.next("", 0.35),
        station ->
            StationSearch.among(
                states.get(station), first.columns(station, states.get(station).weeks)));
    share(true);

    List<Set<Event>> after = places();
    SharedNoise second = sharedNoise();
    Verdicts[] verdicts = new Verdicts[states.size()];
    each(
        stages.rest(""),
        station -> {
          StationState state = states.get(station);
          List<List<double[]>> columns = second.columns(station, state.weeks);
          if (!after.get(station).equals(before.get(station))
              || state.fitted.stream().anyMatch(Event::isRelaxation)) {
            StationSearch.among(state, columns);
          }
          Optional<Notice> doubt = HiddenBends.add(state, columns);
          verdicts[station] = Verdicts.of(state, columns);
          doubt.ifPresent(verdicts[station].warnings()::add);
        });
    return List.of(verdicts);
  }

  private List<Set<Event>> places() {
    return states.stream()
        .map(state -> StationSearch.places(Events.both(state.fitted, state.offered)))
        .toList();
  }

  private void each(Progress progress, IntConsumer task) {
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        states.size(),
        station -> {
          progress.checkCancelled();
          task.accept(station);
          progress.advance((double) done.incrementAndGet() / states.size());
        });
  }

  private SharedNoise sharedNoise() {
    return new SharedNoise(
        workers.map(states, state -> SharedNoise.residualsOf(state.fit())), surroundings);
  }

  /** Gives steps that fall together one date and one id, and takes them to the stations around. */
  private void share(boolean isLast) {
    record Seen(List<SeenStep> steps, Map<Long, double[]> sigmas) {}
    List<Seen> seen =
        workers.map(
            states.size(),
            station -> {
              StationState state = states.get(station);
              if (!isLast) {
                SeenStep.of(station, state.fit(), state)
                    .forEach(step -> SharedRelaxations.tryLone(state, step));
              }
              EventFit fit = state.fit();
              return new Seen(
                  SeenStep.of(station, fit, state), isLast ? FaintSteps.sigmasOf(fit) : Map.of());
            });
    Coincidences coincidences =
        new Coincidences(
            states.stream().map(state -> state.weeks).toList(),
            surroundings,
            seen.stream().flatMap(one -> one.steps.stream()).toList(),
            listedIds);
    states.forEach(state -> join(state, coincidences));
    List<SharedEvent> events = new ArrayList<>(coincidences.events());
    List<FaintSteps.Faint> faint =
        FaintSteps.find(seen.stream().map(Seen::sigmas).toList(), surroundings, workers);
    events.sort(Comparator.comparing(event -> !event.isEarthquake()));
    SharedSteps.spread(
        states, events.stream().filter(coincidences::isDated).toList(), surroundings, workers);
    faint.forEach(one -> add(one, events));
    SharedRelaxations.spread(states, events, surroundings, workers);
  }

  private static void join(StationState state, Coincidences coincidences) {
    for (Event step : List.copyOf(state.fitted)) {
      coincidences
          .eventOf(step)
          .filter(shared -> state.weeks.spans(shared.mjd()))
          .ifPresent(
              shared ->
                  state.fitted.replaceAll(
                      event ->
                          event.equals(step)
                                  || (Events.follows(event, step) && Events.isLone(event))
                              ? event.withMjd(shared.mjd()).withId(shared.id())
                              : event));
    }
  }

  /** Near an event that is known, it is what that one's fringe left, and takes its date. */
  private void add(FaintSteps.Faint faint, List<SharedEvent> events) {
    SharedEvent event =
        events.stream()
            .filter(known -> Math.abs(known.mjd() - faint.mjd()) < 15)
            .filter(
                known ->
                    !known.isEarthquake()
                        || faint.stations().stream()
                            .anyMatch(
                                station ->
                                    SharedSteps.isNear(known, station, states, surroundings)))
            .findFirst()
            .orElseGet(() -> SharedEvent.beside(events, listedIds, false, faint.mjd()));
    if (!events.contains(event)) {
      events.add(event);
    }
    for (int station : faint.stations()) {
      StationState state = states.get(station);
      if (state.weeks.spans(event.mjd()) && !state.stepsBeside(event.mjd())) {
        state.fitted.add(Events.priced(state.stepFor(event), 0));
      }
    }
  }
}
