package org.geocumul.solver.kalman;

import java.util.Arrays;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.NoiseLayer;
import org.geocumul.solver.Problem;
import org.geocumul.solver.ValueIndex;

/**
 * A problem as the filter sees it: a state for each layer of each series.
 *
 * <p>The filter runs from the last epoch to the first, which a stationary AR(1) process allows. Any
 * subset of a layer is itself AR(1), so a series leaves the state for good once the filter has
 * passed its first value. That saves most when series are listed in the order in which they start.
 */
final class StateSpace {

  private final Problem problem;
  private final ValueIndex index;
  private final int layers;
  private final double[][] decay;
  private final double[][][] stationary;

  StateSpace(Problem problem) {
    this.problem = problem;
    index = problem.index();
    layers = problem.layers().size();
    decay = new double[epochCount()][];
    for (int epoch = 0; epoch < decay.length; epoch++) {
      double step = epoch == 0 ? 0 : mjd(epoch) - mjd(epoch - 1);
      decay[epoch] =
          problem.layers().stream()
              .mapToDouble(layer -> Math.exp(-step / layer.tauDays()))
              .toArray();
    }
    stationary = new double[layers][seriesCount()][seriesCount()];
    for (int state = 0; state < allStates(); state++) {
      NoiseLayer layer = problem.layers().get(state % layers);
      int series = state / layers;
      Arrays.setAll(stationary(state), other -> layer.covariance(series, other));
    }
  }

  Problem problem() {
    return problem;
  }

  ValueIndex index() {
    return index;
  }

  int epochCount() {
    return index.epochCount();
  }

  double mjd(int epoch) {
    return problem.epochsMjd()[epoch];
  }

  /** A state's row of its layer's C, by series. */
  double[] stationary(int state) {
    return stationary[state % layers][state / layers];
  }

  int layers() {
    return layers;
  }

  int seriesCount() {
    return index.seriesCount();
  }

  /** The state of series i in layer k has index i × layers + k. */
  int states(int epoch) {
    return index.started(epoch) * layers;
  }

  int allStates() {
    return seriesCount() * layers;
  }

  /** Each layer's α between an epoch and the one before. */
  double[] decay(int epoch) {
    return decay[epoch];
  }

  /** The same, for each state. */
  void stateDecay(int epoch, double[] into) {
    for (int state = 0; state < states(epoch); state += layers) {
      System.arraycopy(decay[epoch], 0, into, state, layers);
    }
  }

  int[] observed(int epoch) {
    return index.seriesAt(epoch);
  }

  int epochParameterCount() {
    return problem.epochPartials()[0].length;
  }

  /** G at an epoch, in the memory of {@code scratch}. */
  Matrix epochDesign(int epoch, Matrix scratch) {
    int[] observed = observed(epoch);
    Matrix design = scratch.reshaped(observed.length, epochParameterCount());
    design.fill((place, j) -> problem.epochPartials()[observed[place]][j]);
    return design;
  }
}
