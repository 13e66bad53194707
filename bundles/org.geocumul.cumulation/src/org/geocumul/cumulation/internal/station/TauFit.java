package org.geocumul.cumulation.internal.station;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geocumul.api.Event;

/**
 * Fits the times of relaxations, each one for all of a station's components. Amplitudes are linear,
 * so χ² is a function of the times alone. It is searched on a grid, then on ever finer ones around
 * the best place, which cannot diverge.
 */
public final class TauFit {
  /** What is expected of a time before the data are seen: ln τ is normal, up to a limit. */
  public record Prior(double days, double logSigma, double mostDays) {
    public Prior(double days, double logSigma) {
      this(days, logSigma, LONGEST_DAYS);
    }

    /** Wide enough for the published models, whose times run from a day to some years. */
    public static Prior usual(Event.Kind kind) {
      return kind == Event.Kind.LOG ? new Prior(50, 2) : new Prior(300, 1.5);
    }
  }

  private static final double SHORTEST_LOG_DAYS = 1;
  private static final double SHORTEST_EXP_DAYS = 8;
  private static final double LONGEST_DAYS = 4096;

  /** Steps are in octaves. */
  private static final double GRID_STEP = 2;

  public static final double ROUGH = 0.25;
  public static final double FINE = 1.0 / 64;

  private static final MathContext DIGITS = new MathContext(4);

  private final Function<Event, Prior> priors;

  public TauFit(Function<Event, Prior> priors) {
    this.priors = priors;
  }

  /** What the prior adds to χ². */
  public double cost(Event relaxation) {
    Prior prior = priors.apply(relaxation);
    return relaxation.tau().days() > prior.mostDays
        ? Double.POSITIVE_INFINITY
        : Math.pow(Math.log(relaxation.tau().days() / prior.days) / prior.logSigma, 2);
  }

  public boolean isAtLimit(Event relaxation) {
    return relaxation.tau().days() <= shortest(relaxation)
        || relaxation.tau().days() * Math.pow(2, FINE) > priors.apply(relaxation).mostDays;
  }

  /** The best place on the grid for one or two relaxations that a fit lacks. */
  public List<Event> onGrid(EventFit others, List<Event> relaxations) {
    List<List<Event>> choices = List.of(List.of());
    for (Event one : relaxations) {
      List<Event> times =
          DoubleStream.iterate(
                  LONGEST_DAYS,
                  days -> days >= shortest(one),
                  days -> days / Math.pow(2, GRID_STEP))
              .mapToObj(days -> withDays(one, days))
              .toList();
      choices = extended(choices, times);
    }
    return best(others, choices);
  }

  /** Improves the times of relaxations that a fit lacks, to a precision in octaves. */
  public List<Event> refined(EventFit others, List<Event> relaxations, double precision) {
    List<Event> best = relaxations;
    double step = GRID_STEP / 2;
    while (step >= precision) {
      List<List<Event>> choices = List.of(List.of());
      for (Event one : best) {
        double octaves =
            Math.rint(Math.log(one.tau().days()) / Math.log(2) / precision) * precision;
        choices =
            extended(
                choices,
                List.of(
                    one,
                    withDays(one, Math.pow(2, octaves - step)),
                    withDays(one, Math.pow(2, octaves + step))));
      }
      List<Event> next = best(others, choices);
      step = next.equals(best) ? step / 2 : step;
      best = next;
    }
    return best;
  }

  private static List<List<Event>> extended(List<List<Event>> choices, List<Event> times) {
    return choices.stream()
        .flatMap(
            some ->
                times.stream().map(one -> Stream.concat(some.stream(), Stream.of(one)).toList()))
        .toList();
  }

  /** The first of the best. Choices that differ only in their last time follow each other. */
  private List<Event> best(EventFit others, List<List<Event>> choices) {
    List<Event> best = choices.get(0);
    double least = Double.POSITIVE_INFINITY;
    List<Event> fitted = List.of();
    EventFit fit = others;
    double chiSquare = fit.chiSquare();
    for (List<Event> choice : choices) {
      List<Event> head = choice.subList(0, choice.size() - 1);
      if (!head.equals(fitted)) {
        fitted = head;
        fit = others.with(head);
        chiSquare = fit.chiSquare();
      }
      double total =
          chiSquare
              - fit.gain(choice.get(head.size()))
              + choice.stream().mapToDouble(this::cost).sum();
      if (total < least - 1e-6) {
        least = total;
        best = choice;
      }
    }
    return best;
  }

  /** Rounded as events.csv has it, so that the file repeats the run. */
  public static Event withDays(Event relaxation, double days) {
    double within = Math.max(shortest(relaxation), Math.min(LONGEST_DAYS, days));
    return relaxation.withTau(new Event.Tau(new BigDecimal(within, DIGITS).doubleValue(), false));
  }

  private static double shortest(Event relaxation) {
    return relaxation.kind() == Event.Kind.LOG ? SHORTEST_LOG_DAYS : SHORTEST_EXP_DAYS;
  }
}
