package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.cumulation.internal.preparation.AlignedValues.Value;
import org.geocumul.linalg.Workers;

/**
 * The weighted least-squares frames of all epochs, with the trajectories fitted at once. Fitting
 * the two by turns takes hundreds of rounds where one station carries much of the frame, since a
 * step of the frame then looks like that station's own.
 *
 * <p>With P and Q the projections on the trajectories and on the epochs' transformations, the
 * shifts s solve Q (I − P) s = Q (I − P) y, by conjugate gradients.
 */
final class JointAlignment {
  /** The RMS, in sigmas, of what the frames could still take from the residuals. */
  private static final double TOLERANCE = 1e-3;

  /** The solver starts afresh, so an alignment that stops here only judges outliers less well. */
  private static final int MOST_ITERATIONS = 60;

  private final AlignedValues values;
  private final double[][] weights;
  private final Workers workers;
  private final List<double[][]> trajectoryCofactors;
  private final List<double[][]> epochCofactors;

  private JointAlignment(AlignedValues values, double[][] weights, Workers workers) {
    this.values = values;
    this.weights = weights;
    this.workers = workers;
    trajectoryCofactors =
        workers.map(
            IntStream.range(0, weights.length).boxed().toList(),
            i -> cofactors(values.working().get(i).design(), weights[i]));
    epochCofactors =
        workers.map(
            values.epochs(), epoch -> cofactors(values.partialsOf(epoch), of(epoch, weights)));
  }

  /** Shifts the series. */
  static void apply(AlignedValues values, double[][] weights, Workers workers, Progress progress) {
    new JointAlignment(values, weights, workers).iterate(progress);
  }

  private void iterate(Progress progress) {
    List<WorkingSeries> working = values.working();
    double[][] aligned = values.zeros();
    IntStream.range(0, aligned.length)
        .forEach(i -> Arrays.setAll(aligned[i], working.get(i)::alignedMm));
    double[][] gradient = frameOfResiduals(aligned);
    double[][] direction = Arrays.stream(gradient).map(double[]::clone).toArray(double[][]::new);
    double squares = product(gradient, gradient);
    double enough = TOLERANCE * TOLERANCE * working.stream().mapToLong(WorkingSeries::size).sum();
    for (int iteration = 0; iteration < MOST_ITERATIONS && squares > enough; iteration++) {
      progress.checkCancelled();
      double[][] image = frameOfResiduals(direction);
      double step = squares / product(direction, image);
      for (int i = 0; i < gradient.length; i++) {
        for (int row = 0; row < gradient[i].length; row++) {
          working.get(i).shift(row, step * direction[i][row]);
          gradient[i][row] -= step * image[i][row];
        }
      }
      double before = squares;
      squares = product(gradient, gradient);
      for (int i = 0; i < gradient.length; i++) {
        for (int row = 0; row < gradient[i].length; row++) {
          direction[i][row] = gradient[i][row] + squares / before * direction[i][row];
        }
      }
    }
  }

  /** Q (I − P) of a number for each value. */
  private double[][] frameOfResiduals(double[][] given) {
    double[][] result = new double[given.length][];
    workers.forEach(
        given.length,
        i -> {
          double[] fitted =
              fitted(
                  values.working().get(i).design(),
                  weights[i],
                  trajectoryCofactors.get(i),
                  given[i]);
          Arrays.setAll(fitted, row -> given[i][row] - fitted[row]);
          result[i] = fitted;
        });
    workers.forEach(
        epochCofactors.size(),
        k -> {
          List<Value> epoch = values.epochs().get(k);
          double[] frame =
              fitted(
                  values.partialsOf(epoch),
                  of(epoch, weights),
                  epochCofactors.get(k),
                  of(epoch, result));
          for (int i = 0; i < frame.length; i++) {
            result[epoch.get(i).series()][epoch.get(i).row()] = frame[i];
          }
        });
    return result;
  }

  private double product(double[][] first, double[][] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      for (int row = 0; row < first[i].length; row++) {
        sum += first[i][row] * weights[i][row] * second[i][row];
      }
    }
    return sum;
  }

  private static double[] of(List<Value> epoch, double[][] bySeries) {
    return epoch.stream().mapToDouble(value -> value.in(bySeries)).toArray();
  }

  private static double[][] cofactors(double[][] design, double[] weights) {
    double[] sigmas = Arrays.stream(weights).map(weight -> 1 / Math.sqrt(weight)).toArray();
    return new WeightedFit(design, new double[sigmas.length], sigmas, new BitSet()).cofactors();
  }

  /** A C A′ W y. */
  private static double[] fitted(
      double[][] design, double[] weights, double[][] cofactors, double[] observed) {
    double[] right = new double[cofactors.length];
    for (int i = 0; i < design.length; i++) {
      for (int a = 0; a < right.length; a++) {
        right[a] += design[i][a] * weights[i] * observed[i];
      }
    }
    double[] coefficients =
        Arrays.stream(cofactors).mapToDouble(row -> WeightedFit.dot(row, right)).toArray();
    return Arrays.stream(design).mapToDouble(row -> WeightedFit.dot(row, coefficients)).toArray();
  }
}
