package org.geocumul.input.positions;

import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.LocalFrame;

/** A position's sigmas in mm and correlations, on three axes: east, north, up, or X, Y, Z. */
public record Uncertainty(
    double firstMm,
    double secondMm,
    double thirdMm,
    double firstSecond,
    double firstThird,
    double secondThird) {
  public static final Uncertainty UNKNOWN =
      new Uncertainty(Double.NaN, Double.NaN, Double.NaN, 0, 0, 0);

  public static Uncertainty of(StationSeries series, int row) {
    return new Uncertainty(
        series.sigmaMm(row, Component.EAST),
        series.sigmaMm(row, Component.NORTH),
        series.sigmaMm(row, Component.UP),
        series.correlation(row, Component.EAST, Component.NORTH),
        series.correlation(row, Component.EAST, Component.UP),
        series.correlation(row, Component.NORTH, Component.UP));
  }

  /** A negative variance gives a negative sigma, which marks the row as invalid. */
  public static Uncertainty ofCovariance(double[][] mm2) {
    double[] sigma = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      sigma[axis] = Math.copySign(Math.sqrt(Math.abs(mm2[axis][axis])), mm2[axis][axis]);
    }
    return new Uncertainty(
        sigma[0],
        sigma[1],
        sigma[2],
        mm2[1][0] / (sigma[0] * sigma[1]),
        mm2[2][0] / (sigma[0] * sigma[2]),
        mm2[2][1] / (sigma[1] * sigma[2]));
  }

  public Uncertainty uncorrelated() {
    return new Uncertainty(firstMm, secondMm, thirdMm, 0, 0, 0);
  }

  /** Whether the correlations form a positive definite matrix. */
  public boolean hasPossibleCorrelations() {
    double first = 1 - firstSecond * firstSecond;
    double cross = secondThird - firstSecond * firstThird;
    return first > 0 && first * (1 - firstThird * firstThird) > cross * cross;
  }

  /** From X, Y and Z. Squaring must not hide a sigma that is not positive. */
  public Uncertainty toLocal(LocalFrame frame) {
    double least = Math.min(firstMm, Math.min(secondMm, thirdMm));
    if (!(least > 0) || !hasPossibleCorrelations()) {
      double mark = least > 0 ? -1 : least;
      return new Uncertainty(mark, mark, mark, 0, 0, 0);
    }
    double xy = firstSecond * firstMm * secondMm;
    double xz = firstThird * firstMm * thirdMm;
    double yz = secondThird * secondMm * thirdMm;
    double[][] ecef = {
      {firstMm * firstMm, xy, xz}, {xy, secondMm * secondMm, yz}, {xz, yz, thirdMm * thirdMm}
    };
    return ofCovariance(frame.covarianceToLocal(ecef, frame));
  }

  /** Adds a row that has this uncertainty on east, north and up. */
  public void addRow(StationSeries.Builder series, double mjd, Enu displacementMm) {
    Enu sigmaMm = new Enu(firstMm, secondMm, thirdMm);
    series.add(mjd, displacementMm, sigmaMm, firstSecond, firstThird, secondThird);
  }
}
