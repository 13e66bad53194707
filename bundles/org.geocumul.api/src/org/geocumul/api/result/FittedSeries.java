package org.geocumul.api.result;

import java.util.stream.Stream;
import org.geocumul.api.Component;

/** One series split as observed = trajectory + coloured noise + white noise. */
public final class FittedSeries {
  private final String station;
  private final Component component;
  private final double[] mjd;
  private final double[] observedMm;
  private final double[] whiteSigmaMm;
  private final double[] trajectoryMm;
  private final double[] colouredMm;

  public FittedSeries(
      String station,
      Component component,
      double[] mjd,
      double[] observedMm,
      double[] whiteSigmaMm,
      double[] trajectoryMm,
      double[] colouredMm) {
    if (Stream.of(observedMm, whiteSigmaMm, trajectoryMm, colouredMm)
        .anyMatch(column -> column.length != mjd.length)) {
      throw new IllegalArgumentException("The columns of " + station + " differ in length");
    }
    this.station = station;
    this.component = component;
    this.mjd = mjd.clone();
    this.observedMm = observedMm.clone();
    this.whiteSigmaMm = whiteSigmaMm.clone();
    this.trajectoryMm = trajectoryMm.clone();
    this.colouredMm = colouredMm.clone();
  }

  public String station() {
    return station;
  }

  public Component component() {
    return component;
  }

  public int size() {
    return mjd.length;
  }

  public double mjd(int row) {
    return mjd[row];
  }

  /** In the stack's frame: less the epoch's Helmert transformation, if one was estimated. */
  public double observedMm(int row) {
    return observedMm[row];
  }

  /** The white noise's standard deviation under the model. */
  public double whiteSigmaMm(int row) {
    return whiteSigmaMm[row];
  }

  /** With its offsets, periodic terms and post-seismic motion. */
  public double trajectoryMm(int row) {
    return trajectoryMm[row];
  }

  /** The sum of the smoothed layers. */
  public double colouredMm(int row) {
    return colouredMm[row];
  }

  public double residualMm(int row) {
    return observedMm[row] - trajectoryMm[row];
  }

  public double whiteMm(int row) {
    return residualMm(row) - colouredMm[row];
  }
}
