package org.geocumul.solver.kalman;

import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/**
 * One epoch of the recursion that gives Σ⁻¹ between an epoch and all those before it.
 *
 * <p>For vectors a, let Y sum up their earlier values. Then u = ½ D a − K′ Y is the part of Σ⁻¹ a
 * that comes from earlier epochs and half of this one, and Y ← Φ Y + H′ u + Z a. The sum of a′ u
 * over epochs, plus its transpose, is a′ Σ⁻¹ a. Only K′ Y is a large product.
 *
 * @param gain K
 * @param diagonal D, this epoch's own block of Σ⁻¹
 * @param source Z
 */
record SmootherStep(int epoch, Matrix gain, Matrix diagonal, Matrix source) {
  /** Room for the largest step of a problem. */
  static SmootherStep allocate(StateSpace system, Arena arena) {
    int values = system.index().mostAtOnce();
    return new SmootherStep(
        0,
        arena.matrix(system.allStates(), values),
        arena.matrix(values, values),
        arena.matrix(system.allStates(), values));
  }

  /** This room, shaped for an epoch. */
  SmootherStep shapedFor(StateSpace system, int at) {
    int values = system.observed(at).length;
    return new SmootherStep(
        at,
        gain.reshaped(system.states(at - 1), values),
        diagonal.reshaped(values, values),
        source.reshaped(system.states(at), values));
  }

  /**
   * Sets u and moves Y on.
   *
   * @param data the vectors' values at this epoch, one vector to a row, for the observed series
   *     from {@code firstPlace} on; they are zero for the others
   */
  void advance(States sums, Matrix data, int firstPlace, Matrix weighted) {
    weighted.setProduct(
        0.5, data, Factors.A_BT, diagonal.block(0, firstPlace, diagonal.rows(), data.columns()));
    weighted.addProduct(-1, sums.at(epoch - 1), Factors.A_B, gain);
    sums.decayAndAdd(epoch, weighted);
    sums.at(epoch)
        .addProduct(
            1, data, Factors.A_BT, source.block(0, firstPlace, source.rows(), data.columns()));
  }
}
