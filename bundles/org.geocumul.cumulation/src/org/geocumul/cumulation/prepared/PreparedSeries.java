package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.cumulation.trajectory.TauError;
import org.geocumul.cumulation.trajectory.Trajectory;

/**
 * One component of a station, as the model and the solver get it. Its arrays are not copies.
 *
 * @param stationRows the row of each value in the station's series
 * @param epochs the place of each value among the network's epochs
 * @param mjd each value's own time, within half a step of its epoch
 * @param alignedMm the values in the preliminary frame, less known post-seismic motion
 * @param preliminary the parameters by plain least squares, in the preliminary frame
 */
public record PreparedSeries(
    SampledStation sampled,
    Component component,
    int[] stationRows,
    int[] epochs,
    double[] mjd,
    Trajectory trajectory,
    double[] residualsMm,
    double[] alignedMm,
    double[] preliminary)
    implements ResidualSeries {

  public long slot(int row) {
    return sampled.slot(stationRows[row]);
  }

  /** The value in a row of the station's series; negative if that row is not used. */
  public int rowOf(int stationRow) {
    return Arrays.binarySearch(stationRows, stationRow);
  }

  public double mjd(int row) {
    return mjd[row];
  }

  /** Less post-seismic motion. */
  public double valueMm(int row) {
    return sampled.rows().displacementMm(stationRows[row], component);
  }

  public double[] byRow(IntToDoubleFunction value) {
    return IntStream.range(0, size()).mapToDouble(value).toArray();
  }

  /** As it was measured, post-seismic motion included. */
  public double observedMm(int row) {
    return sampled.restoredMm(component, mjd[row], valueMm(row));
  }

  /**
   * The trajectory, followed by the errors of its fitted relaxation times. Only the solver gets
   * those, since they need their priors.
   */
  public Trajectory solvedTrajectory() {
    return trajectory.with(
        trajectory.relaxations().stream()
            .filter(term -> !term.isTauFixed())
            .map(term -> TauError.of(term, preliminary[trajectory.column(term, 0)]))
            .toList());
  }

  /** The whole motion at an epoch: the terms, and what was known. */
  public double trajectoryMm(double atMjd, double[] parameters) {
    return sampled.restoredMm(component, atMjd, trajectory.valueAt(atMjd, parameters));
  }

  @Override
  public Station station() {
    return sampled.rows().station();
  }

  @Override
  public int size() {
    return mjd.length;
  }

  @Override
  public int epochIndex(int row) {
    return epochs[row];
  }

  @Override
  public double residualMm(int row) {
    return residualsMm[row];
  }

  @Override
  public double formalSigmaMm(int row) {
    return sampled.rows().sigmaMm(stationRows[row], component);
  }

  @Override
  public int parameterCount() {
    return trajectory.parameterCount();
  }

  @Override
  public void designRow(int row, double[] into) {
    trajectory.designRow(mjd[row], into);
  }
}
