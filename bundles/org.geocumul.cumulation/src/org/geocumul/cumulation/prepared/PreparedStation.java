package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Regressor;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.trajectory.Term;

/** A station with the components that are used, east first. */
public record PreparedStation(SampledStation sampled, List<PreparedSeries> series) {
  public Station station() {
    return sampled.rows().station();
  }

  public String id() {
    return sampled.id();
  }

  /** The station's rows that any component uses. */
  public int[] usedRows() {
    return series.stream()
        .flatMapToInt(one -> Arrays.stream(one.stationRows()))
        .sorted()
        .distinct()
        .toArray();
  }

  public StationSpan span() {
    int[] rows = usedRows();
    return new StationSpan(
        station(),
        sampled.rows().mjd(rows[0]),
        sampled.rows().mjd(rows[rows.length - 1]),
        rows.length);
  }

  /** Each with the station's rows alone, so that it is not averaged a second time. */
  Stream<Regressor> regressors() {
    double[] mjd = SeriesRows.mjd(sampled.rows());
    return sampled.asked().regressors().stream()
        .map(
            one ->
                new Regressor(
                    one.name(),
                    one.series()
                        .keeping(row -> Arrays.binarySearch(mjd, one.series().mjd(row)) >= 0)));
  }

  /** Those that any component has. */
  public <T extends Term> List<T> termsOf(Class<T> kind) {
    return series.stream()
        .flatMap(one -> one.trajectory().termsOf(kind).stream())
        .distinct()
        .toList();
  }

  StationSeries usedValues() {
    return SeriesRows.withValues(
        sampled.rows(),
        (row, component) ->
            series.stream().anyMatch(one -> one.component() == component && one.rowOf(row) >= 0)
                ? sampled.rows().displacementMm(row, component)
                : Double.NaN);
  }
}
