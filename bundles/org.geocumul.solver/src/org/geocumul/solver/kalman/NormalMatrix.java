package org.geocumul.solver.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.ValueIndex;

/**
 * Forms A′ Σ⁻¹ A in one pass over the epochs. While groups of columns work on a batch, one task
 * prepares the next.
 */
final class NormalMatrix {
  private static final int FEWEST_GROUPS = 6;
  private static final int NARROWEST = 60;
  private static final int WIDEST = 240;
  private static final int TILE = 32;

  private NormalMatrix() {}

  /**
   * Fills the lower triangle of a matrix of zeros. {@code alsoVisit} sees each gain, in the
   * smoother's order.
   */
  static void form(
      StateSpace system,
      Gains gains,
      Matrix normal,
      Consumer<Gain> alsoVisit,
      Workers workers,
      Progress progress) {
    int batchSize = gains.plan().batch();
    try (Arena arena = new Arena()) {
      List<ColumnGroup> groups = groups(system, arena);
      int widest = groups.stream().mapToInt(ColumnGroup::width).max().orElse(0);
      double[] work = cumulativeWork(system);
      Queue<Matrix> scratches = new ConcurrentLinkedQueue<>();
      CovarianceSmoother smoother = new CovarianceSmoother(system, arena);
      List<Batch> batches =
          List.of(new Batch(system, batchSize, arena), new Batch(system, batchSize, arena));
      batches.get(0).fill(0, gains, smoother, alsoVisit);
      for (int index = 0; index * batchSize < system.epochCount(); index++) {
        Batch current = batches.get(index % 2);
        Batch next = batches.get((index + 1) % 2);
        int end = (index + 1) * batchSize;
        workers.forEach(
            groups.size() + 1,
            task -> {
              if (task == 0) {
                next.fill(end, gains, smoother, alsoVisit);
                return;
              }
              Matrix scratch =
                  Objects.requireNonNullElseGet(
                      scratches.poll(),
                      () -> arena.matrix(widest, system.seriesCount() * (batchSize + 1)));
              groups.get(task - 1).accumulate(current, scratch, normal, progress);
              scratches.add(scratch);
            });
        progress.advance(work[Math.min(end, work.length) - 1] / work[work.length - 1]);
      }
    }
    workers.forEach((normal.rows() + TILE - 1) / TILE, tile -> addTranspose(normal, tile * TILE));
  }

  /** An epoch costs as its values × the series in the state, squared. */
  private static double[] cumulativeWork(StateSpace system) {
    double[] work = new double[system.epochCount()];
    Arrays.setAll(
        work,
        epoch ->
            (epoch == 0 ? 0 : work[epoch - 1])
                + system.observed(epoch).length * Math.pow(system.index().started(epoch), 2));
    return work;
  }

  private static List<ColumnGroup> groups(StateSpace system, Arena arena) {
    ValueIndex index = system.index();
    int width = Math.max(NARROWEST, Math.min(WIDEST, index.parameterCount() / FEWEST_GROUPS));
    List<ColumnGroup> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= system.seriesCount(); end++) {
      if (end == system.seriesCount()
          || index.firstParameter(end) - index.firstParameter(first) >= width) {
        groups.add(new ColumnGroup(system, first, end, arena));
        first = end;
      }
    }
    return groups;
  }

  private static void addTranspose(Matrix half, int firstColumn) {
    for (int row = firstColumn; row < half.rows(); row++) {
      for (int column = firstColumn; column <= Math.min(row, firstColumn + TILE - 1); column++) {
        half.add(row, column, half.get(column, row));
      }
    }
  }
}
