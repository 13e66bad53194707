package org.geocumul.benchmarks;

import java.util.stream.IntStream;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;

/**
 * The baseline: a Kalman filter's forward pass with every parameter in the state, written to be
 * fast. It keeps the lower triangle only, uses the design's sparsity, and runs on every core.
 */
final class TextbookFilter {
  private static final int PANEL = 240;
  private static final int SIZE = SolverProblem.PARAMETERS;
  private static final double PRIOR_VARIANCE = 1e6;

  private final SolverProblem problem;
  private final Workers workers;
  private final int count;
  private final int noiseStart;
  private final int order;
  private final double[] decay;
  private final Matrix covariance;
  private final Matrix cross;
  private final Matrix state;
  private final Matrix basis;
  private final Matrix factor;
  private final Matrix innovation;
  private final double[][] stationary;

  private TextbookFilter(SolverProblem problem, Workers workers, Arena arena) {
    this.problem = problem;
    this.workers = workers;
    count = problem.count();
    noiseStart = SIZE * count;
    order = noiseStart + problem.tauDays().length * count;
    decay =
        IntStream.range(0, order)
            .mapToDouble(
                i ->
                    i < noiseStart
                        ? 1
                        : Math.exp(
                            -SolverProblem.STEP_DAYS / problem.tauDays()[(i - noiseStart) / count]))
            .toArray();
    covariance = arena.matrix(order, order);
    cross = arena.matrix(order, count);
    state = arena.matrix(order, 1);
    basis = arena.matrix(SIZE, 1);
    factor = arena.matrix(count, count);
    innovation = arena.matrix(count, 1);
    stationary =
        IntStream.range(0, order - noiseStart)
            .mapToObj(
                j ->
                    IntStream.range(0, count)
                        .mapToDouble(i -> problem.layerCovariance(j / count, i, j % count))
                        .toArray())
            .toArray(double[][]::new);
    IntStream.range(0, noiseStart).forEach(i -> covariance.set(i, i, PRIOR_VARIANCE));
    for (int j = 0; j < stationary.length; j++) {
      covariance
          .block(noiseStart + j / count * count, noiseStart + j, count, 1)
          .writeColumn(0, stationary[j]);
    }
  }

  /** Returns the velocities. */
  static double[] solve(SolverProblem problem, Workers workers) {
    try (Arena arena = new Arena()) {
      TextbookFilter filter = new TextbookFilter(problem, workers, arena);
      IntStream.range(0, SolverProblem.EPOCHS).forEach(filter::step);
      return IntStream.range(0, problem.count())
          .mapToDouble(i -> filter.state.get(SIZE * i + 1, 0))
          .toArray();
    }
  }

  private void step(int epoch) {
    basis.writeColumn(0, problem.basis(epoch));
    workers.forEach(count, this::formCross);
    workers.forEach(
        count,
        j -> {
          double[] column = cross.column(j);
          for (int i = j; i < count; i++) {
            factor.set(
                i, j, observe(column, i, epoch) + (i == j ? SolverProblem.WHITE_VARIANCE : 0));
          }
        });
    if (!factor.factor()) {
      throw new IllegalStateException(
          "The textbook filter lost its positiveness at epoch " + epoch);
    }
    double[] predicted = state.column(0);
    IntStream.range(0, count)
        .forEach(i -> innovation.set(i, 0, problem.value(i, epoch) - observe(predicted, i, epoch)));
    innovation.divide(Division.LEFT, factor);
    int panels = (order + PANEL - 1) / PANEL;
    workers.forEach(
        panels,
        panel ->
            rows(panel * PANEL, Math.min(PANEL, order - panel * PANEL))
                .divide(Division.RIGHT_TRANSPOSED, factor));
    state.addProduct(1, cross, Factors.A_B, innovation);
    IntStream.range(noiseStart, order).forEach(i -> state.set(i, 0, decay[i] * state.get(i, 0)));
    workers.forEach(
        panels, panel -> updateAndPropagate(panel * PANEL, Math.min(PANEL, order - panel * PANEL)));
  }

  /** One column of P H′. */
  private void formCross(int series) {
    int first = SIZE * series;
    covariance.block(first, first, SIZE, SIZE).mirrorLower();
    cross
        .block(first, series, order - first, 1)
        .setProduct(1, covariance.block(first, first, order - first, SIZE), Factors.A_B, basis);
    cross
        .block(0, series, first, 1)
        .setProduct(1, covariance.block(first, 0, SIZE, first), Factors.AT_B, basis);
    double[] sum = cross.column(series);
    double[] part = new double[order];
    for (int noise = noiseStart + series; noise < order; noise += count) {
      covariance.readPart(noise, noise, order - noise, part);
      for (int i = 0; i < order; i++) {
        sum[i] += i < noise ? covariance.get(noise, i) : part[i];
      }
    }
    cross.writeColumn(series, sum);
  }

  private double observe(double[] vector, int series, int epoch) {
    double[] row = problem.basis(epoch);
    double sum = 0;
    for (int k = 0; k < SIZE; k++) {
      sum += row[k] * vector[SIZE * series + k];
    }
    for (int noise = noiseStart + series; noise < order; noise += count) {
      sum += vector[noise];
    }
    return sum;
  }

  private void updateAndPropagate(int first, int width) {
    int rest = order - first - width;
    covariance.block(first, first, width, width).addGram(-1, rows(first, width));
    covariance
        .block(first + width, first, rest, width)
        .addProduct(-1, rows(first + width, rest), Factors.A_BT, rows(first, width));
    double[] column = new double[order];
    for (int j = first; j < first + width; j++) {
      int top = Math.max(j, noiseStart);
      covariance.readPart(top, j, order - top, column);
      for (int i = top; i < order; i++) {
        column[i] *= decay[i] * decay[j];
      }
      for (int i = (top - noiseStart) % count; j >= noiseStart && i < count; i++) {
        column[j - (j - noiseStart) % count + i] +=
            (1 - decay[j] * decay[j]) * stationary[j - noiseStart][i];
      }
      covariance.writePart(top, j, order - top, column);
    }
  }

  private Matrix rows(int first, int height) {
    return cross.block(first, 0, height, count);
  }
}
