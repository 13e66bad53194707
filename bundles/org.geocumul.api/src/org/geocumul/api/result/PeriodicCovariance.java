package org.geocumul.api.result;

import java.util.List;
import org.geocumul.api.matrix.PackedTriangle;

/** The covariance of one station's periodic terms. What was solved apart has zeros. */
public final class PeriodicCovariance {
  private final List<PeriodicTerm> terms;
  private final double[] lowerTriangleMm2;

  /** Copies a lower triangle given row by row, over the cosine and sine of each term in turn. */
  public PeriodicCovariance(List<PeriodicTerm> terms, double[] lowerTriangleMm2) {
    if (lowerTriangleMm2.length != PackedTriangle.length(2 * terms.size())) {
      throw new IllegalArgumentException("The triangle does not match " + terms.size() + " terms");
    }
    this.terms = List.copyOf(terms);
    this.lowerTriangleMm2 = lowerTriangleMm2.clone();
  }

  public List<PeriodicTerm> terms() {
    return terms;
  }

  /** An index is 2 × the place in {@link #terms}, and 1 more for the sine. */
  public double covarianceMm2(int first, int second) {
    return lowerTriangleMm2[PackedTriangle.index(first, second)];
  }
}
