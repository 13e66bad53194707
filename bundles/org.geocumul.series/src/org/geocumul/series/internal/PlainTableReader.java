package org.geocumul.series.internal;

import java.util.List;
import java.util.function.Predicate;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numbers;
import org.geocumul.input.text.Row;
import org.geocumul.input.text.Table;
import org.geocumul.input.text.UnrecognisedException;

/** Any table of times and positions, whose columns are named by its header or by the user. */
public final class PlainTableReader implements InputReader {
  private static final String EXPECTED = "date, mjd or year, and values such as east_mm or up_m";

  private static final List<InputReader> CATALOGUES =
      List.of(new StationTableReader(), new DiscontinuityTableReader(), new NoiseTableReader());

  @Override
  public boolean recognises(List<String> firstLines) {
    return CATALOGUES.stream().noneMatch(reader -> reader.recognises(firstLines))
        && (firstLines.stream().anyMatch(Lines::looksLikeData)
            || Lines.haveHeader(firstLines, PlainTableReader::isHeader));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Table table = open(input);
    int stationColumn = StationColumn.of(table);
    String stem = stationColumn < 0 ? Fields.fileStem(input) : "";
    SeriesSet series = new SeriesSet(sink);
    if (stationColumn < 0 && !series.wants(stem)) {
      return;
    }
    SeriesColumns columns = new SeriesColumns(table);
    sink.fact("Columns", String.join(", ", table.names()));
    List<String> unused = columns.doubtfullyUnused(table.names());
    if (!unused.isEmpty()) {
      sink.warn(
          "These columns are not used: "
              + String.join(", ", unused)
              + ". Positions come from x_m, y_m and z_m, or else from names such as up_mm; sigmas"
              + " from names such as sigma_up_mm.");
    }
    for (Row row : table) {
      String code = stationColumn < 0 ? stem : row.name(stationColumn);
      if (!series.wants(code)) {
        continue;
      }
      if (columns.isGeocentric()) {
        columns.add(row, series.absolute(code));
      } else {
        columns.add(row, series.relative(code));
      }
    }
    series.deliver();
  }

  private static Table open(TextInput input) {
    List<String> given = input.givenColumns();
    if (Lines.haveHeader(input.firstLines(), PlainTableReader::isHeader)
        && (given.isEmpty()
            || Lines.haveHeader(input.firstLines(), PlainTableReader::isComplete))) {
      return Table.withHeader(input, PlainTableReader::isHeader, EXPECTED);
    }
    if (given.isEmpty()) {
      throw new UnrecognisedException(
          input.path(),
          "The file has rows of numbers, but no header with "
              + EXPECTED
              + ". Add one, or name the columns as in --columns date,up_mm,sigma_up_mm.");
    }
    Predicate<List<String>> isRow =
        cells -> cells.size() == given.size() && holdsValues(cells, given);
    return Table.withoutHeader(
        input, given, isRow, "the " + given.size() + " values that --columns names");
  }

  /** Whether the cells under the names of times and values are such, unlike a title's words. */
  private static boolean holdsValues(List<String> cells, List<String> given) {
    for (int column = 0; column < cells.size(); column++) {
      List<String> name = List.of(Lines.columnName(given.get(column)));
      String cell = cells.get(column);
      if ((TimeColumns.areAmong(name) || SeriesColumns.hasValues(name))
          && !(Numbers.isNumber(cell) || Numbers.isAbsent(cell) || Dates.isDate(cell))) {
        return false;
      }
    }
    return true;
  }

  static boolean isComplete(List<String> names) {
    return TimeColumns.areAmong(names) && SeriesColumns.hasValuesWithUnits(names);
  }

  /** Loose enough that a header without units gets a message of its own. */
  private static boolean isHeader(List<String> names) {
    return TimeColumns.areAmong(names) && SeriesColumns.hasValues(names);
  }
}
