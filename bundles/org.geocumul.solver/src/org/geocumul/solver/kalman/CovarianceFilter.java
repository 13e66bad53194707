package org.geocumul.solver.kalman;

import java.util.Arrays;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.SingularException;

/** The covariance half of the Kalman filter, from later epochs to earlier ones. */
final class CovarianceFilter {
  private final StateSpace system;
  private final Probe probe;
  private final Matrix covariance;
  private final Matrix crossMemory;
  private final EpochElimination elimination;
  private final double[] column;
  private final double[] sum;
  private final double[] phi;

  CovarianceFilter(StateSpace system, Probe probe, Arena arena) {
    this.system = system;
    this.probe = probe;
    covariance = arena.matrix(system.allStates(), system.allStates());
    crossMemory = arena.matrix(system.allStates(), system.index().mostAtOnce());
    elimination = new EpochElimination(system, arena);
    column = new double[Math.max(system.allStates(), system.seriesCount())];
    sum = new double[system.allStates()];
    phi = new double[system.allStates()];
  }

  /** Starts from the stationary law, which is where an infinite step leads. */
  void start() {
    covariance.clear();
    propagate(system.seriesCount(), new double[system.layers()]);
  }

  /** P before an epoch's update: all that is needed to go on from there. */
  Matrix covarianceBefore(int epoch) {
    return covariance.corner(system.states(epoch), system.states(epoch));
  }

  /** Updates with an epoch's values, fills in its gain, and steps to the epoch before. */
  void step(Gain into) {
    int epoch = into.epoch();
    Matrix state = covarianceBefore(epoch);
    Matrix factor = into.weight();
    Matrix cross = crossMemory.reshaped(state.rows(), factor.rows());
    formInnovationCovariance(epoch, state, cross, factor);
    if (!factor.factor()) {
      throw new SingularException(SingularException.Place.NOISE, system.mjd(epoch));
    }
    // With S = L L′ and B = P H′ L′⁻¹: P ← P − B B′ and K = Φ B L⁻¹.
    cross.divide(Division.RIGHT_TRANSPOSED, factor);
    elimination.project(cross, factor, into, probe == Probe.EPOCH_PARAMETERS);
    state.addGram(-1, cross);
    state.mirrorLower();
    if (probe == Probe.COLOURED) {
      probeColoured(state, into);
    }
    into.gain().copyFrom(cross.corner(into.gain().rows(), cross.columns()));
    into.gain().divide(Division.RIGHT, factor);
    elimination.invert(factor);
    system.stateDecay(epoch, phi);
    decayRows(into.gain());
    decayRows(into.probeCovariance());
    propagate(system.index().started(epoch - 1), system.decay(epoch));
  }

  /** P H′, and the lower triangle of S = H P H′ + M. */
  private void formInnovationCovariance(int epoch, Matrix state, Matrix cross, Matrix lower) {
    int[] observed = system.observed(epoch);
    MatrixElements white = system.problem().whiteAt(epoch);
    for (int j = 0; j < observed.length; j++) {
      sumLayers(state, observed[j]);
      cross.writeColumn(j, sum);
      for (int i = j; i < observed.length; i++) {
        column[i] = white.get(i, j) + summedAt(observed[i]);
      }
      lower.writePart(j, j, observed.length - j, column);
    }
  }

  private void probeColoured(Matrix state, Gain into) {
    for (int series = 0; series < into.probeVariance().rows(); series++) {
      sumLayers(state, series);
      into.probeVariance().set(series, 0, summedAt(series));
      into.probeCovariance().writeColumn(series, sum);
    }
  }

  private void sumLayers(Matrix state, int series) {
    int states = state.rows();
    Arrays.fill(sum, 0, states, 0);
    for (int k = 0; k < system.layers(); k++) {
      state.readColumn(series * system.layers() + k, column);
      for (int i = 0; i < states; i++) {
        sum[i] += column[i];
      }
    }
  }

  private double summedAt(int series) {
    double total = 0;
    for (int k = 0; k < system.layers(); k++) {
      total += sum[series * system.layers() + k];
    }
    return total;
  }

  private void decayRows(Matrix matrix) {
    int rows = matrix.rows();
    for (int j = 0; j < matrix.columns(); j++) {
      matrix.readColumn(j, column);
      for (int i = 0; i < rows; i++) {
        column[i] *= phi[i];
      }
      matrix.writeColumn(j, column);
    }
  }

  /** P ← Φ P Φ + (1 − α²) C. */
  private void propagate(int active, double[] alpha) {
    int layers = system.layers();
    int states = active * layers;
    for (int j = 0; j < states; j++) {
      int layer = j % layers;
      double own = alpha[layer];
      double[] source = system.stationary(j);
      covariance.readPart(0, j, states, column);
      for (int i = 0; i < states; i++) {
        column[i] *= phi[i] * own;
      }
      double share = 1 - own * own;
      for (int i = 0; i < active; i++) {
        column[i * layers + layer] += share * source[i];
      }
      covariance.writePart(0, j, states, column);
    }
  }
}
