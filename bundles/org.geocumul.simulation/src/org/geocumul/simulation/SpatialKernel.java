package org.geocumul.simulation;

/**
 * The correlation share × exp(−ψ/range) between two stations, along and across their great circle.
 * The rest, 1 − share, is the nugget.
 */
public record SpatialKernel(double share, double rangeDeg) {
  public static final SpatialKernel NONE = new SpatialKernel(0, 1);

  public SpatialKernel {
    if (!(share >= 0 && share < 1 && rangeDeg > 0)) {
      throw new IllegalArgumentException("A kernel needs a share in [0, 1) and a positive range");
    }
  }

  public double correlation(double angleDeg) {
    return share * Math.exp(-angleDeg / rangeDeg);
  }
}
