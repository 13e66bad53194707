package org.geocumul.cumulation.internal.prepare;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.engine.SeriesRows;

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
        .flatMapToInt(one -> IntStream.range(0, one.size()).map(one::stationRow))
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

  StationSeries usedValues() {
    return SeriesRows.withValues(
        sampled.rows(),
        (row, component) ->
            series.stream().anyMatch(one -> one.component() == component && one.rowOf(row) >= 0)
                ? sampled.rows().displacementMm(row, component)
                : Double.NaN);
  }
}
