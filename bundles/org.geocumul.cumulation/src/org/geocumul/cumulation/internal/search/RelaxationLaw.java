package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.internal.station.TauFit;
import org.hipparchus.stat.descriptive.moment.Mean;
import org.hipparchus.stat.descriptive.moment.Variance;

/**
 * The shape of one earthquake's relaxation, and what its stations together show of each term's
 * time.
 */
record RelaxationLaw(Map<Event.Kind, TauFit.Prior> priors) {
  private static final List<List<Event.Kind>> SHAPES =
      List.of(
          List.of(Event.Kind.LOG),
          List.of(Event.Kind.EXP),
          List.of(Event.Kind.LOG, Event.Kind.EXP));

  /** Times differ from station to station, by a factor within these bounds on its logarithm. */
  private static final double LEAST_SPREAD = 0.15;

  private static final double MOST_SPREAD = 0.7;
  private static final int FEWEST_FOR_SPREAD = 3;

  /** No station counts for more than one with this drop in χ². */
  private static final double MOST_WEIGHT = 3000;

  /** For each unknown of a term: twice what noise alone gains, and more for slow noise. */
  private static final double TERM_PRICE = 2.5;

  private static final double FALSE_ALARM = 0.002;

  /** One station's best fit of one shape. */
  record Trial(List<Event> terms, double gain, Prices prices) {}

  /** Of each shape in turn, after a step of a fit. */
  static List<Trial> trials(EventFit fit, Event step, Prices prices) {
    EventFit others = fit.without(event -> Events.follows(event, step));
    TauFit taus = new TauFit(event -> TauFit.Prior.usual(event.kind()));
    List<Trial> trials = new ArrayList<>();
    for (List<Event.Kind> shape : SHAPES) {
      List<Event> terms =
          shape.stream().map(kind -> Event.of(step.station(), kind, step.mjd())).toList();
      List<Event> timed = taus.refined(others, taus.onGrid(others, terms), TauFit.FINE);
      trials.add(new Trial(timed, others.chiSquare() - others.with(timed).chiSquare(), prices));
    }
    return trials;
  }

  /** From stations' trials, the most telling station first. Empty if they show no relaxation. */
  static Optional<RelaxationLaw> of(List<List<Trial>> byStation) {
    // The stations further down would only add their noise.
    int count = 0;
    double most = 0;
    int unknowns = 0;
    double[] gains = new double[2];
    for (int k = 0; k < byStation.size(); k++) {
      List<Trial> trials = byStation.get(k);
      unknowns += trials.get(0).prices.components() + 1;
      Arrays.setAll(gains, shape -> gains[shape] + trials.get(shape).gain);
      double profit = Math.max(gains[0], gains[1]) - termPrice(unknowns);
      if (profit > most) {
        most = profit;
        count = k + 1;
      }
    }
    return count == 0 ? Optional.empty() : Optional.of(fitted(byStation.subList(0, count)));
  }

  private static double termPrice(int unknowns) {
    return Math.max(TERM_PRICE * unknowns, Prices.level(unknowns, FALSE_ALARM));
  }

  private static RelaxationLaw fitted(List<List<Trial>> byStation) {
    // A term has an amplitude for each component, and a time. Noise alone gains 1 by each.
    int unknowns =
        byStation.stream().mapToInt(trials -> trials.get(0).prices.components() + 1).sum();
    double termPrice = termPrice(unknowns);
    int best =
        IntStream.range(0, SHAPES.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    shape ->
                        byStation.stream().mapToDouble(trials -> trials.get(shape).gain).sum()
                            - termPrice * SHAPES.get(shape).size()))
            .orElseThrow();
    List<Trial> chosen = byStation.stream().map(trials -> trials.get(best)).toList();
    double[] weights =
        chosen.stream()
            .mapToDouble(trial -> Math.max(1, Math.min(MOST_WEIGHT, trial.gain)))
            .toArray();
    Map<Event.Kind, TauFit.Prior> priors = new EnumMap<>(Event.Kind.class);
    for (Event.Kind kind : SHAPES.get(best)) {
      double[] logs =
          chosen.stream()
              .mapToDouble(trial -> Math.log(trial.terms.get(priors.size()).tau().days()))
              .toArray();
      double spread =
          chosen.size() < FEWEST_FOR_SPREAD
              ? MOST_SPREAD
              : Math.sqrt(new Variance().evaluate(logs, weights));
      priors.put(
          kind,
          new TauFit.Prior(
              Math.exp(new Mean().evaluate(logs, weights)),
              Math.max(LEAST_SPREAD, Math.min(MOST_SPREAD, spread))));
    }
    return new RelaxationLaw(priors);
  }

  /** Its terms after a step, as found and free of charge. */
  List<Event> termsAfter(Event step, StationWeeks weeks) {
    return priors.entrySet().stream()
        .map(
            term ->
                TauFit.withDays(
                    Events.found(weeks, term.getKey(), step.mjd(), 0).withId(step.id()),
                    term.getValue().days()))
        // What has died out before the next value is part of the step.
        .filter(
            term ->
                term.kind() == Event.Kind.LOG
                    || weeks.mjd(Math.min(weeks.size() - 1, weeks.rowFrom(term.mjd()))) - term.mjd()
                        < 2 * term.tau().days())
        .toList();
  }
}
