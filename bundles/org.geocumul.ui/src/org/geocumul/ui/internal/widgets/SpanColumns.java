package org.geocumul.ui.internal.widgets;

import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.StationSpan;

/** The columns of a table of stations. */
public final class SpanColumns {
  private SpanColumns() {}

  public static List<Column<StationSpan>> all() {
    return List.of(
        Column.text("Station", row -> row.station().id()),
        Column.date("Start", StationSpan::startMjd),
        Column.date("End", StationSpan::endMjd),
        Column.number("Years", 1, row -> (row.endMjd() - row.startMjd()) / Mjd.DAYS_PER_YEAR),
        Column.number("Epochs", 0, StationSpan::count),
        Column.number("Latitude", 3, row -> row.station().latitudeDeg()),
        Column.number("Longitude", 3, row -> row.station().longitudeDeg()));
  }
}
