package org.geocumul.solver.kalman;

import org.geocumul.solver.Problem;

/**
 * Quantities of each epoch whose variance is wanted, given all the data and the true trajectories.
 */
enum Probe {
  NONE,
  /** θ(t). */
  EPOCH_PARAMETERS,
  /** The sum of the layers, for each series in the state. */
  COLOURED;

  int count(Problem.Shape shape, int epoch) {
    return switch (this) {
      case NONE -> 0;
      case EPOCH_PARAMETERS ->
          shape.index().seriesAt(epoch).length == 0 ? 0 : shape.epochParameters();
      case COLOURED -> shape.index().started(epoch);
    };
  }
}
