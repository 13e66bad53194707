package org.geocumul.solver;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.PanelCholesky;
import org.geocumul.linalg.Product;
import org.geocumul.linalg.Workers;

/** Solves normal equations under exact conditions C x = c, which may be what makes them regular. */
final class ConstrainedInverse {
  private ConstrainedInverse() {}

  /** Turns the lower triangle of N into the whole covariance, and returns x as a column. */
  static Matrix solve(
      Matrix normal,
      Matrix rightSide,
      List<Constraints.Condition> conditions,
      Arena arena,
      Workers workers,
      Progress progress) {
    // Any weight gives the same answer once the conditions are enforced; one like N's own keeps the
    // digits.
    Matrix rows = arena.matrix(normal.rows(), conditions.size());
    Matrix values = arena.matrix(conditions.size(), 1);
    for (int j = 0; j < conditions.size(); j++) {
      double weight = weight(conditions.get(j), normal);
      for (Map.Entry<Integer, Double> term : conditions.get(j).coefficients().entrySet()) {
        rows.set(term.getKey(), j, weight * term.getValue());
      }
      values.set(j, 0, weight * conditions.get(j).value());
    }
    normal.addGram(1, rows);
    rightSide.addProduct(1, rows, Product.A_B, values);
    factor(normal, workers, progress.part("", 0, 1.0 / 3));
    Matrix solution = arena.copyOf(rightSide);
    solution.divide(Division.LEFT, normal);
    solution.divide(Division.LEFT_TRANSPOSED, normal);
    PanelCholesky.invertFactored(normal, workers, progress.part("", 1.0 / 3, 1));
    if (!conditions.isEmpty()) {
      enforce(normal, solution, rows, values, arena);
    }
    return solution;
  }

  /** Rounding can let a singular matrix through, with a pivot that is noise. */
  private static void factor(Matrix normal, Workers workers, Progress progress) {
    double[] diagonal =
        IntStream.range(0, normal.rows()).mapToDouble(i -> normal.get(i, i)).toArray();
    if (!PanelCholesky.factor(normal, workers, progress)
        || IntStream.range(0, diagonal.length)
            .anyMatch(i -> Math.pow(normal.get(i, i), 2) < 1e-11 * diagonal[i])) {
      throw new SingularException(SingularException.Place.NORMAL_EQUATIONS, Double.NaN);
    }
  }

  /** x += Q C′ (C Q C′)⁻¹ (c − C x); Q −= Q C′ (C Q C′)⁻¹ C Q. */
  private static void enforce(
      Matrix covariance, Matrix solution, Matrix rows, Matrix values, Arena arena) {
    Matrix cross = arena.matrix(rows.rows(), rows.columns());
    cross.setProduct(1, covariance, Product.A_B, rows);
    Matrix inner = arena.matrix(rows.columns(), rows.columns());
    inner.setProduct(1, rows, Product.AT_B, cross);
    if (!inner.factor()) {
      throw new SingularException(SingularException.Place.CONSTRAINTS, Double.NaN);
    }
    cross.divide(Division.RIGHT_TRANSPOSED, inner);
    values.addProduct(-1, rows, Product.AT_B, solution);
    values.divide(Division.LEFT, inner);
    solution.addProduct(1, cross, Product.A_B, values);
    covariance.addGram(-1, cross);
    covariance.mirrorLower();
  }

  private static double weight(Constraints.Condition condition, Matrix normal) {
    double variance = 0;
    for (Map.Entry<Integer, Double> term : condition.coefficients().entrySet()) {
      variance += term.getValue() * term.getValue() / normal.get(term.getKey(), term.getKey());
    }
    if (!(variance > 0) || Double.isInfinite(variance)) {
      throw new SingularException(SingularException.Place.NORMAL_EQUATIONS, Double.NaN);
    }
    return 1 / Math.sqrt(variance);
  }
}
