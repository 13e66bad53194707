package org.geocumul.solver.kalman;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.PanelCholesky;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.SingularException;

/**
 * Gives the columns of a covariance's Cholesky factor in turn, or fewer random mixtures of them.
 */
final class CovarianceRoot {
  private final Matrix factor;
  private final int count;

  /** Orthonormal mixtures that come first, and that the random ones are kept clear of. */
  private final Matrix exact;

  private final SplittableRandom random = new SplittableRandom(1);
  private int given;

  /** Mixtures lose nothing of the covariances with {@code exactForms}, which must be fewer. */
  CovarianceRoot(
      Matrix covariance,
      int count,
      double[][] exactForms,
      Arena arena,
      Workers workers,
      Progress progress) {
    this.count = count;
    factor = factorOf(covariance, arena, workers, progress);
    exact = arena.matrix(factor.rows(), exactForms.length);
    for (int j = 0; j < exactForms.length; j++) {
      Matrix column = exact.block(0, j, exact.rows(), 1);
      column.setProduct(1, factor, Factors.AT_B, arena.ofColumns(new double[][] {exactForms[j]}));
      // Twice, since a form that repeats the others leaves only rounding errors.
      projectOut(exact.corner(exact.rows(), j), column, arena);
      projectOut(exact.corner(exact.rows(), j), column, arena);
      double length = Math.sqrt(Arrays.stream(column.column(0)).map(one -> one * one).sum());
      column.fill((i, only) -> length > 0 ? column.get(i, 0) / length : 0);
    }
  }

  private static Matrix factorOf(
      Matrix covariance, Arena arena, Workers workers, Progress progress) {
    int order = covariance.rows();
    Matrix factor = arena.matrix(order, order);
    double largest =
        IntStream.range(0, order).mapToDouble(i -> covariance.get(i, i)).max().orElse(0);
    // Exact conditions leave the covariance singular; the least loading that lets it factor is
    // taken.
    for (double loading = 0; ; loading = Math.max(1e-15, 100 * loading)) {
      for (int j = 0; j < order; j++) {
        factor.block(j, j, order - j, 1).copyFrom(covariance.block(j, j, order - j, 1));
        factor.add(j, j, loading * (covariance.get(j, j) + 1e-3 * largest));
      }
      if (PanelCholesky.factor(factor, workers, progress.silent())) {
        return factor;
      }
      if (loading > 1e-8) {
        throw new SingularException(SingularException.Place.NORMAL_EQUATIONS, Double.NaN);
      }
    }
  }

  /** Writes the next vectors into the rows of a matrix. */
  void next(Matrix into) {
    int order = factor.rows();
    if (count == order) {
      into.fill((row, i) -> factor.get(i, given + row));
    } else {
      try (Arena arena = new Arena()) {
        Matrix signs = arena.matrix(order, into.rows());
        double root = Math.sqrt(count - exact.columns());
        signs.fill((i, row) -> (2 * random.nextInt(0, 2) - 1) / root);
        projectOut(exact, signs, arena);
        for (int j = given; j < Math.min(exact.columns(), given + into.rows()); j++) {
          signs.writeColumn(j - given, exact.column(j));
        }
        Matrix mixed = arena.matrix(order, into.rows());
        mixed.setProduct(1, factor, Factors.A_B, signs);
        into.fill((row, i) -> mixed.get(i, row));
      }
    }
    given += into.rows();
  }

  private static void projectOut(Matrix basis, Matrix columns, Arena arena) {
    Matrix along = arena.matrix(basis.columns(), columns.columns());
    along.setProduct(1, basis, Factors.AT_B, columns);
    columns.addProduct(-1, basis, Factors.A_B, along);
  }
}
