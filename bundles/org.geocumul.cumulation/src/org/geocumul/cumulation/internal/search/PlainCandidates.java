package org.geocumul.cumulation.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.Scan;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.jspecify.annotations.Nullable;

/** The best step, stretch and change of velocity that a fit lacks, where the rules leave room. */
final class PlainCandidates {
  /** Fewer weeks than this between two steps, or before an end, could as well be outliers. */
  private static final int SHORTEST_SEGMENT = 3;

  private static final double LONGEST_STRETCH_DAYS = 7 * Scan.LONGEST_BOX;
  private static final double SHORTEST_VELOCITY_DAYS = Mjd.DAYS_PER_YEAR;

  /** In so many weeks after an earthquake, a misfit is its relaxation's to explain. */
  private static final int AFTERMATH_WEEKS = 4;

  private final EventFit fit;
  private final StationWeeks weeks;
  private final Criterion criterion;
  private final Scan scan;
  private final int firstRow;
  private final int endRow;

  /** By row: how many before it are used. */
  private final int[] usedBefore;

  private @Nullable Event best;
  private double mostProfit;

  private PlainCandidates(EventFit fit, Criterion criterion, TimeSpan within) {
    this.fit = fit;
    this.criterion = criterion;
    weeks = fit.weeks();
    scan = fit.scan();
    firstRow = weeks.rowFrom(within.fromMjd());
    endRow = weeks.rowFrom(within.toMjd());
    usedBefore = new int[weeks.size() + 1];
    Observations clean = fit.noise().data().without(fit.events());
    for (int row = 0; row < weeks.size(); row++) {
      usedBefore[row + 1] = usedBefore[row] + (clean.uses(row) ? 1 : 0);
    }
  }

  /** Empty if none pays its price. */
  static Optional<EventFit> best(EventFit fit, Criterion criterion, TimeSpan within) {
    PlainCandidates search = new PlainCandidates(fit, criterion, within);
    for (Event offer : criterion.offered()) {
      if (Events.isStep(offer) && within.holds(offer.mjd())) {
        search.consider(offer, fit.gain(offer));
      }
    }
    search.seekStep();
    search.seekStretch();
    search.seekVelocityChange();
    return Optional.ofNullable(search.best).map(search::dated);
  }

  /** The same among changes of velocity alone. */
  static Optional<EventFit> velocityChange(EventFit fit, Criterion criterion) {
    PlainCandidates search = new PlainCandidates(fit, criterion, TimeSpan.ALWAYS);
    search.seekVelocityChange();
    return Optional.ofNullable(search.best).map(search::dated);
  }

  private EventFit dated(Event event) {
    EventFit longer = fit.with(List.of(event));
    if (!Events.isStep(event) || !Events.isLone(event)) {
      return longer;
    }
    EventFit refined = fit.with(List.of(event.withMjd(Dating.refined(longer, event).mjd())));
    // The weekly means hardly tell the days apart, but a search must never go uphill.
    return criterion.score(refined) < criterion.score(fit) ? refined : longer;
  }

  private void consider(Event event, double gain) {
    double profit = gain - criterion.cost(event);
    // Of offers that the data cannot tell apart, the first is the likeliest.
    if (profit > mostProfit * (1 + 1e-9) + 1e-6) {
      mostProfit = profit;
      best = event;
    }
  }

  private void seekStep() {
    List<Event> steps = Events.those(fit.events(), Events::isStep);
    int[] bounds =
        IntStream.concat(
                IntStream.of(0, weeks.size()),
                steps.stream().mapToInt(step -> weeks.rowFrom(step.mjd())))
            .toArray();
    IntPredicate hasRoom =
        row ->
            Arrays.stream(bounds)
                    .allMatch(
                        bound -> Math.abs(usedBefore[row] - usedBefore[bound]) >= SHORTEST_SEGMENT)
                && steps.stream()
                    .noneMatch(
                        step ->
                            Events.isListed(step)
                                && Math.abs(step.mjd() - weeks.mjd(row)) < Redating.BESIDE_DAYS);
    int row = bestRow(one -> scan.step(one) - criterion.charge(criterion.prices().step()), hasRoom);
    if (row >= 0) {
      consider(
          Events.found(
              weeks, Event.Kind.POSITION, Dating.before(weeks, row), criterion.prices().step()),
          scan.step(row));
    }
  }

  private void seekVelocityChange() {
    double[] bounds =
        DoubleStream.concat(
                DoubleStream.of(weeks.mjd(0), weeks.mjd(weeks.size() - 1)),
                fit.events().stream()
                    .filter(event -> event.kind() == Event.Kind.VELOCITY)
                    .mapToDouble(Event::mjd))
            .toArray();
    IntPredicate hasRoom =
        row ->
            Arrays.stream(bounds)
                    .allMatch(
                        bound -> {
                          int between =
                              Math.abs(usedBefore[row] - usedBefore[weeks.rowFrom(bound)]);
                          return 7 * between >= SHORTEST_VELOCITY_DAYS / 2
                              && Math.abs(weeks.mjd(row) - bound) >= SHORTEST_VELOCITY_DAYS;
                        })
                && fit.events().stream()
                    .noneMatch(
                        event ->
                            event.isRelaxation()
                                && RelaxationCandidates.aftermath(event).holds(weeks.mjd(row)));
    IntToDoubleFunction price =
        row -> criterion.prices().velocityChange(nearestDays(bounds, weeks.mjd(row)));
    int row = bestRow(one -> scan.ramp(one) - criterion.charge(price.applyAsDouble(one)), hasRoom);
    if (row >= 0) {
      consider(
          Events.found(
              weeks, Event.Kind.VELOCITY, Math.floor(weeks.mjd(row)), price.applyAsDouble(row)),
          scan.ramp(row));
    }
  }

  private static double nearestDays(double[] bounds, double mjd) {
    double days = Double.POSITIVE_INFINITY;
    for (double bound : bounds) {
      days = Math.min(days, Math.abs(mjd - bound));
    }
    return days;
  }

  /** −1 if there is none worth its while. */
  private int bestRow(IntToDoubleFunction profit, IntPredicate hasRoom) {
    int bestRow = -1;
    double most = mostProfit;
    for (int row = Math.max(1, firstRow); row < endRow; row++) {
      if (profit.applyAsDouble(row) > most && hasRoom.test(row)) {
        most = profit.applyAsDouble(row);
        bestRow = row;
      }
    }
    return bestRow;
  }

  private void seekStretch() {
    BitSet edges = new BitSet();
    BitSet aftermath = new BitSet();
    for (Event event : Events.both(fit.events(), criterion.spoilt())) {
      int row = weeks.rowFrom(event.mjd());
      if (Events.isStretch(event)) {
        edges.set(row);
        edges.set(weeks.rowFrom(event.endMjd()));
      } else if (event.isRelaxation() && weeks.spans(event.mjd())) {
        aftermath.set(row + 1, row + AFTERMATH_WEEKS);
      } else if (Events.isStep(event) && Events.isListed(event)) {
        edges.set(row);
      }
    }
    Prices prices = criterion.prices();
    for (int first = firstRow; first < endRow; first++) {
      int end = Math.min(weeks.size(), first + Scan.LONGEST_BOX);
      for (int last = first;
          last < end
              && !aftermath.get(last)
              && weeks.mjd(last) - weeks.mjd(first) < LONGEST_STRETCH_DAYS;
          last++) {
        double gain = scan.box(first, last - first + 1);
        double price =
            edges.get(first) || edges.get(last + 1) ? prices.adjoining() : prices.stretch();
        if (gain > mostProfit + price) {
          consider(Events.priced(Dating.stretch(weeks, first, last), price), gain);
        }
      }
    }
  }
}
