package org.geocumul.solver.kalman;

import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.ValueIndex;

/**
 * The variance of trajectory + smoothed layers as an estimate of the true signal, wherever a series
 * has started.
 */
final class PredictionVariance {
  private PredictionVariance() {}

  static double[] at(KalmanFit fit, ValueIndex targets, Progress progress) {
    StateSpace system = fit.system();
    Stages stages = new Stages(progress);
    double[][] coloured =
        CovarianceSmoother.probeVariances(
            system, Probe.COLOURED, fit.workers(), stages.next("", 0.2));
    double[] variances = new double[targets.count()];
    for (int epoch = 0; epoch < coloured.length; epoch++) {
      int[] series = targets.seriesAt(epoch);
      for (int place = 0; place < series.length; place++) {
        variances[targets.firstOf(epoch) + place] = coloured[epoch][series[place]];
      }
    }
    try (Arena arena = new Arena()) {
      Matrix datum = fit.datumVectors();
      Matrix fixed = arena.matrix(datum.rows(), targets.count());
      NoiseProduct.addColoured(system, 1, datum, targets, fixed, progress);
      addSquares(-1, fixed, variances);
    }
    fit.forEachDirection(
        Integer.MAX_VALUE,
        stages.rest(""),
        (directions, design, weighted) -> {
          try (Arena arena = new Arena()) {
            Matrix errors = arena.matrix(directions.rows(), targets.count());
            targets.applyDesign(directions, errors);
            NoiseProduct.addColoured(system, -1, weighted, targets, errors, progress);
            addSquares(1, errors, variances);
          }
        });
    return variances;
  }

  static void addSquares(double sign, Matrix vectors, double[] sums) {
    double[] column = new double[vectors.rows()];
    for (int j = 0; j < sums.length; j++) {
      vectors.readColumn(j, column);
      for (double value : column) {
        sums[j] += sign * value * value;
      }
    }
  }
}
