package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.Roughness;
import org.geocumul.cumulation.internal.station.StationFit;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.internal.station.TauFit;

/**
 * How far the search has come at one station. It is small, since all stations' are held at once.
 *
 * @param given the station's events as they came, but for exclusions
 * @param fitted those that its trajectory has
 * @param spoilt the stretches that are left out for good
 * @param offered what catalogues and neighbours suggest, each at its price
 * @param colours of its noise, with nothing taken out for the neighbours
 */
record StationState(
    StationWeeks weeks,
    List<Event> given,
    List<Event> fitted,
    List<Event> spoilt,
    List<Event> offered,
    NoiseColours colours) {
  private static final Pattern MAGNITUDE = Pattern.compile("\\bM ?(\\d(?:\\.\\d)?)");

  /** A search needs so many more weeks than terms to tell events from noise. */
  private static final int LEAST_FREEDOM = 20;

  /** With {@code testing}, potential steps are offered; without it they are fitted. */
  static StationState start(StationWeeks weeks, List<Event> given, boolean testing) {
    Predicate<Event> isTested = event -> testing && isTestable(event, weeks);
    double price = Prices.of(weeks).potential();
    List<Event> offered =
        given.stream()
            .filter(isTested)
            .sorted(Comparator.comparingDouble(StationState::magnitude).reversed())
            .map(event -> Events.priced(event, price))
            .toList();
    TauFit taus = new TauFit(event -> TauFit.Prior.usual(event.kind()));
    List<Event> fitted =
        given.stream()
            .filter(
                isTested
                    .negate()
                    .and(Event::isUsed)
                    .and(event -> event.isRelaxation() || weeks.spans(event.mjd())))
            .map(event -> event.withStatus(Event.Status.LISTED))
            .map(event -> lacksTau(event) ? taus.expected(event) : event)
            .distinct()
            .toList();
    return new StationState(
        weeks,
        given,
        fitted,
        testing ? Roughness.stretches(weeks) : List.of(),
        offered,
        NoiseColours.guess(weeks));
  }

  static boolean isTestable(Event event, StationWeeks weeks) {
    return event.status() == Event.Status.POTENTIAL
        && Events.isStep(event)
        && weeks.spans(event.mjd());
  }

  static boolean lacksTau(Event event) {
    return event.isRelaxation() && Double.isNaN(event.tau().days());
  }

  static boolean hasEnough(Observations data) {
    return data.freedom() >= LEAST_FREEDOM;
  }

  /** Of several earthquakes between two values, the step is put down to the greatest. */
  private static double magnitude(Event event) {
    Matcher found = MAGNITUDE.matcher(event.cause());
    return found.find() ? Double.parseDouble(found.group(1)) : 0;
  }

  String id() {
    return weeks.id();
  }

  Criterion criterion(double strictness) {
    return new Criterion(
        Prices.of(weeks),
        strictness,
        given.stream().map(event -> event.withStatus(Event.Status.LISTED)).toList(),
        offered);
  }

  Observations observations() {
    return Observations.of(weeks).without(spoilt);
  }

  /** On the station's own data. */
  StationFit fit() {
    return StationFit.of(new StationNoise(observations(), colours, fitted), fitted);
  }

  StationState with(List<Event> nextFitted, List<Event> nextSpoilt) {
    return new StationState(weeks, given, nextFitted, nextSpoilt, offered, colours);
  }

  StationState withOffered(List<Event> value) {
    return new StationState(weeks, given, fitted, spoilt, value, colours);
  }

  StationState withColours(NoiseColours value) {
    return new StationState(weeks, given, fitted, spoilt, offered, value);
  }
}
