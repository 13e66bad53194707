package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.TauFit;

/**
 * The relaxations that a fit lacks: after any of its steps, or after an earthquake before its data.
 */
final class RelaxationCandidates {
  private static final List<Event.Kind> SHAPES = List.of(Event.Kind.LOG, Event.Kind.EXP);

  /** Relaxations seldom carry a station further than this many times its step, and a few cm. */
  private static final double MOST_STEPS = 3;

  private static final double ALLOWANCE_MM = 15;

  /** One that does is more often subsidence or a failing monument, so it pays this much more. */
  private static final double UNLIKELY_FACTOR = 5;

  private final EventFit fit;
  private final Criterion criterion;

  private RelaxationCandidates(EventFit fit, Criterion criterion) {
    this.fit = fit;
    this.criterion = criterion;
  }

  /** The years in which a change of velocity would only be a relaxation in disguise. */
  static TimeSpan aftermath(Event onset) {
    return new TimeSpan(onset.mjd() - 2 * Mjd.DAYS_PER_YEAR, onset.mjd() + 8 * Mjd.DAYS_PER_YEAR);
  }

  /** Fits with one onset's relaxations added or extended. Some may not pay. */
  static Stream<EventFit> of(EventFit fit, Criterion criterion, TimeSpan within) {
    RelaxationCandidates candidates = new RelaxationCandidates(fit, criterion);
    Map<Double, Event> onsets = new TreeMap<>();
    fit.events().stream()
        .filter(Events::isStep)
        .forEach(step -> onsets.putIfAbsent(step.mjd(), step));
    criterion.offered().stream()
        .filter(offer -> offer.isRelaxation() && offer.mjd() <= fit.weeks().firstMjd(0))
        .forEach(offer -> onsets.putIfAbsent(offer.mjd(), offer));
    if (onsets.keySet().stream().allMatch(mjd -> mjd > fit.weeks().firstMjd(0))
        && fit.events().stream()
            .noneMatch(
                event ->
                    Events.isListed(event)
                        && event.isRelaxation()
                        && event.mjd() <= fit.weeks().firstMjd(0))) {
      // Either shape keeps its form if its onset is put later, so this stands for any earlier date.
      double start = Math.ceil(fit.weeks().firstMjd(0)) - 1;
      onsets.put(start, Events.found(fit.weeks(), Event.Kind.LOG, start, 0));
    }
    return onsets.values().stream()
        .filter(onset -> within.holds(onset.mjd()))
        .flatMap(onset -> candidates.after(onset).stream());
  }

  private List<EventFit> after(Event onset) {
    List<Event> present = Events.those(fit.events(), event -> Events.follows(event, onset));
    // With no step and no earthquake to go by, two terms could mimic any curve.
    int most = Events.isStep(onset) || !onset.id().isEmpty() ? SHAPES.size() : 1;
    if (present.size() >= most || present.stream().anyMatch(Events::isListed)) {
      return List.of();
    }
    EventFit others =
        fit.without(
            event ->
                present.contains(event)
                    || (event.kind() == Event.Kind.VELOCITY
                        && Events.isOptional(event)
                        && aftermath(onset).holds(event.mjd())));
    List<Event> terms = new ArrayList<>(present);
    List<EventFit> fits = new ArrayList<>();
    if (present.isEmpty()) {
      SHAPES.forEach(shape -> fits.add(timed(others, List.of(term(onset, shape, true)), onset)));
      EventFit better = Collections.min(fits, Comparator.comparingDouble(criterion::score));
      if (criterion.score(better) > criterion.score(fit)) {
        return List.of();
      }
      terms.add(better.events().get(better.events().size() - 1));
    }
    if (most == 1) {
      return fits;
    }
    terms.add(
        term(
            onset, terms.get(0).kind() == Event.Kind.LOG ? Event.Kind.EXP : Event.Kind.LOG, false));
    fits.add(timed(others, terms, onset));
    return fits;
  }

  private Event term(Event onset, Event.Kind shape, boolean isFirst) {
    Prices prices = criterion.prices();
    double price = isFirst && !Events.isOfEarthquake(onset) ? prices.slow() : prices.relaxation();
    return criterion
        .offerOf(shape, onset.mjd())
        .orElseGet(() -> Events.found(fit.weeks(), shape, onset.mjd(), price).withId(onset.id()));
  }

  private EventFit timed(EventFit others, List<Event> terms, Event onset) {
    TauFit taus = criterion.taus();
    List<Event> coarse = taus.onGrid(others, terms);
    EventFit onGrid = others.with(coarse);
    if (others.chiSquare() - onGrid.chiSquare()
        < terms.stream().mapToDouble(Events::price).sum() / 2) {
      return onGrid;
    }
    List<Event> refined = new ArrayList<>(taus.refined(others, coarse, TauFit.ROUGH));
    if (isUnlikely(others.with(refined), onset, refined)) {
      Event added = refined.get(refined.size() - 1);
      refined.set(
          refined.size() - 1,
          Events.priced(
              added,
              UNLIKELY_FACTOR * Math.max(Events.price(added), criterion.prices().relaxation())));
    }
    return others.with(refined);
  }

  private static boolean isUnlikely(EventFit fit, Event onset, List<Event> relaxations) {
    return Events.isStep(onset)
        ? fit.travelMm(relaxations) > MOST_STEPS * fit.travelMm(List.of(onset)) + ALLOWANCE_MM
        : onset.id().isEmpty() && !SeenStep.mostlyHorizontal(fit, relaxations.get(0));
  }
}
