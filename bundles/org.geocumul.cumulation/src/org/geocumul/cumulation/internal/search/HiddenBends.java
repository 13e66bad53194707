package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.hipparchus.stat.StatUtils;

/**
 * Changes of velocity that the stepwise search passed over. One that is not fitted makes the noise
 * seem slow, and so hides itself. Here each is tried with the noise fitted again beside it.
 */
final class HiddenBends {
  /** A bend's size is the RMS that it takes out of a series, over the scatter from week to week. */
  private static final double PLAIN_SIZE = 2;

  /** A smaller one is not worth two velocities. */
  private static final double LEAST_SIZE = 1;

  /**
   * A bend is tried if it pays this share of its price, and told of if it then pays the next share.
   */
  private static final double TRIAL_STRICTNESS = 0.25;

  private static final double DOUBTFUL_STRICTNESS = 0.6;

  /** The share of its price that a plain bend must pay. */
  private static final double PLAIN_STRICTNESS = 0.75;

  private static final double LONG_GAP_DAYS = 90;
  private static final int MOST_BENDS = 6;

  private final StationState state;
  private final Observations data;
  private final List<Event> bends = new ArrayList<>();
  private final List<Event> gaps = new ArrayList<>();

  private HiddenBends(StationState state, List<List<double[]>> sharedNoise) {
    this.state = state;
    data = state.observations().sharing(sharedNoise);
  }

  /** Returns a warning of a bend that nearly pays. */
  static Optional<Notice> add(StationState state, List<List<double[]>> sharedNoise) {
    HiddenBends search = new HiddenBends(state, sharedNoise);
    search.openGaps();
    List<Event> accepted = List.of();
    Optional<Event> doubtful = Optional.empty();
    // A bend may show only once the one that undoes it is fitted too.
    while (search.bends.size() < Math.min(MOST_BENDS, accepted.size() + 2) && search.tryAnother()) {
      double share = search.leastSharePaid();
      if (share > 1 && search.allMatter()) {
        accepted = List.copyOf(search.bends);
        doubtful = Optional.empty();
      } else if (share > DOUBTFUL_STRICTNESS && search.bends.size() == accepted.size() + 1) {
        doubtful = Optional.of(search.bends.get(accepted.size()));
      }
    }
    accepted.forEach(bend -> state.fitted.add(Events.priced(bend, 0)));
    return doubtful
        .map(bend -> Mjd.toDate(bend.mjd()))
        .map(
            date ->
                Notice.caution(
                    "velocity-change-doubtful",
                    state.id(),
                    "Its velocity may change about %s, but not clearly enough to be split. If its plot convinces you, add --add-discontinuity %s,%s,velocity."
                        .formatted(date, state.id(), date)));
  }

  private EventFit fit(boolean withWalk) {
    List<Event> events = Events.both(Events.both(state.fitted, gaps), bends);
    NoiseColours colours = state.unsharedColours;
    colours =
        bends.isEmpty() && !colours.hasWalk() ? colours : colours.refit(data, events, withWalk);
    return EventFit.of(new StationNoise(data, colours, events), events);
  }

  /**
   * A step in a long gap hides in the same way. Where none is plain, a bend still may not rest on
   * the gap.
   */
  private void openGaps() {
    StationWeeks weeks = state.weeks;
    List<Event> unseen = new ArrayList<>();
    for (int row = 1; row < weeks.size(); row++) {
      Event step = Events.found(weeks, Event.Kind.POSITION, Dating.before(weeks, row), 0);
      if (weeks.mjd(row) - weeks.mjd(row - 1) > LONG_GAP_DAYS && !state.stepsBeside(step.mjd())) {
        boolean isPlain =
            state.unsharedColours.hasWalk() && fit(false).gain(step) > state.prices.step();
        (isPlain ? state.fitted : unseen).add(step);
      }
    }
    gaps.addAll(unseen);
  }

  private boolean tryAnother() {
    Criterion lenient = state.criterion(TRIAL_STRICTNESS);
    Optional<EventFit> bent = PlainCandidates.velocityChange(fit(false), lenient);
    if (bent.isEmpty()) {
      return false;
    }
    EventFit placed = bent.get();
    bends.add(last(placed));
    // Each bend moves the best dates of the others.
    for (int k = 0; k < bends.size() && bends.size() > 1; k++) {
      placed =
          PlainCandidates.velocityChange(placed.without(bends.get(k)::equals), lenient)
              .orElse(placed);
      if (!placed.events().contains(bends.get(k))) {
        bends.set(k, last(placed));
      }
    }
    return true;
  }

  /**
   * A random walk can explain any slow motion, but the solution would then draw one line through a
   * plain bend. So one that is large beside the station's scatter need only pay without a walk.
   */
  private double leastSharePaid() {
    EventFit steady = fit(false);
    double least =
        bends.stream()
            .mapToDouble(
                bend ->
                    sharePaid(bend, steady)
                        / (size(bend, steady) < PLAIN_SIZE ? 1 : PLAIN_STRICTNESS))
            .min()
            .orElseThrow();
    List<Event> slight = Events.those(bends, bend -> size(bend, steady) < PLAIN_SIZE);
    if (least < DOUBTFUL_STRICTNESS || slight.isEmpty()) {
      return least;
    }
    EventFit walking = fit(true);
    return slight.stream().mapToDouble(bend -> sharePaid(bend, walking)).reduce(least, Math::min);
  }

  private boolean allMatter() {
    EventFit steady = fit(false);
    return bends.stream().allMatch(bend -> size(bend, steady) > LEAST_SIZE);
  }

  private static double sharePaid(Event bend, EventFit fit) {
    return fit.losses()[fit.events().indexOf(bend)] / Events.price(bend);
  }

  private static Event last(EventFit fit) {
    return fit.events().get(fit.events().size() - 1);
  }

  private static double size(Event bend, EventFit bent) {
    EventFit straight = bent.without(bend::equals);
    return IntStream.range(0, bent.weeks().seriesCount())
        .mapToDouble(
            series -> {
              double[] before = straight.residualsMm(series);
              double[] after = bent.residualsMm(series);
              double[] taken =
                  IntStream.range(0, before.length)
                      .mapToDouble(row -> before[row] - after[row])
                      .filter(Double::isFinite)
                      .toArray();
              return Math.sqrt(StatUtils.populationVariance(taken))
                  / StationWeeks.scatterMm(Arrays.stream(after).filter(Double::isFinite).toArray());
            })
        .max()
        .orElseThrow();
  }
}
