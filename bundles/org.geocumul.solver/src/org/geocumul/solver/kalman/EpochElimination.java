package org.geocumul.solver.kalman;

import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.SingularException;

/**
 * Eliminates θ(t) from a filter step. It is white noise of infinite variance along G, so its
 * directions are projected out.
 */
final class EpochElimination {
  private final StateSpace system;
  private final Matrix basisMemory;
  private final Matrix normal;
  private final Matrix leakMemory;

  EpochElimination(StateSpace system, Arena arena) {
    this.system = system;
    int count = system.epochParameterCount();
    basisMemory = arena.matrix(system.seriesCount(), count);
    normal = arena.matrix(count, count);
    leakMemory = arena.matrix(system.allStates(), count);
  }

  /** B ← B (I − U U′), where U is an orthonormal basis of L⁻¹ G. */
  void project(Matrix cross, Matrix factor, Gain into, boolean probed) {
    if (normal.rows() == 0 || factor.rows() == 0) {
      return;
    }
    Matrix basis = system.epochDesign(into.epoch(), basisMemory);
    basis.divide(Division.LEFT, factor);
    normal.setProduct(1, basis, Factors.AT_B, basis);
    if (!normal.factor()) {
      throw new SingularException(
          SingularException.Place.EPOCH_PARAMETERS, system.mjd(into.epoch()));
    }
    basis.divide(Division.RIGHT_TRANSPOSED, normal);
    Matrix leak = leakMemory.reshaped(cross.rows(), normal.rows());
    leak.setProduct(1, cross, Factors.A_B, basis);
    cross.addProduct(-1, leak, Factors.A_BT, basis);
    basis.divide(Division.LEFT_TRANSPOSED, factor);
    if (probed) {
      leak.divide(Division.RIGHT, normal);
      into.probeCovariance().copyFrom(leak.corner(into.probeCovariance().rows(), normal.rows()));
      normal.invertFactored();
      for (int j = 0; j < normal.rows(); j++) {
        into.probeVariance().set(j, 0, normal.get(j, j));
      }
    }
  }

  /** After {@link #project}: turns L into L′⁻¹ (I − U U′) L⁻¹. */
  void invert(Matrix factor) {
    factor.invertFactored();
    if (normal.rows() > 0) {
      Matrix basis = basisMemory.reshaped(factor.rows(), normal.rows());
      factor.addProduct(-1, basis, Factors.A_BT, basis);
    }
  }
}
