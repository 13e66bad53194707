package org.geocumul.analysis.solution;

import java.util.function.Function;
import org.geocumul.api.Station;
import org.geocumul.table.Cell;
import org.geocumul.table.Columns;
import org.geocumul.table.CsvRow;

/** The columns that describe a station, besides its id. */
final class StationColumns {
  private static final int DEGREE_DECIMALS = 9;

  private StationColumns() {}

  static <R> Function<CsvRow, Station> of(
      Columns<R> columns, Cell<R, String> id, Function<R, Station> station) {
    var latitude = columns.fixed("latitude", DEGREE_DECIMALS, r -> station.apply(r).latitudeDeg());
    var longitude =
        columns.fixed("longitude", DEGREE_DECIMALS, r -> station.apply(r).longitudeDeg());

    var height = columns.last().fixed("height_m", 4, r -> station.apply(r).heightMetres());
    var code = columns.last().text("code", station.andThen(Station::code));
    var point = columns.last().text("point", station.andThen(Station::point));
    var domes = columns.last().text("domes", station.andThen(Station::domes));

    return row ->
        new Station(
            id.in(row),
            code.in(row),
            point.in(row),
            domes.in(row),
            latitude.in(row),
            longitude.in(row),
            height.in(row));
  }
}
