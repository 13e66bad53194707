package org.geocumul.solver.kalman;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The errors of predicting blocks of values from all the others, without solving again. With W the
 * weight matrix once every parameter is eliminated, a block's errors are W_bb⁻¹ (W y)_b.
 */
final class RemovedBlocks {
  private RemovedBlocks() {}

  static List<double[]> errors(KalmanFit fit, List<int[]> blocks, Progress progress) {
    StateSpace system = fit.system();
    Stages stages = new Stages(progress);
    try (Arena arena = new Arena()) {
      List<Block> work = blocks.stream().map(indices -> new Block(system, indices, arena)).toList();
      try {
        CovarianceSmoother.sweep(
            system,
            fit.gains(),
            stages.next("", 0.5),
            step -> work.forEach(block -> block.take(step)));
      } finally {
        work.forEach(block -> block.sweeping.close());
      }
      work.forEach(block -> block.begin(fit.datumVectors()));
      fit.forEachDirection(
          Integer.MAX_VALUE,
          stages.rest(""),
          (directions, design, weighted) -> work.forEach(block -> block.addGram(-1, weighted)));
      double[] weighted = fit.weightedResiduals();
      return fit.workers().map(work, block -> block.errors(weighted));
    }
  }

  /** One block's part of the weight matrix. Its unit vectors are swept only over its own epochs. */
  private static final class Block {
    /**
     * An eigenvalue this far below the weights before elimination is a parameter that only the
     * block determines.
     */
    private static final double NULL_EIGENVALUE = 1e-9;

    private static final double NULL_SHARE = 1e-6;

    private final Arena sweeping = new Arena();
    private final StateSpace system;
    private final int[] indices;
    private final Matrix weights;
    private @Nullable Sweep sweep;
    private int reached;
    private double scale;

    private record Sweep(States sums, Matrix data, Matrix weighted) {}

    Block(StateSpace system, int[] indices, Arena arena) {
      this.system = system;
      this.indices = indices;
      weights = arena.matrix(indices.length, indices.length);
    }

    void take(SmootherStep step) {
      int first = system.index().firstOf(step.epoch());
      int end = first + step.diagonal().rows();
      if (reached == indices.length || indices[0] >= end) {
        return;
      }
      int size = indices.length;
      if (sweep == null) {
        sweep =
            new Sweep(
                new States(system, size, sweeping),
                sweeping.matrix(size, system.seriesCount()),
                sweeping.matrix(size, system.seriesCount()));
      }
      int from = reached;
      while (reached < size && indices[reached] < end) {
        reached++;
      }
      int firstPlace = from == reached ? 0 : indices[from] - first;
      Matrix data =
          sweep.data.corner(size, from == reached ? 0 : indices[reached - 1] - indices[from] + 1);
      data.clear();
      for (int i = from; i < reached; i++) {
        data.set(i, indices[i] - indices[from], 1);
      }
      Matrix weighted = sweep.weighted.corner(size, end - first);
      step.advance(sweep.sums, data, firstPlace, weighted);
      for (int i = from; i < reached; i++) {
        weights.writeColumn(i, weighted.column(indices[i] - first));
      }
      if (reached == size) {
        sweeping.close();
      }
    }

    /** The sweep left half of the matrix. */
    void begin(Matrix datumVectors) {
      for (int j = 0; j < indices.length; j++) {
        for (int i = j; i < indices.length; i++) {
          weights.add(i, j, weights.get(j, i));
        }
        scale += weights.get(j, j) / indices.length;
      }
      addGram(1, datumVectors);
    }

    void addGram(double sign, Matrix vectors) {
      try (Arena arena = new Arena()) {
        Matrix part = arena.matrix(indices.length, vectors.rows());
        part.fill((i, j) -> vectors.get(j, indices[i]));
        weights.addGram(sign, part);
      }
    }

    /** By the pseudo-inverse. A value that has a share in a null vector cannot be predicted. */
    double[] errors(double[] weightedResiduals) {
      double[] eigenvalues = weights.diagonalise();
      double[] errors = new double[indices.length];
      for (int j = 0; j < eigenvalues.length; j++) {
        double[] vector = weights.column(j);
        double along =
            IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] * weightedResiduals[indices[i]])
                .sum();
        for (int i = 0; i < vector.length; i++) {
          if (eigenvalues[j] > NULL_EIGENVALUE * scale) {
            errors[i] += vector[i] * along / eigenvalues[j];
          } else if (Math.abs(vector[i]) > NULL_SHARE) {
            errors[i] = Double.NaN;
          }
        }
      }
      return errors;
    }
  }
}
