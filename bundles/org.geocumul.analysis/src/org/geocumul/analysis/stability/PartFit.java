package org.geocumul.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.trajectory.Rate;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.noise.fit.SeriesWeights;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits one series alone, by generalised least squares, with its trajectory and a change of velocity
 * at each cut of a division. The path stays continuous there.
 */
final class PartFit {
  /** A column that keeps less of its square than this is a combination of those before it. */
  private static final double DEPENDENT = 1e-11;

  private static final double SYMMETRY = 1e-9;

  private final PreparedSeries series;
  private final Trajectory own;

  /** With the changes of all divisions, so that one normal matrix serves them all. */
  private final Trajectory bent;

  private final RealMatrix normal;
  private final double[] right;

  private record Segment(int number, Rate rate, Division division) {
    List<Rate> changes() {
      return division.cutsMjd().stream().map(cut -> new Rate(cut, rate.toMjd(), cut)).toList();
    }
  }

  private PartFit(
      PreparedSeries series, List<Segment> segments, FittedSeries fitted, SeriesWeights weights) {
    this.series = series;
    own = series.solvedTrajectory();
    bent = own.with(segments.stream().flatMap(one -> one.changes().stream()).distinct().toList());
    double[][] columns = columns(bent, series.mjd());
    // In the solution's frame, and less the post-seismic motion that was given.
    double[] valuesMm =
        series.byRow(row -> fitted.observedMm(row) - series.observedMm(row) + series.valueMm(row));
    normal = new Array2DRowRealMatrix(bent.parameterCount(), bent.parameterCount());
    right = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      double[] weighted = weights.times(columns[i]);
      right[i] = dot(weighted, valuesMm);
      for (int j = 0; j <= i; j++) {
        normal.setEntry(i, j, dot(weighted, columns[j]));
        normal.setEntry(j, i, normal.getEntry(i, j));
      }
    }
    own.otherTerms().forEach(this::addPriors);
  }

  /**
   * Without their limits. None where the segments are too short, or the other terms could take up
   * the change.
   */
  static List<PartChange> changes(
      PreparedSeries series,
      FittedSeries fitted,
      List<Velocity> velocities,
      SeriesWeights weights) {
    List<Segment> segments = new ArrayList<>();
    for (Velocity velocity : velocities) {
      for (Rate rate : series.trajectory().rates()) {
        if (rate.covers(velocity.startMjd())) {
          Division.of(Arrays.stream(series.mjd()).filter(rate::covers).toArray())
              .forEach(division -> segments.add(new Segment(velocity.segment(), rate, division)));
        }
      }
    }
    if (segments.isEmpty()) {
      return List.of();
    }
    PartFit fit = new PartFit(series, segments, fitted, weights);
    return segments.stream().flatMap(segment -> fit.solve(segment).stream()).toList();
  }

  private static double[][] columns(Trajectory trajectory, double[] mjd) {
    double[] partials = new double[trajectory.parameterCount()];
    double[][] columns = new double[partials.length][mjd.length];
    for (int row = 0; row < mjd.length; row++) {
      trajectory.designRow(mjd[row], partials);
      for (int column = 0; column < partials.length; column++) {
        columns[column][row] = partials[column];
      }
    }
    return columns;
  }

  private static double dot(double[] first, double[] second) {
    return new ArrayRealVector(first, false).dotProduct(new ArrayRealVector(second, false));
  }

  private void addPriors(Term term) {
    for (int k = 0; k < term.unknowns().size(); k++) {
      Term.Unknown unknown = term.unknowns().get(k);
      int column = own.column(term, k);
      double weight = Math.pow(unknown.priorSigma(), -2);
      normal.addToEntry(column, column, weight);
      right[column] += weight * unknown.priorMean();
    }
  }

  private List<PartChange> solve(Segment segment) {
    int[] columns =
        IntStream.concat(
                IntStream.range(0, own.parameterCount()),
                segment.changes().stream().mapToInt(change -> bent.column(change, 0)))
            .toArray();
    return inverse(normal.getSubMatrix(columns, columns))
        .map(covariance -> read(segment, columns, covariance))
        .orElse(List.of());
  }

  private List<PartChange> read(Segment segment, int[] columns, RealMatrix covariance) {
    RealVector estimates =
        new ArrayRealVector(
            covariance.operate(Arrays.stream(columns).mapToDouble(i -> right[i]).toArray()));
    List<Double> bounds = segment.division().boundsMjd();
    List<PartChange> changes = new ArrayList<>();
    RealVector before = new ArrayRealVector(columns.length);
    before.setEntry(own.column(segment.rate(), 0), 1);
    for (int cut = 1; cut < segment.division().parts(); cut++) {
      int change = own.parameterCount() + cut - 1;
      RealVector after = before.copy();
      after.setEntry(change, 1);
      changes.add(
          new PartChange(
              series.station().id(),
              series.component(),
              segment.number(),
              segment.division().parts(),
              bounds.get(cut - 1),
              bounds.get(cut),
              bounds.get(cut + 1),
              before.dotProduct(estimates),
              Math.sqrt(before.dotProduct(covariance.operate(before))),
              after.dotProduct(estimates),
              Math.sqrt(after.dotProduct(covariance.operate(after))),
              Math.sqrt(covariance.getEntry(change, change)),
              Double.NaN));
      before = after;
    }
    return changes;
  }

  /** Scaled to a unit diagonal on the way. Empty if it is singular. */
  private static Optional<RealMatrix> inverse(RealMatrix matrix) {
    double[] scales = new double[matrix.getRowDimension()];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(matrix.getEntry(i, i)));
    RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
    try {
      CholeskyDecomposition factors =
          new CholeskyDecomposition(scale.multiply(matrix).multiply(scale), SYMMETRY, DEPENDENT);
      return Optional.of(scale.multiply(factors.getSolver().getInverse()).multiply(scale));
    } catch (MathIllegalArgumentException singular) {
      return Optional.empty();
    }
  }
}
