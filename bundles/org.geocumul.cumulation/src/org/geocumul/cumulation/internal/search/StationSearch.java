package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.StationFit;
import org.geocumul.cumulation.internal.station.StationNoise;

/**
 * Alternates between a station's events and its noise, since each distorts the other's estimate.
 */
final class StationSearch {
  /** The first round has only a guess at the noise, so it takes the plain events only. */
  private static final double FIRST_STRICTNESS = 2;

  private static final int MOST_ROUNDS = 5;

  /** A stretch that pays this many times its price is left out for good, whatever its shape. */
  private static final double SURE_FACTOR = 2;

  private StationState state;
  private NoiseColours colours;
  private final Observations all;

  private StationSearch(StationState state, Observations all) {
    this.state = state;
    this.all = all;
    colours = state.colours();
  }

  /** The first search, on the station's own data. */
  static StationState alone(StationState start) {
    StationSearch search = new StationSearch(start, Observations.of(start.weeks()));
    search.round(FIRST_STRICTNESS, true);
    search.refit(false);
    search.round(1, false);
    search.settle();
    return search.state.withColours(search.colours);
  }

  /** A later one, with columns that follow the noise of its neighbours. */
  static StationState among(StationState start, List<List<double[]>> sharedNoise) {
    StationSearch search =
        new StationSearch(start, Observations.of(start.weeks()).sharing(sharedNoise));
    search.settle();
    return search.state;
  }

  /** Fits the times of the listed relaxations, and seeks nothing. */
  static StationState timed(StationState start) {
    StationSearch search = new StationSearch(start, Observations.of(start.weeks()));
    Criterion criterion = start.criterion(1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      StationFit fit = search.fit();
      for (Event onset : Events.those(fit.events(), criterion::hasFreeTau)) {
        List<Event> own =
            Events.those(
                fit.events(), event -> criterion.hasFreeTau(event) && event.mjd() == onset.mjd());
        StationFit others = fit.without(own::contains);
        fit = others.with(criterion.taus().onGrid(others, own));
        fit = criterion.retimed(fit);
      }
      boolean isSettled = round > 0 && search.isAsBefore(fit);
      search.state = search.state.with(fit.events(), List.of());
      if (isSettled) {
        break;
      }
      search.refit(round > 0);
    }
    return search.state;
  }

  /** The fit with every stretch left out, and without the events that then do not pay. */
  static StationFit last(StationState state, List<List<double[]>> sharedNoise) {
    List<Event> spoilt =
        Events.both(state.spoilt(), Events.those(state.fitted(), Events::isStretch));
    StationState clean =
        state.with(Events.those(state.fitted(), event -> !Events.isStretch(event)), spoilt);
    StationSearch search =
        new StationSearch(clean, Observations.of(state.weeks()).sharing(sharedNoise));
    search.refit(true);
    Criterion criterion = state.criterion(1);
    return criterion.retimed(criterion.retimed(criterion.pruned(search.fit())));
  }

  private void settle() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      refit(true);
      if (!round(1, round == 0)) {
        return;
      }
    }
  }

  private void refit(boolean withWalk) {
    colours = colours.refit(all.without(state.spoilt()), state.fitted(), withWalk);
  }

  private StationFit fit() {
    return StationFit.of(
        new StationNoise(all.without(state.spoilt()), colours, state.fitted()), state.fitted());
  }

  /** False if it changed no event. */
  private boolean round(double strictness, boolean thoroughly) {
    Criterion criterion = state.criterion(strictness);
    StationFit fit = new Stepwise(criterion, state.spoilt()).improve(fit(), thoroughly);
    List<Event> fitted = new ArrayList<>();
    List<Event> spoilt = new ArrayList<>(state.spoilt());
    double[] losses = fit.losses();
    for (int k = 0; k < losses.length; k++) {
      Event event = fit.events().get(k);
      if (Events.isStretch(event)
          && losses[k] > SURE_FACTOR * criterion.cost(event)
          && !mayBeMisfit(event, fit.events())) {
        spoilt.add(event.withEvidence(new Event.Evidence(losses[k], Events.price(event))));
      } else {
        fitted.add(event);
      }
    }
    boolean changed =
        fitted.size() < losses.length || !places(fitted).equals(places(state.fitted()));
    state = state.with(fitted, spoilt);
    return changed;
  }

  /** A better relaxation may yet explain it. */
  private static boolean mayBeMisfit(Event stretch, List<Event> events) {
    return events.stream()
        .anyMatch(
            event ->
                event.isRelaxation()
                    && new TimeSpan(event.mjd(), event.mjd() + 2 * Mjd.DAYS_PER_YEAR)
                        .holds(stretch.mjd()));
  }

  private boolean isAsBefore(StationFit fit) {
    return Set.copyOf(fit.events()).equals(Set.copyOf(state.fitted()));
  }

  private static Set<Event> places(List<Event> events) {
    return events.stream()
        .map(event -> event.withTau(Event.Tau.UNKNOWN))
        .collect(Collectors.toSet());
  }
}
