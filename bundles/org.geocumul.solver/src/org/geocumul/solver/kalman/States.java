package org.geocumul.solver.kalman;

import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/**
 * A state vector for each of several data vectors, one to a row, with the products by Φ and H that
 * need no BLAS.
 */
final class States {
  private final StateSpace system;
  private final Matrix values;
  private final double[] state;
  private final double[] atValue;

  States(StateSpace system, int vectors, Arena arena) {
    this.system = system;
    values = arena.matrix(vectors, system.allStates());
    state = new double[vectors];
    atValue = new double[vectors];
  }

  /** The states that exist at an epoch. */
  Matrix at(int epoch) {
    return values.corner(values.rows(), system.states(epoch));
  }

  void clear() {
    values.clear();
  }

  /** v ← v − H z. */
  void subtractFrom(int epoch, Matrix data) {
    int[] observed = system.observed(epoch);
    for (int place = 0; place < observed.length; place++) {
      data.readColumn(place, atValue);
      for (int k = 0; k < system.layers(); k++) {
        values.readColumn(observed[place] * system.layers() + k, state);
        for (int i = 0; i < atValue.length; i++) {
          atValue[i] -= state[i];
        }
      }
      data.writeColumn(place, atValue);
    }
  }

  /**
   * z ← Φ z over the first {@code active} series, for the step between an epoch and the one before.
   */
  void decay(int epoch, int active) {
    double[] alpha = system.decay(epoch);
    for (int series = 0; series < active; series++) {
      decaySeries(series, alpha);
    }
  }

  /** z ← Φ z + H′ u. */
  void decayAndAdd(int epoch, Matrix data) {
    int[] observed = system.observed(epoch);
    double[] alpha = system.decay(epoch);
    int place = 0;
    for (int series = 0; series < system.index().started(epoch); series++) {
      if (place < observed.length && observed[place] == series) {
        data.readColumn(place++, atValue);
        for (int k = 0; k < alpha.length; k++) {
          update(series * alpha.length + k, alpha[k]);
        }
      } else {
        decaySeries(series, alpha);
      }
    }
  }

  /** z ← z + H′ u. */
  void add(int epoch, Matrix data) {
    int[] observed = system.observed(epoch);
    for (int place = 0; place < observed.length; place++) {
      data.readColumn(place, atValue);
      for (int k = 0; k < system.layers(); k++) {
        update(observed[place] * system.layers() + k, 1);
      }
    }
  }

  private void update(int column, double factor) {
    values.readColumn(column, state);
    for (int i = 0; i < state.length; i++) {
      state[i] = factor * state[i] + atValue[i];
    }
    values.writeColumn(column, state);
  }

  private void decaySeries(int series, double[] alpha) {
    for (int k = 0; k < alpha.length; k++) {
      double factor = alpha[k];
      values.readColumn(series * alpha.length + k, state);
      for (int i = 0; i < state.length; i++) {
        // A long-ended series would decay into subnormal numbers, which are slow.
        state[i] = factor * state[i] + 1e-200 - 1e-200;
      }
      values.writeColumn(series * alpha.length + k, state);
    }
  }
}
