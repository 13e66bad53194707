package org.geocumul.cumulation.internal.station;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One series under one noise, with its lasting terms eliminated. It is for one thread. */
final class WhitenedSeries {
  /**
   * A column, whitened and free of the lasting terms, with its sum of squares before that freeing.
   */
  record Reduced(double[] values, double squares) {}

  private final Whitener whitener;
  private final double[] valuesMm;
  private final List<double[]> lasting;
  private final Basis basis;
  private final double[] reducedValues;
  private Whitener.@Nullable Information information;

  WhitenedSeries(Whitener whitener, double[] valuesMm, List<double[]> lasting) {
    this.whitener = whitener;
    this.valuesMm = valuesMm;
    this.lasting = lasting;
    Basis built = Basis.EMPTY;
    for (double[] column : lasting) {
      double[] white = whitener.whiten(column);
      built = built.with(white, Sums.dot(white, white));
    }
    basis = built;
    reducedValues = reduce(valuesMm).values;
  }

  Whitener whitener() {
    return whitener;
  }

  /** The whitened residuals of a fit without events. Not a copy. */
  double[] reducedValues() {
    return reducedValues;
  }

  int freedom() {
    return whitener.usedCount() - basis.rank();
  }

  /** The restricted −2 ln L at the best scale of the noise, but for a constant. */
  double deviance() {
    return whitener.logDeterminant()
        + basis.logDeterminant()
        + freedom() * Math.log(Sums.dot(reducedValues, reducedValues) + Double.MIN_NORMAL);
  }

  Reduced reduce(double[] column) {
    double[] white = whitener.whiten(column);
    double squares = Sums.dot(white, white);
    basis.reduce(white);
    return new Reduced(white, squares);
  }

  /**
   * The values less some motion, and less the first {@code count} lasting terms as they then fit.
   */
  double[] residualsMm(double[] motionMm, int count) {
    double[] residuals = valuesMm.clone();
    Sums.subtract(residuals, 1, motionMm);
    double[] coefficients = basis.coefficients(basis.reduce(whitener.whiten(residuals)));
    for (int k = 0; k < count; k++) {
      Sums.subtract(residuals, coefficients[k], lasting.get(k));
    }
    return residuals;
  }

  /** What the lasting terms leave of the information on signals at each row. Not a copy. */
  Whitener.Information information(StationWeeks weeks) {
    if (information == null) {
      information = whitener.information(Scan.LONGEST_BOX);
      Scan.eliminate(information, basis, whitener, weeks);
    }
    return information;
  }
}
