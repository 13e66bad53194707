package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.hipparchus.stat.StatUtils;

/**
 * Changes of velocity at a station that seems to wander. A random walk can explain any slow motion,
 * so the search passes them over; but the solution would then draw one line through a plain bend.
 * They are taken if they pay without the walk, and are large beside the station's scatter.
 */
final class PlainBends {
  /** The RMS that a bend must take out of a series, over its scatter from week to week. */
  private static final double LEAST_SIZE = 2;

  private PlainBends() {}

  static void add(StationState state) {
    NoiseColours colours = state.ownColours;
    if (!colours.hasWalk()) {
      return;
    }
    Criterion criterion = state.criterion(1);
    List<Event> bends = new ArrayList<>();
    while (true) {
      List<Event> events = Events.both(state.fitted, bends);
      colours = colours.refit(state.observations(), events, false);
      EventFit fit = EventFit.of(new StationNoise(state.observations(), colours, events), events);
      Optional<EventFit> bent =
          PlainCandidates.velocityChange(fit, criterion).filter(next -> isLarge(fit, next));
      if (bent.isEmpty()) {
        break;
      }
      EventFit placed = bent.get();
      bends.add(last(placed));
      // Each bend moves the best dates of the others.
      for (int k = 0; k < bends.size(); k++) {
        placed =
            PlainCandidates.velocityChange(placed.without(bends.get(k)::equals), criterion)
                .orElse(placed);
        if (!placed.events().contains(bends.get(k))) {
          bends.set(k, last(placed));
        }
      }
    }
    bends.forEach(bend -> state.fitted.add(Events.priced(bend, 0)));
  }

  private static Event last(EventFit fit) {
    return fit.events().get(fit.events().size() - 1);
  }

  private static boolean isLarge(EventFit straight, EventFit bent) {
    StationWeeks weeks = straight.weeks();
    return IntStream.range(0, weeks.seriesCount())
        .anyMatch(
            series -> {
              double[] before = straight.residualsMm(series);
              double[] after = bent.residualsMm(series);
              double[] taken =
                  IntStream.range(0, before.length)
                      .mapToDouble(row -> before[row] - after[row])
                      .filter(Double::isFinite)
                      .toArray();
              return Math.sqrt(StatUtils.populationVariance(taken))
                  > LEAST_SIZE
                      * StationWeeks.scatterMm(
                          Arrays.stream(after).filter(Double::isFinite).toArray());
            });
  }
}
