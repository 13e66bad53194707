package org.geocumul.solver.kalman;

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
  private final SplittableRandom random = new SplittableRandom(1);
  private int given;

  CovarianceRoot(Matrix covariance, int count, Arena arena, Workers workers, Progress progress) {
    this.count = count;
    int order = covariance.rows();
    factor = arena.matrix(order, order);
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
        return;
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
        signs.fill((i, row) -> (2 * random.nextInt(0, 2) - 1) / Math.sqrt(count));
        Matrix mixed = arena.matrix(order, into.rows());
        mixed.setProduct(1, factor, Factors.A_B, signs);
        into.fill((row, i) -> mixed.get(i, row));
      }
    }
    given += into.rows();
  }
}
