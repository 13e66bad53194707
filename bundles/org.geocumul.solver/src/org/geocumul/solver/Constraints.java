package org.geocumul.solver;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * What the solution must satisfy exactly.
 *
 * @param onParameters independent linear conditions on x
 * @param onEpochs functions φ of the MJD, each asking that Σ φ(t) θ(t) = 0
 */
public record Constraints(List<Condition> onParameters, List<DoubleUnaryOperator> onEpochs) {
  public static final Constraints NONE = new Constraints(List.of(), List.of());

  /** Σ coefficient × parameter = value. */
  public record Condition(Map<Integer, Double> coefficients, double value) {}
}
