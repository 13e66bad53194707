package org.geocumul.solver.kalman;

import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/**
 * Multiplies vectors by Σ⁻¹ in place: a filter pass, then the disturbance smoother's (de Jong,
 * 1989).
 */
final class Weighting {
  private final StateSpace system;
  private final Matrix vectors;
  private final States states;
  private final Matrix innovationMemory;

  Weighting(StateSpace system, Matrix vectors, Arena arena) {
    this.system = system;
    this.vectors = vectors;
    states = new States(system, vectors.rows(), arena);
    innovationMemory = arena.matrix(vectors.rows(), system.index().mostAtOnce());
  }

  /** Sets {@code into} to the vectors times the weight matrix Π + Σ d d′, given its vectors d. */
  static void apply(
      StateSpace system,
      Gains gains,
      Matrix datumVectors,
      Matrix vectors,
      Matrix into,
      Progress progress) {
    into.copyFrom(vectors);
    try (Arena arena = new Arena()) {
      Stages stages = new Stages(progress);
      Weighting weighting = new Weighting(system, into, arena);
      weighting.filter(gains, stages.next("", 0.5));
      Progress smoothing = stages.rest("");
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        weighting.smooth(gains.smoothing(epoch));
        smoothing.advance((epoch + 1.0) / system.epochCount());
      }
      Matrix misclosure = arena.matrix(vectors.rows(), datumVectors.rows());
      misclosure.setProduct(1, vectors, Factors.A_BT, datumVectors);
      into.addProduct(1, misclosure, Factors.A_B, datumVectors);
    }
  }

  /** v = y − H z; z ← Φ z + K v; y ← S⁻¹ v. */
  void filter(Gains gains, Progress progress) {
    for (int epoch = system.epochCount() - 1; epoch >= 0; epoch--) {
      Gain gain = gains.filtering(epoch);
      Matrix data = system.index().at(epoch, vectors);
      Matrix innovation = innovationMemory.corner(data.rows(), data.columns());
      innovation.copyFrom(data);
      states.subtractFrom(epoch, innovation);
      states.decay(epoch, system.index().started(epoch - 1));
      states.at(epoch - 1).addProduct(1, innovation, Factors.A_BT, gain.gain());
      data.setProduct(1, innovation, Factors.A_B, gain.weight());
      progress.advance(1 - (double) epoch / system.epochCount());
    }
    states.clear();
  }

  /** u = S⁻¹ v − K′ λ; λ ← Φ λ + H′ u. Call it for each epoch in turn, after {@link #filter}. */
  void smooth(Gain gain) {
    Matrix data = system.index().at(gain.epoch(), vectors);
    data.addProduct(-1, states.at(gain.epoch() - 1), Factors.A_B, gain.gain());
    states.decayAndAdd(gain.epoch(), data);
  }
}
