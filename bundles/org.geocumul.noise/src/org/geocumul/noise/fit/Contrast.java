package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;

/**
 * A series with one more column in its design: the median of its neighbours' residuals. What that
 * leaves is the station's own noise, in which a walk of its own is far easier to see.
 *
 * @param rows those of the series that have neighbours
 * @param commonMm the median at each of them
 */
record Contrast(ResidualSeries series, int[] rows, double[] commonMm) implements ResidualSeries {
  private static final int NEIGHBOURS = 12;

  /** With fewer, one neighbour's walk would pass for this station's. */
  private static final int LEAST_NEIGHBOURS = 3;

  /** The series as it is, if it lacks neighbours most of the time. */
  static ResidualSeries of(ResidualSeries series, NearestSeries network, int epochs) {
    double[][] byEpoch = new double[epochs][NEIGHBOURS];
    int[] counts = new int[epochs];
    for (ResidualSeries other : network.of(series, NEIGHBOURS)) {
      for (int row = 0; row < other.size(); row++) {
        int epoch = other.epochIndex(row);
        byEpoch[epoch][counts[epoch]++] = other.residualMm(row);
      }
    }
    int[] rows =
        IntStream.range(0, series.size())
            .filter(row -> counts[series.epochIndex(row)] >= LEAST_NEIGHBOURS)
            .toArray();
    if (2 * rows.length < series.size()) {
      return series;
    }
    return new Contrast(
        series,
        rows,
        Arrays.stream(rows)
            .map(series::epochIndex)
            .mapToDouble(epoch -> Medians.of(Arrays.copyOf(byEpoch[epoch], counts[epoch])))
            .toArray());
  }

  @Override
  public Station station() {
    return series.station();
  }

  @Override
  public Component component() {
    return series.component();
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public int epochIndex(int row) {
    return series.epochIndex(rows[row]);
  }

  @Override
  public double residualMm(int row) {
    return series.residualMm(rows[row]);
  }

  @Override
  public double formalSigmaMm(int row) {
    return series.formalSigmaMm(rows[row]);
  }

  @Override
  public int parameterCount() {
    return series.parameterCount() + 1;
  }

  @Override
  public void designRow(int row, double[] into) {
    series.designRow(rows[row], into);
    into[series.parameterCount()] = commonMm[row];
  }
}
