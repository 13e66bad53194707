package org.geocumul.cumulation.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.StationSeries;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.solver.CovarianceSource;

/**
 * The formal covariance V, scaled. A station's own block comes from its series, and the rest from a
 * source.
 *
 * @param withinStation by series, component and row: V between a value and its station's others
 */
record FormalWhite(
    double[] scales,
    int[] stations,
    int[] components,
    double[][][] withinStation,
    CovarianceSource betweenStations)
    implements CovarianceSource {

  static FormalWhite of(
      double[] scales, List<PreparedSeries> series, CovarianceSource betweenStations) {
    List<SampledStation> stations = series.stream().map(PreparedSeries::sampled).toList();
    return new FormalWhite(
        scales,
        stations.stream().mapToInt(stations::indexOf).toArray(),
        series.stream().mapToInt(one -> one.component().ordinal()).toArray(),
        series.stream().map(FormalWhite::withinStation).toArray(double[][][]::new),
        betweenStations);
  }

  @Override
  public MatrixElements at(int epoch, int[] series, int[] rows) {
    MatrixElements between = betweenStations.at(epoch, series, rows);
    return (a, b) -> {
      int first = series[a];
      int second = series[b];
      double formal =
          stations[first] == stations[second]
              ? withinStation[first][components[second]][rows[a]]
              : between.get(a, b);
      return scales[first] * scales[second] * formal;
    };
  }

  private static double[][] withinStation(PreparedSeries series) {
    StationSeries station = series.sampled().rows();
    Component own = series.component();
    double[][] covariances = new double[3][];
    for (Component other : Component.values()) {
      covariances[other.ordinal()] =
          Arrays.stream(series.stationRows())
              .mapToDouble(
                  row ->
                      station.sigmaMm(row, own)
                          * station.sigmaMm(row, other)
                          * station.correlation(row, own, other))
              .toArray();
    }
    return covariances;
  }
}
