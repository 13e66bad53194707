package org.geocumul.solver.kalman;

import org.geocumul.linalg.Matrix;
import org.geocumul.solver.Problem;

/**
 * What the filter learns at an epoch, whatever the data. "Next" is the epoch before.
 *
 * @param gain K: next states × values
 * @param weight S⁻¹, the innovations' inverse covariance, with θ(t) eliminated
 * @param probeVariance one column: each probe's variance after the update
 * @param probeCovariance next states × probes: the covariance of their errors
 */
record Gain(int epoch, Matrix gain, Matrix weight, Matrix probeVariance, Matrix probeCovariance) {
  /** The doubles that an epoch's gain takes. */
  static long length(Problem.Shape shape, Probe probe, int epoch) {
    long values = shape.index().seriesAt(epoch).length;
    long next = (long) shape.index().started(epoch - 1) * shape.layers();
    return values * (next + values) + probe.count(shape, epoch) * (next + 1);
  }

  /** Lays the matrices out in one column of {@link #length} doubles. */
  static Gain in(Matrix memory, StateSpace system, Probe probe, int epoch) {
    int values = system.observed(epoch).length;
    int next = system.states(epoch - 1);
    int probes = probe.count(system.problem().shape(), epoch);
    int probesAt = values * (next + values);
    return new Gain(
        epoch,
        slice(memory, 0, next, values),
        slice(memory, next * values, values, values),
        slice(memory, probesAt, probes, 1),
        slice(memory, probesAt + probes, next, probes));
  }

  private static Matrix slice(Matrix memory, int start, int rows, int columns) {
    return memory.block(start, 0, rows * columns, 1).reshaped(rows, columns);
  }
}
