package org.geocumul.solver.kalman;

import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Fit;
import org.geocumul.solver.ValueIndex;

/**
 * The fit, with the filter's gains kept for further passes.
 *
 * @param datumVectors vectors d: the weight matrix is Π + Σ d d′
 * @param arena owns the gains and the matrices
 */
record KalmanFit(
    StateSpace system,
    Gains gains,
    Matrix datumVectors,
    double[] parameters,
    Matrix covariance,
    Matrix residualVector,
    Matrix weightedVector,
    Workers workers,
    Arena arena)
    implements Fit {

  /** The most doubles in one block of whitened design columns. */
  private static final long BLOCK_DOUBLES = 1L << 26;

  private static final int WIDEST_BLOCK = 256;

  @Override
  public double covariance(int first, int second) {
    return covariance.get(first, second);
  }

  @Override
  public double[] residuals() {
    return row(residualVector);
  }

  @Override
  public double[] weightedResiduals() {
    return row(weightedVector);
  }

  @Override
  public double[] coloured(ValueIndex targets, Progress cancellation) {
    try (Arena scratch = new Arena()) {
      Matrix coloured = scratch.matrix(1, targets.count());
      NoiseProduct.addColoured(system, 1, weightedVector, targets, coloured, cancellation);
      return row(coloured);
    }
  }

  @Override
  public double[] predictionVariances(ValueIndex targets, Progress progress) {
    return PredictionVariance.at(this, targets, progress);
  }

  @Override
  public EpochEstimates epochParameters(boolean exactInTheMean, Progress progress) {
    return EpochParameters.of(this, exactInTheMean, progress);
  }

  @Override
  public List<double[]> removalErrors(List<int[]> blocks, Progress progress) {
    return RemovedBlocks.errors(this, blocks, progress);
  }

  @Override
  public StepEvidence stepEvidence(List<int[]> groups, Progress progress) {
    return StepScan.of(this, groups, progress);
  }

  @Override
  public void close() {
    arena.close();
  }

  /**
   * Sees vectors q, one to a row, with A q and its product by the weight matrix. It may spoil them.
   */
  interface DesignVisitor {
    void visit(Matrix directions, Matrix design, Matrix weightedDesign);
  }

  /**
   * Visits, block by block, vectors q whose Σ q q′ is the parameters' covariance. If that takes
   * more than {@code most}, they are that many seeded random mixtures, whose sum is right on
   * average.
   */
  void forEachDirection(int most, Progress progress, DesignVisitor visitor) {
    forEachDirection(most, new double[0][], progress, visitor);
  }

  /** Likewise, but the sum is exact for all covariances with a few forms on the parameters. */
  void forEachDirection(int most, double[][] exactForms, Progress progress, DesignVisitor visitor) {
    int count = Math.min(most, parameters.length);
    int values = system.index().count();
    int width = (int) Math.min(Math.min(count, WIDEST_BLOCK), Math.max(16, BLOCK_DOUBLES / values));
    try (Arena scratch = new Arena()) {
      CovarianceRoot root =
          new CovarianceRoot(covariance, count, exactForms, scratch, workers, progress);
      Matrix directionMemory = scratch.matrix(width, parameters.length);
      Matrix designMemory = scratch.matrix(width, values);
      Matrix weightedMemory = scratch.matrix(width, values);
      Stages stages = new Stages(progress);
      for (int first = 0; first < count; first += width) {
        int rows = Math.min(width, count - first);
        Matrix directions = directionMemory.reshaped(rows, parameters.length);
        Matrix design = designMemory.reshaped(rows, values);
        Matrix weightedDesign = weightedMemory.reshaped(rows, values);
        root.next(directions);
        system.index().applyDesign(directions, design);
        Weighting.apply(
            system,
            gains,
            datumVectors,
            design,
            weightedDesign,
            stages.next("", (double) rows / count));
        visitor.visit(directions, design, weightedDesign);
      }
    }
  }

  static double[] row(Matrix vector) {
    return vector.reshaped(vector.columns(), 1).column(0);
  }
}
