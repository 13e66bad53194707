package org.geocumul.validation.internal.offsets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.OffsetCandidate;

/** A step's size in a solution that has it, and how much it lowers the weighted sum of squares. */
final class FittedStep {
  private final Step step;
  private final double[] sizeMm = new double[3];
  private final double[][] covarianceMm2 = new double[3][3];

  private record Term(Parameter parameter, double coefficient, double value) {}

  /** A step that does not separate two positions has no size, and a statistic of 0. */
  FittedStep(Step step, Solution solution) {
    this.step = step;
    List<Position> own =
        solution.positions().stream()
            .filter(one -> one.station().id().equals(step.station()))
            .toList();
    for (int k = 1; k < own.size(); k++) {
      if (own.get(k - 1).endMjd() < step.mjd() && step.mjd() <= own.get(k).startMjd()) {
        measure(solution, own.get(k - 1), own.get(k));
      }
    }
  }

  private void measure(Solution solution, Position before, Position after) {
    List<List<Term>> terms = new ArrayList<>();
    for (Component component : Component.values()) {
      List<Term> both = new ArrayList<>(terms(solution, before, component, -1));
      both.addAll(terms(solution, after, component, 1));
      boolean known =
          both.stream()
              .allMatch(
                  term ->
                      Double.isFinite(term.value()) && solution.covariance().has(term.parameter()));
      terms.add(known ? both : List.of());
    }
    for (int a = 0; a < 3; a++) {
      for (Term first : terms.get(a)) {
        sizeMm[a] += first.coefficient() * first.value();
        for (int b = 0; b < 3; b++) {
          for (Term second : terms.get(b)) {
            covarianceMm2[a][b] +=
                first.coefficient()
                    * second.coefficient()
                    * solution.covariance().get(first.parameter(), second.parameter());
          }
        }
      }
    }
  }

  /** A segment's position, carried from the reference epoch to the step's. */
  private List<Term> terms(Solution solution, Position position, Component component, int sign) {
    String id = step.station();
    double years = (step.mjd() - solution.referenceMjd()) / Mjd.DAYS_PER_YEAR;
    Stream<Term> motion =
        solution.velocities().stream()
            .filter(
                one -> one.station().id().equals(id) && one.segment() == position.velocitySegment())
            .map(
                one ->
                    new Term(
                        new Parameter(Parameter.Kind.VELOCITY, id, one.segment(), component),
                        sign * years,
                        one.mmPerYear().get(component)));
    Parameter place = new Parameter(Parameter.Kind.POSITION, id, position.segment(), component);
    return Stream.concat(
            Stream.of(new Term(place, sign, position.displacementMm().get(component))), motion)
        .toList();
  }

  Step step() {
    return step;
  }

  /** Zero in an absent component. */
  double[] sizeMm() {
    return sizeMm.clone();
  }

  double statistic() {
    return Quadratic.inverseForm(covarianceMm2, sizeMm);
  }

  OffsetCandidate toCandidate(double threshold) {
    return new OffsetCandidate(
        step.station(),
        step.mjd(),
        enu(c -> sizeMm[c]),
        enu(c -> Math.sqrt(covarianceMm2[c][c])),
        statistic(),
        threshold);
  }

  private Enu enu(IntToDoubleFunction value) {
    double[] values =
        IntStream.range(0, 3)
            .mapToDouble(c -> Quadratic.has(covarianceMm2, c) ? value.applyAsDouble(c) : Double.NaN)
            .toArray();
    return new Enu(values[0], values[1], values[2]);
  }
}
