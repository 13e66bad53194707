package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.TauFit;

/** What a search minimises at one station: χ², plus a price for each event. */
final class Criterion {

  /** A slower relaxation with no known start cannot be told from a change of velocity. */
  private static final TauFit.Prior UNDER_WAY = new TauFit.Prior(60, 1, Mjd.DAYS_PER_YEAR);

  private final StationState state;
  private final double strictness;
  private final TauFit taus = new TauFit(this::prior);

  /** {@code strictness} is a factor on every price. */
  Criterion(StationState state, double strictness) {
    this.state = state;
    this.strictness = strictness;
  }

  Prices prices() {
    return state.prices;
  }

  List<Event> offered() {
    return state.offered;
  }

  List<Event> spoilt() {
    return state.spoilt;
  }

  TauFit taus() {
    return taus;
  }

  double score(EventFit fit) {
    return fit.chiSquare() + fit.events().stream().mapToDouble(this::cost).sum();
  }

  double charge(double price) {
    return strictness * price;
  }

  double cost(Event event) {
    return charge(Events.price(event)) + (hasFreeTau(event) ? taus.cost(event) : 0);
  }

  /** A listed relaxation keeps a time that was listed with it. */
  boolean hasFreeTau(Event event) {
    return event.isRelaxation()
        && (!Events.isListed(event)
            || state.given.stream()
                .anyMatch(
                    given ->
                        StationState.lacksTau(given)
                            && given.kind() == event.kind()
                            && given.mjd() == event.mjd()));
  }

  Optional<Event> offerOf(Event.Kind kind, double mjd) {
    return offered().stream()
        .filter(offer -> offer.kind() == kind && offer.mjd() == mjd)
        .findFirst();
  }

  /** Without the events that do not pay their price, the weakest first. */
  EventFit pruned(EventFit start) {
    EventFit fit = start;
    while (true) {
      List<Event> events = fit.events();
      double[] losses = fit.losses();
      Optional<Event> weakest =
          IntStream.range(0, losses.length)
              .boxed()
              .filter(k -> mayGo(events.get(k), events) && losses[k] < cost(events.get(k)))
              .min(Comparator.comparingDouble(k -> losses[k] - cost(events.get(k))))
              .map(events::get);
      if (weakest.isEmpty()) {
        return fit;
      }
      fit = fit.without(weakest.get()::equals);
    }
  }

  /** With better times for its relaxations, one earthquake after another. */
  EventFit retimed(EventFit start) {
    return byOnset(start, (others, own) -> taus.refined(others, own, TauFit.FINE));
  }

  /** The same from afresh, on a coarse grid. */
  EventFit regridded(EventFit start) {
    return byOnset(start, taus::onGrid);
  }

  private EventFit byOnset(EventFit start, BiFunction<EventFit, List<Event>, List<Event>> timing) {
    EventFit fit = start;
    double[] onsets =
        start.events().stream()
            .filter(this::hasFreeTau)
            .mapToDouble(Event::mjd)
            .sorted()
            .distinct()
            .toArray();
    for (double mjd : onsets) {
      List<Event> own =
          Events.those(fit.events(), event -> hasFreeTau(event) && event.mjd() == mjd);
      EventFit others = fit.without(own::contains);
      fit = others.with(timing.apply(others, own));
    }
    return fit;
  }

  private static boolean mayGo(Event event, List<Event> all) {
    return Events.isOptional(event)
        && !(Events.isStep(event) && all.stream().anyMatch(other -> Events.follows(other, event)));
  }

  private TauFit.Prior prior(Event relaxation) {
    if (Events.isLone(relaxation) && relaxation.mjd() <= state.weeks.firstMjd(0)) {
      return UNDER_WAY;
    }
    return Optional.ofNullable(state.laws.get(relaxation.id()))
        .map(law -> law.priors().get(relaxation.kind()))
        .orElseGet(() -> TauFit.Prior.usual(relaxation.kind()));
  }
}
