package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Fits functions of the MJD to one series' monthly residuals, as if these were flicker noise
 * without gaps. The run's own noise model will not do, since unmodelled motion inflates it.
 */
final class Refit {
  private static final double ROUNDING = 1e-9;

  private final MonthlyResiduals months;
  private final double[] halfDifference;
  private final RealVector values;
  private final SingularValueDecomposition design;
  private final List<RealVector> basis = new ArrayList<>();
  private final RealVector rest;

  /** The terms need not be independent. */
  Refit(MonthlyResiduals months, List<DoubleUnaryOperator> terms) {
    this.months = months;
    halfDifference = new double[months.size()];
    halfDifference[0] = 1;
    for (int lag = 1; lag < halfDifference.length; lag++) {
      halfDifference[lag] = halfDifference[lag - 1] * (lag - 1.5) / lag;
    }
    values = whitened(months.residualsMm());
    double[][] columns =
        terms.stream().map(term -> column(term).toArray()).toArray(double[][]::new);
    design = new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false).transpose());
    for (int k = 0; k < design.getRank(); k++) {
      basis.add(design.getU().getColumnVector(k));
    }
    rest = unexplained(values);
  }

  /** In the order of the terms. */
  double[] coefficients() {
    return design.getSolver().solve(values).toArray();
  }

  int freedom() {
    return months.size() - basis.size();
  }

  double squares() {
    return rest.dotProduct(rest);
  }

  /** The variance of the noise from one month to the next, which smooth motion hardly raises. */
  double roughness() {
    double[] changes =
        IntStream.range(1, months.size())
            .mapToDouble(k -> rest.getEntry(k) - rest.getEntry(k - 1))
            .toArray();
    return Math.max(ROUNDING, Math.pow(Medians.sigma(changes), 2) / 2);
  }

  /** By how much one more term would lower the {@link #squares}. */
  double gain(DoubleUnaryOperator term) {
    RealVector novel = unexplained(column(term));
    double length = novel.dotProduct(novel);
    return length < ROUNDING ? 0 : Math.pow(novel.dotProduct(rest), 2) / length;
  }

  private RealVector unexplained(RealVector vector) {
    RealVector left = vector.copy();
    basis.forEach(unit -> left.combineToSelf(1, -unit.dotProduct(left), unit));
    return left;
  }

  private RealVector column(DoubleUnaryOperator term) {
    return whitened(Arrays.stream(months.mjd()).map(term).toArray());
  }

  private RealVector whitened(double[] series) {
    double[] white = new double[series.length];
    for (int from = 0; from < series.length; from++) {
      for (int k = from; series[from] != 0 && k < series.length; k++) {
        white[k] += halfDifference[k - from] * series[from];
      }
    }
    return new ArrayRealVector(white, false);
  }
}
