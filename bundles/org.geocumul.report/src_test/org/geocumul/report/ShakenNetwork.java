package org.geocumul.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;

/** Invented events, and a series whose every value the tests know. */
final class ShakenNetwork {
  static final double QUAKE = Samples.START + 200.25;
  static final double SNOW_FROM = Samples.START + 300;
  static final double SNOW_TO = Samples.START + 380;
  static final double SNOW_MM = 4;

  private static final double TAU_DAYS = 2;
  private static final Enu SIGMA = new Enu(1, 1, 3);

  private ShakenNetwork() {}

  /** One of every kind at the first station, and a smaller earthquake's step at each other. */
  static Solution.Builder withEvents(Solution.Builder solution, List<String> ids) {
    String first = ids.get(0);
    List<EventEstimate> events = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      Enu size = new Enu(-3000.0 / (1 + 9 * i), 0, 40);
      events.add(step(ids.get(i), QUAKE, "us1", size));
    }
    Event log = Event.of(first, Event.Kind.LOG, QUAKE).withTau(new Event.Tau(TAU_DAYS, false));
    events.add(new EventEstimate(log.withId("us1"), new Enu(-20, 0, 0), SIGMA, 0.5));
    Event step = Event.of(first, Event.Kind.POSITION, Samples.START + 50);
    for (Event event :
        List.of(
            step,
            step.withMjd(Samples.START + 57).withStatus(Event.Status.PROPOSED),
            step.withMjd(Samples.START + 90).withStatus(Event.Status.FOUND),
            step.withMjd(Samples.START + 120).withStatus(Event.Status.REJECTED),
            Event.of(first, Event.Kind.VELOCITY, Samples.START + 150),
            Event.of(new Exclusion(first, SNOW_FROM, SNOW_TO)).withStatus(Event.Status.FOUND))) {
      events.add(new EventEstimate(event, Enu.ABSENT, Enu.ABSENT, Double.NaN));
    }
    return solution
        .events(events)
        .earthquakes(List.of(new Earthquake("us1", QUAKE, 45.5, 4.5, 8.8)));
  }

  static EventEstimate step(String station, double mjd, String id, Enu size) {
    return new EventEstimate(
        Event.of(station, Event.Kind.POSITION, mjd).withId(id), size, SIGMA, Double.NaN);
  }

  /** The east of station A, weekly for two years, with noise of ±1 mm and some snow left out. */
  static Solution.Builder weekly() {
    double[] all = IntStream.range(0, 104).mapToDouble(week -> Samples.START + 7 * week).toArray();
    double[] mjd = Arrays.stream(all).filter(t -> !isSnowy(t)).toArray();
    double[] path = Arrays.stream(mjd).map(ShakenNetwork::eastMm).toArray();
    double[] observed =
        IntStream.range(0, mjd.length).mapToDouble(i -> path[i] + (i % 2 == 0 ? 1 : -1)).toArray();
    double[] none = new double[mjd.length];
    return withEvents(Samples.solution(List.of("A", "B"), 1), List.of("A", "B"))
        .referenceMjd(Samples.START)
        .periodicTerms(List.of(new PeriodicTerm("A", Component.EAST, 182.625, 0, 5, 1, 1)))
        .series(List.of(new FittedSeries("A", Component.EAST, mjd, observed, none, path, none)))
        .excluded(
            Arrays.stream(all)
                .filter(ShakenNetwork::isSnowy)
                .mapToObj(t -> new ExcludedValue("A", Component.EAST, t, eastMm(t) + SNOW_MM))
                .toList());
  }

  /** Without the velocity and the step. */
  static double curvedMm(double mjd) {
    return 5 * Math.sin(2 * Math.PI * (mjd - Samples.START) / 182.625)
        - 20 * Math.log(1 + Math.max(0, mjd - QUAKE) / TAU_DAYS);
  }

  private static double eastMm(double mjd) {
    return 20 * (mjd - Samples.START) / 365.25 + (mjd >= QUAKE ? -3000 : 0) + curvedMm(mjd);
  }

  private static boolean isSnowy(double mjd) {
    return mjd >= SNOW_FROM && mjd < SNOW_TO;
  }
}
