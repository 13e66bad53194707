package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Workers;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/**
 * The weighted least-squares frames of all epochs, with the trajectories fitted at once. Fitting
 * the two by turns takes hundreds of rounds where one station carries much of the frame, since a
 * step of the frame then looks like that station's own.
 *
 * <p>With P and Q the projections on the trajectories and on the epochs' transformations, the
 * shifts s solve Q (I − P) s = Q (I − P) y, by conjugate gradients. Vectors hold the series one
 * after another, in units of each value's sigma.
 */
final class JointAlignment implements RealLinearOperator {

  /** The RMS, in sigmas, of what the frames could still take from the residuals. */
  private static final double TOLERANCE = 1e-3;

  private static final int MOST_ITERATIONS = 60;

  private final Workers workers;
  private final Progress cancellation;
  private final double[] sigmas;
  private final List<Projection> trajectories;
  private final List<Projection> frames;

  /** The fit of one series or one epoch. All the designs together would take too much memory. */
  private final class Projection {
    private final int[] indices;
    private final Supplier<double[][]> design;
    private final double[][] cofactors;

    Projection(IntStream members, Supplier<double[][]> design) {
      indices = members.toArray();
      this.design = design;
      double[] own = Arrays.stream(indices).mapToDouble(i -> sigmas[i]).toArray();
      cofactors =
          new WeightedFit(design.get(), new double[own.length], own, new BitSet()).cofactors();
    }

    /** Replaces its values by what the fit explains of them, or by what it leaves. */
    void apply(double[] vector, boolean leaveResiduals) {
      double[][] rows = design.get();
      double[] right = new double[cofactors.length];
      for (int k = 0; k < indices.length; k++) {
        double weighted = vector[indices[k]] / sigmas[indices[k]];
        for (int a = 0; a < right.length; a++) {
          right[a] += rows[k][a] * weighted;
        }
      }
      double[] coefficients =
          Arrays.stream(cofactors).mapToDouble(row -> WeightedFit.dot(row, right)).toArray();
      for (int k = 0; k < indices.length; k++) {
        double fitted = WeightedFit.dot(rows[k], coefficients) / sigmas[indices[k]];
        vector[indices[k]] = leaveResiduals ? vector[indices[k]] - fitted : fitted;
      }
    }
  }

  private JointAlignment(
      AlignedValues values, double[][] sigmasBySeries, Workers workers, Progress cancellation) {
    this.workers = workers;
    this.cancellation = cancellation;
    sigmas = Arrays.stream(sigmasBySeries).flatMapToDouble(Arrays::stream).toArray();
    List<WorkingSeries> working = values.working();
    int[] first = new int[working.size() + 1];
    Arrays.setAll(first, i -> i == 0 ? 0 : first[i - 1] + working.get(i - 1).size());
    trajectories =
        workers.map(
            working.size(),
            i -> new Projection(IntStream.range(first[i], first[i + 1]), working.get(i)::design));
    frames =
        workers.map(
            values.epochs(),
            epoch ->
                new Projection(
                    epoch.stream().mapToInt(value -> first[value.series()] + value.row()),
                    () -> values.partialsOf(epoch)));
  }

  /**
   * Shifts the series. False if the iterations ran out: the shifts are then as far as they came.
   */
  static boolean apply(
      AlignedValues values, double[][] sigmas, Workers workers, Progress cancellation) {
    JointAlignment operator = new JointAlignment(values, sigmas, workers, cancellation);
    RealVector units = new ArrayRealVector(operator.sigmas, false);
    double[] aligned =
        values.working().stream()
            .flatMapToDouble(
                series -> IntStream.range(0, series.size()).mapToDouble(series::alignedMm))
            .toArray();
    RealVector right = operator.operate(new ArrayRealVector(aligned, false).ebeDivide(units));
    RealVector shifts = new ArrayRealVector(aligned.length);
    double relativeTolerance = Math.min(1, TOLERANCE * Math.sqrt(aligned.length) / right.getNorm());
    boolean converged = true;
    try {
      // Hipparchus counts its start as an iteration.
      new ConjugateGradient(MOST_ITERATIONS + 1, relativeTolerance, false)
          .solveInPlace(operator, right, shifts);
    } catch (MathIllegalStateException ranOut) {
      converged = false;
    }
    int next = 0;
    for (WorkingSeries series : values.working()) {
      for (int row = 0; row < series.size(); row++, next++) {
        series.shift(row, shifts.getEntry(next) * units.getEntry(next));
      }
    }
    return converged;
  }

  /** Q (I − P). */
  @Override
  public RealVector operate(RealVector given) {
    cancellation.checkCancelled();
    double[] vector = given.toArray();
    // The iteration starts from zero, which needs no work.
    if (given.getNorm() > 0) {
      workers.forEach(trajectories.size(), i -> trajectories.get(i).apply(vector, true));
      workers.forEach(frames.size(), k -> frames.get(k).apply(vector, false));
    }
    return new ArrayRealVector(vector, false);
  }

  @Override
  public int getRowDimension() {
    return sigmas.length;
  }

  @Override
  public int getColumnDimension() {
    return sigmas.length;
  }
}
