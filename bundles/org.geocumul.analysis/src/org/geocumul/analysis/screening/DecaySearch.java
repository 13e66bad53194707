package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.FittedSeries;
import org.jspecify.annotations.Nullable;

/**
 * Looks in one station's residuals for motion that decays after its steps. Logarithms compete with
 * unlisted steps and changes of velocity, so that neither passes for a decay.
 */
final class DecaySearch {
  /** The drop in χ² that a decay must bring. Real noise is steeper than flicker, so it is high. */
  private static final double LIMIT = 40;

  private static final double[] TAUS_DAYS = {10, 30, 100, 300, 1000, 3000};
  private static final int MOST_TERMS = 8;
  private static final int LEAST_FREEDOM = 12;
  private static final double LEAST_DAYS_AFTER = 120;

  /** A step of unknown cause must be this large to be taken for an earthquake's. */
  private static final double LEAST_STEP_MM = 10;

  private static final double LEAST_MOTION_MM = 3;

  /** A term on trial. A rival to the decays has no step. */
  private record Trial(DoubleUnaryOperator shape, @Nullable EventEstimate step, double tauDays) {}

  private final StationFit fit;
  private final List<EventEstimate> steps;
  private final Map<Component, MonthlyResiduals> months = new EnumMap<>(Component.class);
  private final List<DoubleUnaryOperator> fitted = new ArrayList<>();

  private DecaySearch(StationFit fit, List<EventEstimate> steps) {
    this.fit = fit;
    this.steps = steps;
    double[] stepsMjd = steps.stream().mapToDouble(one -> one.event().mjd()).toArray();
    // The vertical has too much slow motion of other kinds, so it counts only where it is alone.
    boolean level = fit.series().stream().anyMatch(one -> one.component().isHorizontal());
    for (FittedSeries series : fit.series()) {
      if (series.component().isHorizontal() == level) {
        months.put(series.component(), MonthlyResiduals.of(series, stepsMjd));
      }
    }
    // The velocities come first, where their coefficients are looked for.
    fit.velocities().forEach(one -> fitted.add(ramp(one.startMjd(), one.endMjd())));
    fitted.add(mjd -> 1);
    Arrays.stream(stepsMjd).forEach(stepMjd -> fitted.add(step(stepMjd)));
    for (double cycles : new double[] {1, 2}) {
      fitted.add(mjd -> Math.cos(2 * Math.PI * cycles * mjd / Mjd.DAYS_PER_YEAR));
      fitted.add(mjd -> Math.sin(2 * Math.PI * cycles * mjd / Mjd.DAYS_PER_YEAR));
    }
    for (EventEstimate one : fit.relaxations()) {
      fitted.add(Relaxations.term(one.event(), Component.UP, 1)::displacementMm);
    }
  }

  /** By date. */
  static List<UnmodelledDecay> in(StationFit fit) {
    return new DecaySearch(fit, fit.steps()).search();
  }

  /** Whether a step that the trajectory lacks has a decay after it. */
  static boolean follows(StationFit fit, SeemingStep seeming) {
    Event event = Event.of(fit.id(), Event.Kind.POSITION, seeming.mjd());
    double[] size = new double[3];
    size[seeming.component().ordinal()] = seeming.sizeMm();
    EventEstimate step =
        new EventEstimate(event, new Enu(size[0], size[1], size[2]), Enu.ABSENT, Double.NaN);
    List<EventEstimate> steps = Stream.concat(fit.steps().stream(), Stream.of(step)).toList();
    return new DecaySearch(fit, steps).search().stream().anyMatch(one -> one.step().equals(event));
  }

  private List<UnmodelledDecay> search() {
    List<Trial> decays = steps.stream().filter(this::mayRelax).flatMap(DecaySearch::logs).toList();
    if (decays.isEmpty() || months.isEmpty()) {
      return List.of();
    }
    List<Trial> chosen = choose(decays);
    List<EventEstimate> relaxing =
        steps.stream()
            .filter(step -> chosen.stream().anyMatch(trial -> step.equals(trial.step())))
            .filter(step -> isClear(step, chosen))
            .sorted(Comparator.comparingDouble(step -> step.event().mjd()))
            .toList();
    if (relaxing.isEmpty()) {
      return List.of();
    }
    UnmodelledDecay.Shift shift =
        shift(relaxing.stream().flatMap(step -> terms(step, chosen).stream()).toList());
    return relaxing.stream()
        .map(step -> new UnmodelledDecay(step.event(), terms(step, chosen), shift))
        .toList();
  }

  private boolean mayRelax(EventEstimate step) {
    double mjd = step.event().mjd();
    return mjd > fit.startMjd()
        && mjd < fit.endMjd() - LEAST_DAYS_AFTER
        && (StationFit.isSeismic(step.event())
            || along(step.size(), step.size()) >= LEAST_STEP_MM * LEAST_STEP_MM);
  }

  /** Adds the best term, for as long as one is significant and any decay is in question. */
  private List<Trial> choose(List<Trial> decays) {
    List<Trial> chosen = new ArrayList<>();
    List<Trial> all = Stream.concat(decays.stream(), rivals()).toList();
    while (chosen.size() < MOST_TERMS) {
      List<Refit> refits = List.copyOf(refits(chosen).values());
      if (refits.stream().anyMatch(refit -> refit.freedom() <= LEAST_FREEDOM)
          || (chosen.stream().allMatch(one -> one.step() == null)
              && best(decays, refits).isEmpty())) {
        break;
      }
      Optional<Trial> next = best(all, refits);
      if (next.isEmpty()) {
        break;
      }
      chosen.add(next.get());
    }
    return chosen;
  }

  private static Optional<Trial> best(List<Trial> trials, List<Refit> refits) {
    double[] gains = new double[trials.size()];
    for (Refit refit : refits) {
      double variance = refit.roughness();
      Arrays.setAll(gains, k -> gains[k] + refit.gain(trials.get(k).shape()) / variance);
    }
    return IntStream.range(0, gains.length)
        .filter(k -> gains[k] >= LIMIT)
        .boxed()
        .max(Comparator.comparingDouble(k -> gains[k]))
        .map(trials::get);
  }

  /** A change of velocity within a year of an earthquake is its slow relaxation, and no rival. */
  private Stream<Trial> rivals() {
    double[] epochs = months.values().iterator().next().mjd();
    List<Trial> rivals = new ArrayList<>();
    for (int k = 1; k < epochs.length; k++) {
      double mjd = (epochs[k - 1] + epochs[k]) / 2;
      rivals.add(new Trial(step(mjd), null, Double.NaN));
      boolean nearEarthquake =
          steps.stream()
              .map(EventEstimate::event)
              .anyMatch(
                  e -> StationFit.isSeismic(e) && Math.abs(e.mjd() - mjd) < Mjd.DAYS_PER_YEAR);
      if (!nearEarthquake) {
        rivals.add(new Trial(ramp(mjd, fit.endMjd()), null, Double.NaN));
      }
    }
    return rivals.stream();
  }

  /** Against all that is left unexplained. After a step of unknown cause, it must go that way. */
  private boolean isClear(EventEstimate step, List<Trial> chosen) {
    Map<Component, Refit> others = refits(without(chosen, trial -> step.equals(trial.step())));
    double drop = 0;
    for (Map.Entry<Component, Refit> with : refits(chosen).entrySet()) {
      double squares = with.getValue().squares();
      double lacking = Objects.requireNonNull(others.get(with.getKey())).squares();
      drop += with.getValue().freedom() * (lacking - squares) / squares;
    }
    Enu motionMm = Relaxations.motionMm(terms(step, chosen), step.event().mjd(), fit.endMjd());
    return drop >= LIMIT
        && along(motionMm, motionMm) >= LEAST_MOTION_MM * LEAST_MOTION_MM
        && (StationFit.isSeismic(step.event()) || along(motionMm, step.size()) > 0);
  }

  private List<PostSeismicTerm> terms(EventEstimate step, List<Trial> chosen) {
    List<PostSeismicTerm> terms = new ArrayList<>();
    refits(chosen)
        .forEach(
            (component, refit) -> {
              double[] sizes = refit.coefficients();
              for (int k = 0; k < chosen.size(); k++) {
                if (step.equals(chosen.get(k).step())) {
                  terms.add(
                      log(step, chosen.get(k).tauDays(), component, sizes[fitted.size() + k]));
                }
              }
            });
    return terms;
  }

  /** What the velocities have taken up of the terms, and would give back. */
  private UnmodelledDecay.Shift shift(List<PostSeismicTerm> terms) {
    List<UnmodelledDecay.Shift> shifts = new ArrayList<>();
    for (Map.Entry<Component, MonthlyResiduals> one : months.entrySet()) {
      Component component = one.getKey();
      double[] epochs = one.getValue().mjd();
      double[] curveMm =
          Arrays.stream(epochs)
              .map(mjd -> Relaxations.motionMm(terms, fit.startMjd(), mjd).get(component))
              .toArray();
      double[] taken = new Refit(new MonthlyResiduals(epochs, curveMm), fitted).coefficients();
      for (int k = 0; k < fit.velocities().size(); k++) {
        double sigma = fit.velocities().get(k).sigmaMmPerYear().get(component);
        if (sigma > 0) {
          shifts.add(new UnmodelledDecay.Shift(-taken[k], sigma));
        }
      }
    }
    return shifts.stream()
        .max(Comparator.comparingDouble(UnmodelledDecay.Shift::severity))
        .orElse(new UnmodelledDecay.Shift(0, 1));
  }

  private Map<Component, Refit> refits(List<Trial> added) {
    Map<Component, Refit> refits = new EnumMap<>(Component.class);
    months.keySet().forEach(component -> refits.put(component, refit(component, added)));
    return refits;
  }

  private Refit refit(Component component, List<Trial> added) {
    return new Refit(
        Objects.requireNonNull(months.get(component)),
        Stream.concat(fitted.stream(), added.stream().map(Trial::shape)).toList());
  }

  /** The scalar product, over the components that are judged and that both have. */
  private double along(Enu first, Enu second) {
    return months.keySet().stream()
        .mapToDouble(component -> first.get(component) * second.get(component))
        .filter(Double::isFinite)
        .sum();
  }

  private static List<Trial> without(List<Trial> trials, Predicate<Trial> unwanted) {
    return trials.stream().filter(unwanted.negate()).toList();
  }

  private static Stream<Trial> logs(EventEstimate step) {
    return Arrays.stream(TAUS_DAYS)
        .mapToObj(tau -> new Trial(log(step, tau, Component.UP, 1)::displacementMm, step, tau));
  }

  private static PostSeismicTerm log(
      EventEstimate step, double tauDays, Component component, double amplitudeMm) {
    return new PostSeismicTerm(
        step.event().station(),
        component,
        PostSeismicTerm.Shape.LOGARITHMIC,
        step.event().mjd(),
        amplitudeMm,
        tauDays / Mjd.DAYS_PER_YEAR);
  }

  private static DoubleUnaryOperator step(double fromMjd) {
    return mjd -> mjd >= fromMjd ? 1 : 0;
  }

  private static DoubleUnaryOperator ramp(double fromMjd, double toMjd) {
    return mjd -> Math.max(0, Math.min(mjd, toMjd) - fromMjd) / Mjd.DAYS_PER_YEAR;
  }
}
