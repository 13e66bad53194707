package org.geocumul.analysis.offsets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;

/** A step's size in a solution that has it, and how much it lowers the weighted sum of squares. */
final class FittedStep {
  private final Step step;
  private final Solution solution;

  /** For each component, the size as a sum over the solution's parameters; empty if it has none. */
  private final List<List<Term>> sums = new ArrayList<>();

  private double statistic;

  private record Term(Parameter parameter, double coefficient, double value) {}

  /** A step that does not separate two positions has no size, and a statistic of 0. */
  FittedStep(Step step, Solution solution) {
    this.step = step;
    this.solution = solution;
    List<Position> own =
        solution.positions().stream()
            .filter(one -> one.station().id().equals(step.station()))
            .toList();
    int after = (int) own.stream().filter(one -> one.startMjd() < step.mjd()).count();
    boolean separates = after > 0 && after < own.size() && own.get(after - 1).endMjd() < step.mjd();
    for (Component component : Component.values()) {
      sums.add(separates ? difference(own.get(after - 1), own.get(after), component) : List.of());
    }
    statistic = waldStatistic(sums);
  }

  private List<Term> difference(Position before, Position after, Component component) {
    List<Term> terms =
        Stream.concat(terms(before, component, -1), terms(after, component, 1)).toList();
    boolean known =
        terms.stream()
            .allMatch(
                term ->
                    Double.isFinite(term.value()) && solution.covariance().has(term.parameter()));
    return known ? terms : List.of();
  }

  /** A segment's position, carried from the reference epoch to the step's. */
  private Stream<Term> terms(Position position, Component component, int sign) {
    String id = step.station();
    double years = (step.mjd() - solution.referenceMjd()) / Mjd.DAYS_PER_YEAR;
    Parameter place = new Parameter(Parameter.Kind.POSITION, id, position.segment(), component);
    Parameter rate =
        new Parameter(Parameter.Kind.VELOCITY, id, position.velocitySegment(), component);
    return Stream.concat(
        Stream.of(new Term(place, sign, position.displacementMm().get(component))),
        solution.velocities().stream()
            .filter(one -> one.station().id().equals(id) && one.segment() == rate.segment())
            .map(one -> new Term(rate, sign * years, one.mmPerYear().get(component))));
  }

  private static double value(List<Term> sum) {
    return sum.stream().mapToDouble(term -> term.coefficient() * term.value()).sum();
  }

  private double covariance(List<Term> first, List<Term> second) {
    double sum = 0;
    for (Term one : first) {
      for (Term other : second) {
        sum +=
            one.coefficient()
                * other.coefficient()
                * solution.covariance().get(one.parameter(), other.parameter());
      }
    }
    return sum;
  }

  private double waldStatistic(List<List<Term>> sizes) {
    double[][] covariance =
        sizes.stream()
            .map(row -> sizes.stream().mapToDouble(column -> covariance(row, column)).toArray())
            .toArray(double[][]::new);
    return Quadratic.inverseForm(
        covariance, sizes.stream().mapToDouble(FittedStep::value).toArray());
  }

  Step step() {
    return step;
  }

  /** Zero in an absent component. */
  double[] sizeMm() {
    return sums.stream().mapToDouble(FittedStep::value).toArray();
  }

  double statistic() {
    return statistic;
  }

  /** The statistic of this step and another of the same solution, against neither. */
  double jointStatistic(FittedStep other) {
    return waldStatistic(Stream.concat(sums.stream(), other.sums.stream()).toList());
  }

  /** The statistic of what this step and another of the same solution add up to. */
  double netStatistic(FittedStep other) {
    return waldStatistic(
        IntStream.range(0, sums.size())
            .mapToObj(c -> Stream.concat(sums.get(c).stream(), other.sums.get(c).stream()).toList())
            .toList());
  }

  /**
   * Noise fitted with a step in the trajectory is too small if the step is in truth noise, which
   * doubles the false alarms. The threshold holds under the noise of the hypothesis of no step.
   */
  void temper(Solution underNoiseFittedWithoutIt) {
    statistic = new FittedStep(step, underNoiseFittedWithoutIt).statistic;
  }

  OffsetCandidate toCandidate(double threshold) {
    return new OffsetCandidate(
        step.station(),
        step.mjd(),
        enu(FittedStep::value),
        enu(sum -> Math.sqrt(covariance(sum, sum))),
        statistic,
        threshold);
  }

  private Enu enu(ToDoubleFunction<List<Term>> measure) {
    double[] values =
        sums.stream()
            .mapToDouble(sum -> sum.isEmpty() ? Double.NaN : measure.applyAsDouble(sum))
            .toArray();
    return new Enu(values[0], values[1], values[2]);
  }
}
