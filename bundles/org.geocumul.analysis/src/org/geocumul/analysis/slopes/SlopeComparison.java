package org.geocumul.analysis.slopes;

import org.geocumul.api.Component;
import org.geocumul.api.Enu;

/** One velocity segment as fitted and by the median slope, in mm/yr. NaN where there is none. */
public record SlopeComparison(
    String station,
    int segment,
    double startMjd,
    double endMjd,
    Enu fitted,
    Enu fittedSigma,
    Enu median,
    Enu medianSigma) {
  private static final double LIMIT_SIGMAS = 3;

  /** Series without noise differ by rounding, and nobody publishes such digits. */
  private static final double LEAST_MM_YR = 0.2;

  /** The median slope less the fitted velocity. */
  public Enu difference() {
    return new Enu(
        median.east() - fitted.east(), median.north() - fitted.north(), median.up() - fitted.up());
  }

  /** A fault in the trajectory inflates the fitted sigma, which so counts only up to the other. */
  public boolean disagrees(Component component) {
    double ofMedian = medianSigma.get(component);
    double sigma = Math.hypot(ofMedian, Math.min(ofMedian, fittedSigma.get(component)));
    return Math.abs(difference().get(component)) > Math.max(LIMIT_SIGMAS * sigma, LEAST_MM_YR);
  }
}
