package org.geocumul.sinex;

/** A line of SOLUTION/ESTIMATE, in metres and years. Solution number 0 stands for all. */
record EstimateRow(
    String type,
    String station,
    int solution,
    double mjd,
    String unit,
    double value,
    double variance) {
  private static final double RAISED_SHARE = 1e-4;

  /** For what has no variance at all: 0.0001 mm, or three seconds. */
  private static final double LEAST_VARIANCE = 1e-14;

  /**
   * For a seasonal or post-seismic term. Other readers drop a parameter without a variance, and
   * cannot invert a matrix in which a set of terms is repeated exactly.
   */
  EstimateRow definite() {
    double raised = Math.max(0, variance) * (1 + RAISED_SHARE) + LEAST_VARIANCE;
    return new EstimateRow(type, station, solution, mjd, unit, value, raised);
  }
}
