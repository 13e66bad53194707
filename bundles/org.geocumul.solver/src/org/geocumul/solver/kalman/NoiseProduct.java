package org.geocumul.solver.kalman;

import java.util.function.IntConsumer;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.ValueIndex;

/**
 * Multiplies vectors by the parts of Σ. Applied to Σ⁻¹ × the residuals, it gives the smoothed
 * noise.
 */
final class NoiseProduct {
  private NoiseProduct() {}

  /** Adds Σ × each row of {@code vectors}, times a factor. */
  static void addAll(
      StateSpace system, double factor, Matrix vectors, Matrix into, Progress cancellation) {
    ValueIndex index = system.index();
    addColoured(system, factor, vectors, index, into, cancellation);
    try (Arena arena = new Arena()) {
      Matrix memory = arena.matrix(system.seriesCount(), system.seriesCount());
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        cancellation.checkCancelled();
        int count = system.observed(epoch).length;
        Matrix covariance = memory.reshaped(count, count);
        covariance.fill(system.problem().whiteAt(epoch));
        index.at(epoch, into).addProduct(factor, index.at(epoch, vectors), Factors.A_B, covariance);
      }
    }
  }

  /**
   * Adds factor × Σ_k C_k Σ_s exp(−|t − s|/τ_k) r(s) at the targets: a running sum from each end.
   */
  static void addColoured(
      StateSpace system,
      double factor,
      Matrix vectors,
      ValueIndex targets,
      Matrix into,
      Progress cancellation) {
    if (system.layers() == 0) {
      return;
    }
    try (Arena arena = new Arena()) {
      Matrix stacked = arena.matrix(system.allStates(), system.seriesCount());
      stacked.fill((state, series) -> system.stationary(state)[series]);
      States sums = new States(system, vectors.rows(), arena);
      Matrix all = arena.matrix(vectors.rows(), system.seriesCount());
      int last = system.epochCount() - 1;
      IntConsumer collect =
          epoch -> {
            cancellation.checkCancelled();
            all.setProduct(factor, sums.at(last), Factors.A_B, stacked);
            addColumns(all, targets.seriesAt(epoch), targets.at(epoch, into));
          };
      for (int epoch = 0; epoch <= last; epoch++) {
        sums.decayAndAdd(epoch, system.index().at(epoch, vectors));
        collect.accept(epoch);
      }
      sums.clear();
      for (int epoch = last; epoch > 0; epoch--) {
        sums.add(epoch, system.index().at(epoch, vectors));
        sums.decay(epoch, system.seriesCount());
        collect.accept(epoch - 1);
      }
    }
  }

  private static void addColumns(Matrix all, int[] series, Matrix into) {
    for (int place = 0; place < series.length; place++) {
      for (int i = 0; i < into.rows(); i++) {
        into.add(i, place, all.get(i, series[place]));
      }
    }
  }
}
