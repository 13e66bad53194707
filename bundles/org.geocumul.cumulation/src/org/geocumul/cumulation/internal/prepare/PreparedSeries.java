package org.geocumul.cumulation.internal.prepare;

import java.util.Arrays;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.cumulation.engine.Prepared;

/** One component of a station, as the model and the solver get it. */
public final class PreparedSeries implements Prepared.UsedSeries {
  private final SampledStation sampled;
  private final Component component;
  private final int[] rows;
  private final int[] epochs;
  private final Trajectory trajectory;
  private final double[] residualsMm;
  private final double[] preliminary;

  PreparedSeries(
      SampledStation sampled,
      Component component,
      int[] rows,
      int[] epochs,
      Trajectory trajectory,
      double[] residualsMm,
      double[] preliminary) {
    this.preliminary = preliminary;
    this.sampled = sampled;
    this.component = component;
    this.rows = rows;
    this.epochs = epochs;
    this.trajectory = trajectory;
    this.residualsMm = residualsMm;
  }

  public SampledStation sampled() {
    return sampled;
  }

  public Trajectory trajectory() {
    return trajectory;
  }

  /** The parameters by plain least squares, in the preliminary frame. Not a copy. */
  public double[] preliminary() {
    return preliminary;
  }

  public long slot(int row) {
    return sampled.slot(rows[row]);
  }

  /** The row in the station's series. */
  public int stationRow(int row) {
    return rows[row];
  }

  /** The reverse of {@link #stationRow}; negative if that row is not used. */
  public int rowOf(int stationRow) {
    return Arrays.binarySearch(rows, stationRow);
  }

  @Override
  public Station station() {
    return sampled.rows().station();
  }

  @Override
  public Component component() {
    return component;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public int epochIndex(int row) {
    return epochs[row];
  }

  @Override
  public double mjd(int row) {
    return sampled.rows().mjd(rows[row]);
  }

  @Override
  public double valueMm(int row) {
    return sampled.rows().displacementMm(rows[row], component);
  }

  @Override
  public double residualMm(int row) {
    return residualsMm[row];
  }

  @Override
  public double formalSigmaMm(int row) {
    return sampled.rows().sigmaMm(rows[row], component);
  }

  @Override
  public int parameterCount() {
    return trajectory.parameterCount();
  }

  @Override
  public void designRow(int row, double[] into) {
    trajectory.designRow(mjd(row), into);
  }
}
