package org.geocumul.readers.internal.tables;

import java.util.List;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.readers.internal.fields.Fields;

/** What a user's table is of. Station, date and coordinates may be a catalogue or a series. */
enum TableKind {
  STATIONS,
  DISCONTINUITIES,
  OTHER;

  /** A catalogue has few rows for each station. */
  private static final int ROWS_OF_A_SERIES = 5;

  /** So many rows of one day may be only the start of a large network's series. */
  private static final int MANY_ROWS = 150;

  static TableKind of(List<String> lines, ReadingContext context) {
    List<String> names = catalogueHeader(lines);
    if (names.isEmpty()) {
      return OTHER;
    }
    TableKind kind = DiscontinuityTableReader.isHeader(names) ? DISCONTINUITIES : STATIONS;
    List<String> given = context.columns().stream().map(Lines::columnName).toList();
    boolean renamed = given.size() == names.size() && StationColumn.isAmong(given);
    boolean mayBeSeries =
        context.given() != ReadingContext.Given.AS_CATALOGUE
            && !DiscontinuityTableReader.isTelling(names)
            && (renamed || (TimeColumns.areAmong(names) && ColumnChoice.hasValues(names)));
    if (!mayBeSeries) {
      return kind;
    }
    int column = StationColumn.among(names);
    List<List<String>> rows = Lines.rowsUnder(lines, names::equals);
    long stations =
        rows.stream()
            .filter(row -> row.size() > column)
            .map(row -> row.get(column))
            .distinct()
            .count();
    boolean isSeries =
        context.given() == ReadingContext.Given.AS_INPUT
            ? kind == DISCONTINUITIES || rows.size() > Math.min(stations, MANY_ROWS)
            : !rows.isEmpty() && rows.size() >= ROWS_OF_A_SERIES * stations;
    return isSeries ? OTHER : kind;
  }

  /** Empty if the lines have none. */
  static List<String> catalogueHeader(List<String> lines) {
    return Lines.header(lines, names -> isCatalogue(names) && isPlain(names))
        .or(
            () ->
                Lines.header(lines, TableKind::isCatalogue).filter(names -> fitsRows(names, lines)))
        .orElse(List.of());
  }

  private static boolean isCatalogue(List<String> names) {
    return DiscontinuityTableReader.isHeader(names) || StationTableReader.isHeader(names);
  }

  private static boolean isPlain(List<String> names) {
    return StationTableReader.isHeader(names) || TimeColumns.arePlainlyAmong(names);
  }

  /** The title "Station position time series" has a header's words, but not over such cells. */
  private static boolean fitsRows(List<String> names, List<String> lines) {
    int time = TimeName.of(names).indexOf(TimeName.UNSPECIFIC);
    return Lines.rowsUnder(lines, names::equals).stream()
        .limit(1)
        .filter(row -> time >= 0 && time < row.size())
        .map(row -> row.get(time))
        .allMatch(
            cell ->
                Dates.isDate(cell)
                    || TimeOfDay.isClock(cell)
                    || Fields.isBetween(cell, 1950, 2200));
  }
}
