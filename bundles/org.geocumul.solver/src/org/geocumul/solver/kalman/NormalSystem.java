package org.geocumul.solver.kalman;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.PanelCholesky;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Condition;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.SingularException;

/**
 * N x = b, of the values alone.
 *
 * @param normal the lower triangle of N
 * @param rightSide b, as a column
 */
record NormalSystem(Matrix normal, Matrix rightSide) {
  /** A variance this many times what it would be with the others known is rounding error. */
  private static final double SINGULAR_INFLATION = 1e11;

  /**
   * Turns N into the whole covariance, and returns x as a column. The conditions E x = e may be
   * what makes N regular.
   */
  Matrix solve(List<Condition> conditions, Arena arena, Workers workers, Progress progress) {
    conditions.stream().filter(condition -> !condition.isExact()).forEach(this::observe);
    List<Condition> exact = conditions.stream().filter(Condition::isExact).toList();
    // Any weight gives the same answer once the conditions are enforced; one like N's own keeps the
    // digits.
    Matrix rows = arena.matrix(normal.rows(), exact.size());
    Matrix values = arena.matrix(exact.size(), 1);
    for (int j = 0; j < exact.size(); j++) {
      write(exact.get(j), weight(exact.get(j).form()), j, rows, values);
    }
    normal.addGram(1, rows);
    rightSide.addProduct(1, rows, Factors.A_B, values);
    Matrix solution = solveAndInvert(arena, workers, new Stages(progress));
    if (!exact.isEmpty()) {
      normal.addGram(-1, meet(solution, rows, values, arena));
      normal.mirrorLower();
    }
    hold(conditions.stream().filter(Condition::isHeld).toList(), solution, arena);
    return solution;
  }

  private void hold(List<Condition> held, Matrix solution, Arena arena) {
    if (held.isEmpty()) {
      return;
    }
    Matrix rows = arena.matrix(normal.rows(), held.size());
    Matrix values = arena.matrix(held.size(), 1);
    for (int j = 0; j < held.size(); j++) {
      write(held.get(j), 1, j, rows, values);
    }
    meet(solution, rows, values, arena);
  }

  /** Into column j of E′, and row j of e. */
  private static void write(Condition condition, double weight, int j, Matrix rows, Matrix values) {
    LinearForm form = condition.form();
    for (int i = 0; i < form.columns().length; i++) {
      rows.set(form.columns()[i], j, weight * form.factors()[i]);
    }
    values.set(j, 0, weight * condition.value());
  }

  private void observe(Condition prior) {
    int[] columns = prior.form().columns();
    double[] factors = prior.form().times(1 / prior.sigma()).factors();
    for (int i = 0; i < columns.length; i++) {
      rightSide.add(columns[i], 0, factors[i] * prior.value() / prior.sigma());
      for (int j = 0; j < columns.length; j++) {
        normal.add(columns[i], columns[j], factors[i] * factors[j]);
      }
    }
  }

  /** Rounding can let a singular N factor with no small pivot, but its inverse gives it away. */
  private Matrix solveAndInvert(Arena arena, Workers workers, Stages stages) {
    double[] diagonal =
        IntStream.range(0, normal.rows()).mapToDouble(i -> normal.get(i, i)).toArray();
    if (PanelCholesky.factor(normal, workers, stages.next("", 1.0 / 3))) {
      Matrix solution = arena.copyOf(rightSide);
      solution.divide(Division.LEFT, normal);
      solution.divide(Division.LEFT_TRANSPOSED, normal);
      PanelCholesky.invertFactored(normal, workers, stages.rest(""));
      if (IntStream.range(0, diagonal.length)
          .allMatch(i -> normal.get(i, i) * diagonal[i] < SINGULAR_INFLATION)) {
        return solution;
      }
    }
    throw new SingularException(SingularException.Place.NORMAL_EQUATIONS, Double.NaN);
  }

  /** x += Q E′ (E Q E′)⁻¹ (e − E x). Returns C such that C C′ = Q E′ (E Q E′)⁻¹ E Q. */
  private Matrix meet(Matrix solution, Matrix rows, Matrix values, Arena arena) {
    Matrix cross = arena.matrix(rows.rows(), rows.columns());
    cross.setProduct(1, normal, Factors.A_B, rows);
    Matrix inner = arena.matrix(rows.columns(), rows.columns());
    inner.setProduct(1, rows, Factors.AT_B, cross);
    if (!inner.factor()) {
      throw new SingularException(SingularException.Place.CONDITIONS, Double.NaN);
    }
    cross.divide(Division.RIGHT_TRANSPOSED, inner);
    values.addProduct(-1, rows, Factors.AT_B, solution);
    values.divide(Division.LEFT, inner);
    solution.addProduct(1, cross, Factors.A_B, values);
    return cross;
  }

  private double weight(LinearForm form) {
    double variance = 0;
    for (int i = 0; i < form.columns().length; i++) {
      int column = form.columns()[i];
      variance += form.factors()[i] * form.factors()[i] / normal.get(column, column);
    }
    if (!(variance > 0) || Double.isInfinite(variance)) {
      throw new SingularException(SingularException.Place.NORMAL_EQUATIONS, Double.NaN);
    }
    return 1 / Math.sqrt(variance);
  }
}
