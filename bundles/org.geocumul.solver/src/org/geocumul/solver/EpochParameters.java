package org.geocumul.solver;

import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Product;

/**
 * Recovers θ(t) after a solve: it is what the residuals keep once the smoothed noise is taken out.
 */
public final class EpochParameters {
  /**
   * The trajectories' errors add a little to θ's variance. With more parameters than this, that
   * share is estimated from this many random directions, to a relative standard error under 9%.
   */
  static final int SKETCH = 256;

  private final double[][] values;
  private final double[][] variances;

  public EpochParameters(Adjustment adjustment, Progress progress) {
    LinearSystem system = adjustment.system();
    values = new double[system.epochCount()][system.epochParameterCount()];
    variances =
        CovarianceSmoother.probeVariances(
            system, Probe.EPOCH_PARAMETERS, adjustment.workers(), progress.part("", 0, 0.4));
    try (Arena arena = new Arena()) {
      Matrix shift = arena.copyOf(adjustment.residualVector());
      NoiseProduct.addAll(system, -1, adjustment.weightedVector(), shift, progress);
      forEachEstimate(system, shift, (epoch, estimates) -> values[epoch] = estimates.column(0));
      Matrix datum = adjustment.datumVectors();
      if (datum.rows() > 0) {
        Matrix fixed = arena.matrix(datum.rows(), datum.columns());
        NoiseProduct.addAll(system, 1, datum, fixed, progress);
        addSquares(system, -1, fixed);
      }
    }
    adjustment.forEachDirection(
        SKETCH,
        progress.part("", 0.4, 1),
        (directions, design, weighted) -> {
          NoiseProduct.addAll(system, -1, weighted, design, progress);
          addSquares(system, 1, design);
        });
  }

  /** Only for an epoch that has values. */
  public double value(int epoch, int parameter) {
    return values[epoch][parameter];
  }

  public double sigma(int epoch, int parameter) {
    return Math.sqrt(Math.max(0, variances[epoch][parameter]));
  }

  /** Sees a matrix for each epoch that has values. */
  interface EpochVisitor {
    void visit(int epoch, Matrix matrix);
  }

  /** Visits G (G′ G)⁻¹. */
  static void forEachLeftInverse(LinearSystem system, EpochVisitor visitor) {
    try (Arena arena = new Arena()) {
      Matrix memory = arena.matrix(system.seriesCount(), system.epochParameterCount());
      Matrix normal = arena.matrix(memory.columns(), memory.columns());
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        if (system.observed(epoch).length > 0) {
          Matrix design = system.epochDesign(epoch, memory);
          normal.setProduct(1, design, Product.AT_B, design);
          if (!normal.factor()) {
            throw new SingularException(
                SingularException.Place.EPOCH_PARAMETERS, system.mjd(epoch));
          }
          design.divide(Division.RIGHT_TRANSPOSED, normal);
          design.divide(Division.RIGHT, normal);
          visitor.visit(epoch, design);
        }
      }
    }
  }

  /** Visits θ × vectors, for vectors of the form G θ. */
  private static void forEachEstimate(LinearSystem system, Matrix vectors, EpochVisitor visitor) {
    try (Arena arena = new Arena()) {
      Matrix transposed = arena.matrix(vectors.rows(), system.epochParameterCount());
      Matrix estimates = arena.matrix(transposed.columns(), transposed.rows());
      forEachLeftInverse(
          system,
          (epoch, inverse) -> {
            transposed.setProduct(
                1, system.observations().at(epoch, vectors), Product.A_B, inverse);
            for (int j = 0; j < estimates.columns(); j++) {
              for (int i = 0; i < estimates.rows(); i++) {
                estimates.set(i, j, transposed.get(j, i));
              }
            }
            visitor.visit(epoch, estimates);
          });
    }
  }

  private void addSquares(LinearSystem system, double sign, Matrix vectors) {
    forEachEstimate(
        system,
        vectors,
        (epoch, estimates) -> {
          for (int j = 0; j < estimates.columns(); j++) {
            for (int i = 0; i < estimates.rows(); i++) {
              variances[epoch][i] += sign * Math.pow(estimates.get(i, j), 2);
            }
          }
        });
  }
}
