package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Observations;

/**
 * Lowers one station's criterion under one noise. Every kind of event competes at each turn, so a
 * curve is taken whole before a staircase can form on it.
 */
final class Stepwise {
  private static final int MOST_EVENTS = 60;
  private static final int VALUES_PER_EVENT = 3;

  /** An event that gains more than this may well have misled the relaxation times. */
  private static final double LARGE_GAIN = 100;

  /** Events this close may together stand for one other. */
  private static final double NEAR_DAYS = 400;

  private static final double LEAST_IMPROVEMENT = 0.5;

  private final Criterion criterion;

  Stepwise(Criterion criterion) {
    this.criterion = criterion;
  }

  EventFit improve(EventFit start, boolean thoroughly) {
    EventFit fit = grow(criterion.pruned(criterion.retimed(start)), TimeSpan.ALWAYS);
    if (!thoroughly) {
      return fit;
    }
    EventFit revised = fit;
    for (List<Event> group : groups(fit.events())) {
      if (revised.events().containsAll(group)) {
        revised = replaced(revised, group);
      }
    }
    return revised.equals(fit)
        ? fit
        : grow(criterion.pruned(criterion.retimed(revised)), TimeSpan.ALWAYS);
  }

  /** Whether so many were found that the values left over no longer tell the noise. */
  static boolean isFull(List<Event> events, Observations data) {
    int listed = Events.those(events, Events::isListed).size();
    int found = events.size() - listed;
    return found >= MOST_EVENTS || data.freedom() - listed <= VALUES_PER_EVENT * found;
  }

  private EventFit grow(EventFit start, TimeSpan within) {
    EventFit fit = start;
    while (!isFull(fit.events(), fit.noise().data())) {
      double score = criterion.score(fit);
      Optional<EventFit> best =
          Stream.of(
                  PlainCandidates.best(fit, criterion, within).stream(),
                  RelaxationCandidates.of(fit, criterion, within),
                  DriftCandidates.of(fit, criterion, within))
              .flatMap(fits -> fits)
              .min(Comparator.comparingDouble(criterion::score))
              .filter(next -> criterion.score(next) < score - LEAST_IMPROVEMENT);
      if (best.isEmpty()) {
        break;
      }
      fit =
          criterion.pruned(
              score - criterion.score(best.get()) > LARGE_GAIN
                  ? criterion.retimed(best.get())
                  : best.get());
    }
    return fit;
  }

  /**
   * An early choice may be wrong in the light of later ones: each event, and each two close ones.
   */
  private static List<List<Event>> groups(List<Event> events) {
    List<Event> open =
        events.stream()
            .filter(event -> Events.isOptional(event) && !event.isRelaxation())
            .sorted(Events.BY_DATE)
            .toList();
    List<List<Event>> groups = new ArrayList<>();
    for (int k = 1; k < open.size(); k++) {
      if (open.get(k).mjd() - open.get(k - 1).mjd() < NEAR_DAYS) {
        groups.add(open.subList(k - 1, k + 1));
      }
    }
    open.forEach(event -> groups.add(List.of(event)));
    return groups;
  }

  private EventFit replaced(EventFit fit, List<Event> group) {
    EventFit without =
        fit.without(
            event ->
                group.stream()
                    .anyMatch(
                        one ->
                            one.equals(event)
                                || (Events.isStep(one)
                                    && Events.follows(event, one)
                                    && !Events.isListed(event))));
    boolean isSlow = group.stream().anyMatch(event -> event.kind() == Event.Kind.VELOCITY);
    TimeSpan around =
        new TimeSpan(group.get(0).mjd(), group.get(group.size() - 1).mjd())
            .widened(isSlow ? 4 * NEAR_DAYS : NEAR_DAYS);
    EventFit regrown = grow(without, around);
    return criterion.score(regrown) < criterion.score(fit) - LEAST_IMPROVEMENT ? regrown : fit;
  }
}
