package org.geocumul.api;

import java.util.List;
import org.geocumul.api.matrix.PackedTriangle;

/**
 * Positions that were solved together, such as one SINEX file: they share an epoch, a frame and a
 * covariance. The positions themselves are rows of the stations' series.
 */
public final class InputSolution {
  private final String name;
  private final double mjd;
  private final List<String> stations;
  private final double[] stationMjd;
  private final double[] covarianceMm2;

  /**
   * Creates a solution.
   *
   * @param stationMjd for each station, the epoch of its row in its series
   * @param covarianceMm2 the lower triangle, row by row, over east, north and up of each station in
   *     turn; empty if the input has no matrix. It is large, so it is not copied: leave it
   *     unchanged
   */
  public InputSolution(
      String name, double mjd, List<String> stations, double[] stationMjd, double[] covarianceMm2) {
    int order = 3 * stations.size();
    if (stationMjd.length != stations.size()
        || (covarianceMm2.length != 0 && covarianceMm2.length != PackedTriangle.length(order))) {
      throw new IllegalArgumentException(
          "Epochs or covariance do not match " + stations.size() + " stations");
    }
    this.name = name;
    this.mjd = mjd;
    this.stations = List.copyOf(stations);
    this.stationMjd = stationMjd.clone();
    this.covarianceMm2 = covarianceMm2;
  }

  public String name() {
    return name;
  }

  public double mjd() {
    return mjd;
  }

  /** Station ids. */
  public List<String> stations() {
    return stations;
  }

  public double stationMjd(int station) {
    return stationMjd[station];
  }

  public boolean hasCovariance() {
    return covarianceMm2.length > 0;
  }

  /** An index is 3 × the station's place in {@link #stations} + the component's ordinal. */
  public double covarianceMm2(int first, int second) {
    return covarianceMm2[PackedTriangle.index(first, second)];
  }
}
