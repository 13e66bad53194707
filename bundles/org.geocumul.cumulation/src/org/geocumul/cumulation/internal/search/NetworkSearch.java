package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.geocumul.api.Event;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Workers;

/** Searches each station alone, then twice again with what the others have shown. */
final class NetworkSearch {
  private static final int PASSES = 2;

  private final Surroundings surroundings;
  private final Workers workers;
  private List<StationState> states;

  private NetworkSearch(List<StationState> states, Workers workers) {
    this.states = states;
    this.workers = workers;
    surroundings = new Surroundings(states.stream().map(state -> state.weeks().station()).toList());
  }

  /** The outcome for each station, in their order. */
  static List<Verdicts> run(List<StationState> start, Workers workers, Progress progress) {
    NetworkSearch search = new NetworkSearch(start, workers);
    Stages stages = new Stages(progress);
    search.states =
        search.each(stages.next("", 0.45), station -> StationSearch.alone(start.get(station)));
    for (int pass = 0; pass < PASSES; pass++) {
      search.share();
      SharedNoise noise = search.sharedNoise();
      search.states =
          search.each(
              stages.next("", 0.25),
              station -> {
                StationState state = search.states.get(station);
                return StationSearch.among(state, noise.columns(station, state.weeks()));
              });
    }
    SharedNoise noise = search.sharedNoise();
    return search.each(
        stages.rest(""),
        station -> {
          StationState state = search.states.get(station);
          return Verdicts.of(state, noise.columns(station, state.weeks()));
        });
  }

  private <T> List<T> each(Progress progress, IntFunction<T> task) {
    AtomicInteger done = new AtomicInteger();
    return workers.map(
        states.size(),
        station -> {
          progress.checkCancelled();
          T result = task.apply(station);
          progress.advance((double) done.incrementAndGet() / states.size());
          return result;
        });
  }

  private SharedNoise sharedNoise() {
    return new SharedNoise(
        workers.map(states, state -> SharedNoise.residualsOf(state.fit())), surroundings);
  }

  /** Gives steps that fall together one date and one id, and offers them to the stations around. */
  private void share() {
    List<SeenStep> steps =
        workers
            .map(states.size(), station -> SeenStep.of(station, states.get(station).fit()))
            .stream()
            .flatMap(List::stream)
            .toList();
    Coincidences coincidences =
        new Coincidences(states.stream().map(StationState::weeks).toList(), surroundings, steps);
    states = states.stream().map(state -> joined(state, coincidences)).toList();
    states = Spread.of(states, coincidences.events(), surroundings, workers);
  }

  private static StationState joined(StationState state, Coincidences coincidences) {
    List<Event> fitted = new ArrayList<>(state.fitted());
    for (Event step : state.fitted()) {
      coincidences
          .eventOf(step)
          .filter(shared -> state.weeks().spans(shared.mjd()))
          .ifPresent(
              shared ->
                  fitted.replaceAll(
                      event ->
                          event.equals(step)
                                  || (Events.follows(event, step) && Events.isLone(event))
                              ? event.withMjd(shared.mjd()).withId(shared.id())
                              : event));
    }
    return state.with(fitted, state.spoilt());
  }
}
