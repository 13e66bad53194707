package org.geocumul.solver.kalman;

import java.util.Arrays;
import java.util.function.Consumer;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Problem;

/**
 * The covariance half of the smoother, from the first epoch to the last. Λ is the covariance of the
 * adjoint state.
 */
final class CovarianceSmoother {
  private final StateSpace system;
  private final Matrix adjoint;
  private final double[] column;
  private final double[] other;
  private final double[] phi;

  CovarianceSmoother(StateSpace system, Arena arena) {
    this.system = system;
    adjoint = arena.matrix(system.allStates(), system.allStates());
    column = new double[system.allStates()];
    other = new double[Math.max(system.allStates(), system.seriesCount())];
    phi = new double[system.allStates()];
  }

  /** Runs over every epoch. A step holds only during its visit. */
  static void sweep(
      StateSpace system, Gains gains, Progress progress, Consumer<SmootherStep> visitor) {
    try (Arena arena = new Arena()) {
      CovarianceSmoother smoother = new CovarianceSmoother(system, arena);
      SmootherStep room = SmootherStep.allocate(system, arena);
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        visitor.accept(smoother.step(gains.smoothing(epoch), room));
        progress.advance((epoch + 1.0) / system.epochCount());
      }
    }
  }

  /** For each epoch, each probe's variance: the filter's, less c′ Λ c. */
  static double[][] probeVariances(
      StateSpace system, Probe probe, Workers workers, Progress progress) {
    double[][] variances = new double[system.epochCount()][];
    Problem.Shape shape = system.problem().shape();
    try (Arena arena = new Arena()) {
      Gains gains =
          new Gains(
              system, probe, new Plan(shape, probe, Plan.COMFORTABLE), arena, workers, progress);
      CovarianceSmoother smoother = new CovarianceSmoother(system, arena);
      SmootherStep room = SmootherStep.allocate(system, arena);
      Matrix productMemory =
          arena.matrix(
              system.allStates(),
              probe.count(shape, variances.length - 1) + shape.epochParameters());
      for (int epoch = 0; epoch < variances.length; epoch++) {
        Gain gain = gains.smoothing(epoch);
        variances[epoch] = smoother.smoothedVariances(gain, productMemory);
        smoother.step(gain, room);
        progress.advance((epoch + 1.0) / variances.length);
      }
    }
    return variances;
  }

  /** D = S⁻¹ + K′ Λ K; Z = ½ H′ D − Φ Λ K; Λ ← Φ Λ Φ + Z H + H′ Z′. */
  SmootherStep step(Gain gain, SmootherStep room) {
    int epoch = gain.epoch();
    SmootherStep step = room.shapedFor(system, epoch);
    int before = gain.gain().rows();
    step.gain().copyFrom(gain.gain());
    Matrix product = step.source().corner(before, step.source().columns());
    product.setProduct(1, adjoint.corner(before, before), Factors.A_B, gain.gain());
    step.diagonal().copyFrom(gain.weight());
    step.diagonal().addProduct(1, gain.gain(), Factors.AT_B, product);
    system.stateDecay(epoch, phi);
    finishSource(step, before);
    updateAdjoint(step);
    return step;
  }

  private double[] smoothedVariances(Gain gain, Matrix productMemory) {
    Matrix covariance = gain.probeCovariance();
    Matrix product = productMemory.reshaped(covariance.rows(), covariance.columns());
    product.setProduct(
        1, adjoint.corner(covariance.rows(), covariance.rows()), Factors.A_B, covariance);
    double[] variances = gain.probeVariance().column(0);
    for (int j = 0; j < variances.length; j++) {
      covariance.readColumn(j, column);
      product.readColumn(j, other);
      for (int i = 0; i < covariance.rows(); i++) {
        variances[j] -= column[i] * other[i];
      }
    }
    return variances;
  }

  private void finishSource(SmootherStep step, int before) {
    int[] observed = system.observed(step.epoch());
    int layers = system.layers();
    for (int j = 0; j < observed.length && layers > 0; j++) {
      step.source().readPart(0, j, before, column);
      for (int i = 0; i < before; i++) {
        column[i] *= -phi[i];
      }
      Arrays.fill(column, before, step.source().rows(), 0);
      step.diagonal().readColumn(j, other);
      for (int place = 0; place < observed.length; place++) {
        addToLayers(observed[place], 0.5 * other[place]);
      }
      step.source().writeColumn(j, column);
    }
  }

  private void updateAdjoint(SmootherStep step) {
    int[] observed = system.observed(step.epoch());
    int layers = system.layers();
    Matrix source = step.source();
    int states = source.rows();
    int place = 0;
    for (int j = 0; j < states; j++) {
      if (j % layers == 0) {
        if (place < observed.length && observed[place] == j / layers) {
          source.readColumn(place++, other);
        } else {
          Arrays.fill(other, 0, states, 0);
        }
      }
      adjoint.readPart(0, j, states, column);
      double own = phi[j];
      for (int i = 0; i < states; i++) {
        // The tiny term keeps a long-ended series from decaying into subnormal numbers.
        column[i] = column[i] * phi[i] * own + other[i] + 1e-200 - 1e-200;
      }
      for (int i = 0; i < observed.length; i++) {
        addToLayers(observed[i], source.get(j, i));
      }
      adjoint.writePart(0, j, states, column);
    }
  }

  private void addToLayers(int series, double value) {
    int layers = system.layers();
    for (int k = 0; k < layers; k++) {
      column[series * layers + k] += value;
    }
  }
}
