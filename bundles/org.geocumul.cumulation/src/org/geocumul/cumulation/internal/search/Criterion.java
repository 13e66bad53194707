package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.StationFit;
import org.geocumul.cumulation.internal.station.TauFit;

/** What a search minimises at one station: χ², plus a price for each event. */
final class Criterion {
  /** How far a station's relaxation time may lie from its earthquake's, in ln τ. */
  private static final double EARTHQUAKE_SPREAD = 0.7;

  private final Prices prices;
  private final double strictness;
  private final List<Event> listed;
  private final List<Event> offered;
  private final TauFit taus = new TauFit(this::prior);

  /**
   * @param strictness a factor on every price
   * @param offered what catalogues and neighbours suggest, each at its price
   */
  Criterion(Prices prices, double strictness, List<Event> listed, List<Event> offered) {
    this.prices = prices;
    this.strictness = strictness;
    this.listed = listed;
    this.offered = offered;
  }

  Prices prices() {
    return prices;
  }

  List<Event> offered() {
    return offered;
  }

  TauFit taus() {
    return taus;
  }

  double score(StationFit fit) {
    return fit.chiSquare() + fit.events().stream().mapToDouble(this::cost).sum();
  }

  double cost(Event event) {
    return strictness * Events.price(event) + (hasFreeTau(event) ? taus.cost(event) : 0);
  }

  /** A listed relaxation keeps a time that was listed with it. */
  boolean hasFreeTau(Event event) {
    return event.isRelaxation() && !(Events.isListed(event) && listed.contains(event));
  }

  Optional<Event> offerOf(Event.Kind kind, double mjd) {
    return offered.stream().filter(offer -> offer.kind() == kind && offer.mjd() == mjd).findFirst();
  }

  /** Without the events that do not pay their price, the weakest first. */
  StationFit pruned(StationFit start) {
    StationFit fit = start;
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
  StationFit retimed(StationFit start) {
    StationFit fit = start;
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
      StationFit others = fit.without(own::contains);
      fit = others.with(taus.refined(others, own, TauFit.FINE));
    }
    return fit;
  }

  private static boolean mayGo(Event event, List<Event> all) {
    return Events.isOptional(event)
        && !(Events.isStep(event) && all.stream().anyMatch(other -> Events.follows(other, event)));
  }

  private TauFit.Prior prior(Event relaxation) {
    return offerOf(relaxation.kind(), relaxation.mjd())
        .map(offer -> new TauFit.Prior(offer.tau().days(), EARTHQUAKE_SPREAD))
        .orElseGet(() -> TauFit.Prior.usual(relaxation.kind()));
  }
}
