package org.geocumul.solver;

import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Product;

/**
 * Multiplies vectors by Σ⁻¹ in place: a filter pass, then the disturbance smoother's (de Jong,
 * 1989).
 */
final class Weighting {
  private final LinearSystem system;
  private final Matrix vectors;
  private final States states;
  private final Matrix innovationMemory;

  Weighting(LinearSystem system, Matrix vectors, Arena arena) {
    this.system = system;
    this.vectors = vectors;
    states = new States(system, vectors.rows(), arena);
    innovationMemory = arena.matrix(vectors.rows(), system.observations().mostAtOnce());
  }

  static void apply(LinearSystem system, Gains gains, Matrix vectors, Progress progress) {
    try (Arena arena = new Arena()) {
      Weighting weighting = new Weighting(system, vectors, arena);
      weighting.filter(gains, progress.part("", 0, 0.5));
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        weighting.smooth(gains.smoothing(epoch));
        progress.advance(0.5 + 0.5 * (epoch + 1) / system.epochCount());
      }
    }
  }

  /** v = y − H x; x ← Φ x + K v; y ← S⁻¹ v. */
  void filter(Gains gains, Progress progress) {
    for (int epoch = system.epochCount() - 1; epoch >= 0; epoch--) {
      Gain gain = gains.filtering(epoch);
      Matrix data = system.observations().at(epoch, vectors);
      Matrix innovation = innovationMemory.corner(data.rows(), data.columns());
      innovation.copyFrom(data);
      states.subtractFrom(epoch, innovation);
      states.decay(epoch, system.active(epoch - 1));
      states.at(epoch - 1).addProduct(1, innovation, Product.A_BT, gain.gain());
      data.setProduct(1, innovation, Product.A_B, gain.weight());
      progress.advance(1 - (double) epoch / system.epochCount());
    }
    states.clear();
  }

  /** u = S⁻¹ v − K′ r; r ← Φ r + H′ u. Call it for each epoch in turn, after {@link #filter}. */
  void smooth(Gain gain) {
    Matrix data = system.observations().at(gain.epoch(), vectors);
    data.addProduct(-1, states.at(gain.epoch() - 1), Product.A_B, gain.gain());
    states.decayAndAdd(gain.epoch(), data);
  }
}
