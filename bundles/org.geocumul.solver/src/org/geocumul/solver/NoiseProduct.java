package org.geocumul.solver;

import java.util.function.IntConsumer;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Product;

/**
 * Multiplies vectors by the parts of Σ. Applied to Σ⁻¹ × the residuals, it gives the smoothed
 * noise.
 */
final class NoiseProduct {
  private NoiseProduct() {}

  /** Adds Σ × each row of {@code vectors}, times a factor. */
  static void addAll(
      LinearSystem system, double factor, Matrix vectors, Matrix into, Progress cancellation) {
    addColoured(system, factor, vectors, system.observations(), into, cancellation);
    try (Arena arena = new Arena()) {
      Matrix memory = arena.matrix(system.seriesCount(), system.seriesCount());
      double[] column = new double[system.seriesCount()];
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        cancellation.checkCancelled();
        int count = system.observed(epoch).length;
        Matrix covariance = memory.reshaped(count, count);
        Noise.White white = system.white(epoch);
        for (int j = 0; j < count; j++) {
          for (int i = 0; i < count; i++) {
            column[i] = white.get(i, j);
          }
          covariance.writeColumn(j, column);
        }
        system
            .observations()
            .at(epoch, into)
            .addProduct(factor, system.observations().at(epoch, vectors), Product.A_B, covariance);
      }
    }
  }

  /**
   * Adds factor × Σ_k C_k Σ_s exp(−|t − s|/τ_k) u(s) at the targets: a running sum from each end.
   */
  static void addColoured(
      LinearSystem system,
      double factor,
      Matrix vectors,
      Observations targets,
      Matrix into,
      Progress cancellation) {
    if (system.layers() == 0) {
      return;
    }
    try (Arena arena = new Arena()) {
      Matrix stacked = stackedCovariances(system, arena);
      States sums = new States(system, vectors.rows(), arena);
      Matrix all = arena.matrix(vectors.rows(), system.seriesCount());
      int last = system.epochCount() - 1;
      IntConsumer collect =
          epoch -> {
            cancellation.checkCancelled();
            all.setProduct(factor, sums.at(last), Product.A_B, stacked);
            addColumns(all, targets.seriesAt(epoch), targets.at(epoch, into));
          };
      for (int epoch = 0; epoch <= last; epoch++) {
        sums.decayAndAdd(epoch, system.observations().at(epoch, vectors));
        collect.accept(epoch);
      }
      sums.clear();
      for (int epoch = last; epoch > 0; epoch--) {
        sums.add(epoch, system.observations().at(epoch, vectors));
        sums.decay(epoch, system.seriesCount());
        collect.accept(epoch - 1);
      }
    }
  }

  /** States × series. */
  private static Matrix stackedCovariances(LinearSystem system, Arena arena) {
    Matrix stacked = arena.matrix(system.allStates(), system.seriesCount());
    for (int series = 0; series < system.seriesCount(); series++) {
      for (int state = 0; state < stacked.rows(); state++) {
        stacked.set(
            state,
            series,
            system
                .noise()
                .layerCovariance(state % system.layers(), state / system.layers(), series));
      }
    }
    return stacked;
  }

  private static void addColumns(Matrix all, int[] series, Matrix into) {
    for (int place = 0; place < series.length; place++) {
      for (int i = 0; i < into.rows(); i++) {
        into.add(i, place, all.get(i, series[place]));
      }
    }
  }
}
