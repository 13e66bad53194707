package org.geocumul.readers.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.TableReader;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.tables.QuantityName.Axis;
import org.geocumul.readers.internal.tables.QuantityName.Unit;

/** Any table of times and positions, whose columns are named by its header or by the user. */
public final class PlainTableReader implements TableReader {
  private static final int NEU_COLUMNS = 9;

  @Override
  public boolean recognises(List<String> firstLines, ReadingContext context) {
    return TableKind.of(firstLines, context) == TableKind.OTHER
        && !new NoiseTableReader().recognises(firstLines)
        && (firstLines.stream().anyMatch(Lines::looksLikeData)
            || Lines.haveHeader(firstLines, ColumnNaming::isHeader));
  }

  @Override
  public boolean needsColumns(List<String> firstLines, List<String> columns) {
    return ColumnNaming.needsColumns(firstLines, columns);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    ReadingContext context = ReadingContext.of(input);
    InputTable table = ColumnNaming.open(input, Cautions.of(sink));
    int stationColumn = StationColumn.ofSeries(table);
    String stem = stationColumn < 0 ? Fields.fileStem(input) : "";
    SeriesSet series = new SeriesSet(sink);
    if (stationColumn < 0 && !series.wants(stem)) {
      return;
    }
    SeriesColumns columns =
        new SeriesColumns(table, stationColumn, context.columnsWereUsed(), Cautions.of(sink));
    sink.fact("Columns", String.join(", ", table.names()));
    sink.fact("Values and sigmas from", columns.choice().describe());
    List<Hemispheres> angles =
        context.given() == ReadingContext.Given.AS_CATALOGUE
            ? List.of(
                Hemispheres.ofLatitude(table, columns.choice().angle(Axis.LATITUDE)),
                Hemispheres.ofLongitude(table, columns.choice().angle(Axis.LONGITUDE)))
            : List.of();
    Set<String> placed = new HashSet<>();
    for (InputRow row : table) {
      String code = stationColumn < 0 ? stem : row.name(stationColumn);
      if (series.wants(code)) {
        columns.add(row, code, series);
      }
      if (!angles.isEmpty() && placed.add(code)) {
        place(Station.named(code), row, angles, sink);
      }
    }
    series.deliver();
    series.deliverGeodetic(input.path());
  }

  /**
   * Whether a header makes a table ours although its rows or heading look like another format's.
   */
  public static boolean isComplete(List<String> names) {
    return ColumnNaming.isPlain(names) || departsFromNeu(names);
  }

  /** Many programs start a row with SOPAC's three columns of time, and go on in their own way. */
  private static boolean departsFromNeu(List<String> names) {
    if (names.size() < NEU_COLUMNS
        || TimeName.of(names).subList(0, 3).contains(TimeName.NONE)
        || !ColumnNaming.isUnderstood(names)) {
      return false;
    }
    ColumnChoice choice = new ColumnChoice(names);
    int[] neu = {4, 3, 5};
    return choice.form() != ColumnChoice.Form.LOCAL
        || IntStream.range(0, 3)
            .anyMatch(
                axis ->
                    choice.value(axis) != neu[axis]
                        || choice.meaning(neu[axis]).unit() == Unit.CENTIMETRE
                        || (choice.sigma(axis) >= 0
                            && (choice.sigma(axis) != neu[axis] + 3
                                || choice.meaning(neu[axis] + 3).unit()
                                    != choice.meaning(neu[axis]).unit())));
  }

  /** Reads a format whose rows other programs write too, if the user named all of its columns. */
  public static boolean readIfNamed(
      TextInput input, InputSink sink, Predicate<List<String>> isRow) {
    int named = input.givenColumns().size();
    boolean fit =
        Lines.haveRow(input.firstLines(), cells -> cells.size() == named && isRow.test(cells));
    if (fit) {
      new PlainTableReader().read(input, sink);
    }
    return fit;
  }

  /** Latitude and longitude beside the displacements let the table serve as --stations too. */
  private static void place(
      Station station, InputRow row, List<Hemispheres> angles, InputSink sink) {
    if (!angles.stream().allMatch(angle -> Numerals.isNumber(row.text(angle.column())))) {
      return;
    }
    double latitude = angles.get(0).degrees(row);
    double longitude = angles.get(1).degrees(row);
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360) {
      sink.station(station.at(latitude, longitude, Double.NaN));
    }
  }
}
