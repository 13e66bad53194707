package org.geocumul.analysis.variogram;

import java.util.List;

/** How the innovations decorrelate with distance. {@code axes} is uu, vv, hh, uv, uh or vh. */
public record Variograms(List<Bin> bins, List<Curve> curves, List<SpaceTimeBin> spaceTime) {

  /**
   * One class of distance. {@code low} and {@code high} bound the mean's 95% bootstrap interval.
   */
  public record Bin(
      String axes,
      double distanceDeg,
      int pairs,
      double mean,
      double median,
      double low,
      double high,
      double covariance) {}

  /**
   * A fitted nugget + sill (1 − kernel(ψ/range)), sampled for plotting from 0 to {@code lastDeg} in
   * even steps.
   */
  public record Curve(
      String axes,
      String kernel,
      double nugget,
      double sill,
      double rangeDeg,
      double sigmaNugget,
      double sigmaSill,
      double sigmaRangeDeg,
      double rmsMisfit,
      double lastDeg,
      List<Double> samples) {}

  /** The residuals' variogram at a distance and a lag. */
  public record SpaceTimeBin(
      String axes, double distanceDeg, double lagDays, long count, double semivarianceMm2) {}
}
