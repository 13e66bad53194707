package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geocumul.api.Event;

/** How red each of a station's series is. The size of the noise is left to {@link StationNoise}. */
public final class NoiseColours {
  /** Redder than most stations, so that the first events that are found are the plain ones. */
  private static final Whitener.Redness FIRST_GUESS = new Whitener.Redness(1, 0);

  private static final double LEAST_FLICKER = 0.02;
  private static final double MOST_FLICKER = 50;
  private static final double FLICKER_FACTOR = 2;

  /** The walks that are tried, as shares of the flicker. The first matters over years only. */
  private static final double[] WALKS = {0.005, 0.03, 0.2};

  /** What a random walk must gain in −2 ln L. */
  private static final double WALK_PRICE = 3;

  private final List<Whitener.Redness> bySeries;

  private NoiseColours(List<Whitener.Redness> bySeries) {
    this.bySeries = bySeries;
  }

  /** For use while large events may yet be missing. */
  public static NoiseColours guess(StationWeeks weeks) {
    return new NoiseColours(Collections.nCopies(weeks.seriesCount(), FIRST_GUESS));
  }

  /** By restricted likelihood, from the rows that the events do not exclude. */
  public NoiseColours refit(Observations data, List<Event> events, boolean withWalk) {
    List<Whitener.Redness> fitted = new ArrayList<>();
    for (int i = 0; i < bySeries.size(); i++) {
      Function<Whitener.Redness, WhitenedSeries> under = data.fitting(i, events);
      Map<Whitener.Redness, Double> tried = new HashMap<>();
      ToDoubleFunction<Whitener.Redness> cost =
          redness ->
              tried.computeIfAbsent(
                  redness, key -> under.apply(key).deviance() + (key.walk() > 0 ? WALK_PRICE : 0));
      Whitener.Redness best = descend(bySeries.get(i).flicker(), 0, cost);
      for (int k = 0; withWalk && k < WALKS.length; k++) {
        if (cost.applyAsDouble(new Whitener.Redness(best.flicker(), best.flicker() * WALKS[k]))
            > cost.applyAsDouble(best) + WALK_PRICE + (k == 0 ? 0 : WALK_PRICE)) {
          break;
        }
        Whitener.Redness walking = descend(best.flicker(), WALKS[k], cost);
        best = cost.applyAsDouble(walking) < cost.applyAsDouble(best) ? walking : best;
      }
      fitted.add(best);
    }
    return new NoiseColours(fitted);
  }

  public boolean hasWalk() {
    return bySeries.stream().anyMatch(redness -> redness.walk() > 0);
  }

  Whitener.Redness of(int series) {
    return bySeries.get(series);
  }

  private static Whitener.Redness descend(
      double start, double walkShare, ToDoubleFunction<Whitener.Redness> cost) {
    DoubleUnaryOperator at =
        flicker -> cost.applyAsDouble(new Whitener.Redness(flicker, flicker * walkShare));
    double best = start;
    for (double factor : new double[] {1 / FLICKER_FACTOR, FLICKER_FACTOR}) {
      while (best * factor > LEAST_FLICKER
          && best * factor < MOST_FLICKER
          && at.applyAsDouble(best * factor) < at.applyAsDouble(best)) {
        best *= factor;
      }
    }
    return new Whitener.Redness(best, best * walkShare);
  }
}
