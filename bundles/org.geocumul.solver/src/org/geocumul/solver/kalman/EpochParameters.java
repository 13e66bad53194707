package org.geocumul.solver.kalman;

import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.Fit;
import org.geocumul.solver.SingularException;

/**
 * Recovers θ(t) after a solve: it is what the residuals keep once the smoothed noise is taken out.
 */
final class EpochParameters {
  /**
   * The trajectories' errors add a little to θ's variance. With more parameters than this, that
   * share is estimated from this many random directions, to a relative standard error under 9%.
   */
  static final int SKETCH = 256;

  private EpochParameters() {}

  static Fit.EpochEstimates of(KalmanFit fit, boolean exactInTheMean, Progress progress) {
    StateSpace system = fit.system();
    Stages stages = new Stages(progress);
    double[][] values = new double[system.epochCount()][system.epochParameterCount()];
    double[][] variances =
        CovarianceSmoother.probeVariances(
            system, Probe.EPOCH_PARAMETERS, fit.workers(), stages.next("", 0.4));
    try (Arena arena = new Arena()) {
      Matrix shift = arena.copyOf(fit.residualVector());
      NoiseProduct.addAll(system, -1, fit.weightedVector(), shift, progress);
      forEachEstimate(
          system, shift, (epoch, estimates) -> values[epoch] = KalmanFit.row(estimates));
      Matrix datum = fit.datumVectors();
      if (datum.rows() > 0) {
        Matrix fixed = arena.matrix(datum.rows(), datum.columns());
        NoiseProduct.addAll(system, 1, datum, fixed, progress);
        addSquares(system, -1, fixed, variances);
      }
    }
    boolean isSketched = fit.parameters().length > SKETCH;
    fit.forEachDirection(
        SKETCH,
        exactInTheMean && isSketched ? responseOfSum(fit, progress.silent()) : new double[0][],
        stages.rest(""),
        (directions, design, weighted) -> {
          NoiseProduct.addAll(system, -1, weighted, design, progress);
          addSquares(system, 1, design, variances);
        });
    return new Fit.EpochEstimates(values, variances);
  }

  /**
   * How the sum of θ over the epochs follows an error of x: a form for each parameter. With vectors
   * c that sum the epochs' left inverses, it is A′ (c − W Σ c).
   */
  private static double[][] responseOfSum(KalmanFit fit, Progress progress) {
    StateSpace system = fit.system();
    int count = system.epochParameterCount();
    try (Arena arena = new Arena()) {
      Matrix sums = arena.matrix(count, system.index().count());
      forEachLeftInverse(
          system,
          (epoch, inverse) ->
              system.index().at(epoch, sums).fill((j, place) -> inverse.get(place, j)));
      Matrix noise = arena.matrix(count, sums.columns());
      NoiseProduct.addAll(system, 1, sums, noise, progress);
      Matrix weighted = arena.matrix(count, sums.columns());
      Weighting.apply(system, fit.gains(), fit.datumVectors(), noise, weighted, progress);
      sums.fill((j, value) -> sums.get(j, value) - weighted.get(j, value));
      Matrix forms = arena.matrix(count, fit.parameters().length);
      system.index().applyTransposedDesign(sums, forms);
      return IntStream.range(0, count)
          .mapToObj(
              j -> IntStream.range(0, forms.columns()).mapToDouble(i -> forms.get(j, i)).toArray())
          .toArray(double[][]::new);
    }
  }

  /** Sees a matrix for each epoch that has values. */
  interface EpochVisitor {
    void visit(int epoch, Matrix matrix);
  }

  /** Visits G (G′ G)⁻¹. */
  static void forEachLeftInverse(StateSpace system, EpochVisitor visitor) {
    try (Arena arena = new Arena()) {
      Matrix memory = arena.matrix(system.seriesCount(), system.epochParameterCount());
      Matrix normal = arena.matrix(memory.columns(), memory.columns());
      for (int epoch : system.index().observedEpochs()) {
        Matrix design = system.epochDesign(epoch, memory);
        normal.setProduct(1, design, Factors.AT_B, design);
        if (!normal.factor()) {
          throw new SingularException(SingularException.Place.EPOCH_PARAMETERS, system.mjd(epoch));
        }
        design.divide(Division.RIGHT_TRANSPOSED, normal);
        design.divide(Division.RIGHT, normal);
        visitor.visit(epoch, design);
      }
    }
  }

  /** Visits vectors × θ, for vectors of the form G θ. */
  private static void forEachEstimate(StateSpace system, Matrix vectors, EpochVisitor visitor) {
    try (Arena arena = new Arena()) {
      Matrix estimates = arena.matrix(vectors.rows(), system.epochParameterCount());
      forEachLeftInverse(
          system,
          (epoch, inverse) -> {
            estimates.setProduct(1, system.index().at(epoch, vectors), Factors.A_B, inverse);
            visitor.visit(epoch, estimates);
          });
    }
  }

  private static void addSquares(
      StateSpace system, double sign, Matrix vectors, double[][] variances) {
    forEachEstimate(
        system,
        vectors,
        (epoch, estimates) -> PredictionVariance.addSquares(sign, estimates, variances[epoch]));
  }
}
