package org.geocumul.solver;

/**
 * Quantities of each epoch whose variance is wanted, given all the data and the true trajectories.
 */
enum Probe {
  NONE,
  /** θ(t). */
  EPOCH_PARAMETERS,
  /** The sum of the layers, for each series in the state. */
  COLOURED;

  int count(LinearSystem system, int epoch) {
    return switch (this) {
      case NONE -> 0;
      case EPOCH_PARAMETERS ->
          system.observed(epoch).length == 0 ? 0 : system.epochParameterCount();
      case COLOURED -> system.active(epoch);
    };
  }
}
