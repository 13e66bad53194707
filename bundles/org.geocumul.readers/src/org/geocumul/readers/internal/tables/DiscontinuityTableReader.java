package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.TableReader;

/** Discontinuities by station and date: a table of the user's, or the offsets.csv of a search. */
public final class DiscontinuityTableReader implements TableReader {
  @Override
  public boolean recognises(List<String> firstLines, ReadingContext context) {
    return TableKind.of(firstLines, context) == TableKind.DISCONTINUITIES;
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> header = TableKind.catalogueHeader(input.firstLines());
    InputTable table = InputTable.withHeader(input, header::equals, "station, date");
    TimeColumns time = new TimeColumns(table, Cautions.of(sink));
    if (time.givesPeriods()) {
      throw table.headerError("A month or a week does not date a step. Add a column for the day.");
    }
    time.warnIfCoarse();
    int station = StationColumn.of(table);
    int kind = table.column("kind");
    int use = table.column("use");
    int cause = table.column("cause") >= 0 ? table.column("cause") : table.column("comment");
    int unused = 0;
    for (InputRow row : table) {
      if (use >= 0 && !isUsed(row, use)) {
        unused++;
        continue;
      }
      String code = row.name(station);
      if (kind < 0) {
        refuseUnnamedKind(row, station);
      }
      double mjd = time.mjd(row, 0);
      sink.discontinuity(new Discontinuity(code, mjd, kind(row, kind), row.text(cause)), "");
    }
    if (use >= 0) {
      sink.fact("Rows switched off by column use", String.valueOf(unused));
    }
  }

  /** Without a telling column, values would make the table a series, and angles a station list. */
  static boolean isHeader(List<String> names) {
    return StationColumn.isAmong(names)
        && TimeColumns.areAmong(names)
        && (isTelling(names)
            || !(ColumnChoice.hasPlainValues(names) || StationTableReader.hasAngles(names)));
  }

  static boolean isTelling(List<String> names) {
    return (names.contains("kind") || names.contains("statistic"))
        && StationColumn.isPlainlyAmong(names)
        && TimeColumns.arePlainlyAmong(names);
  }

  private static boolean isUsed(InputRow row, int column) {
    String text = row.text(column).toLowerCase(Locale.ROOT);
    double number = Numerals.parse(text);
    if (number == 1 || Set.of("true", "yes", "y").contains(text)) {
      return true;
    }
    if (number == 0 || Set.of("false", "no", "n").contains(text)) {
      return false;
    }
    throw row.error(column, "is neither 1 nor 0. Write 1 to use the row, and 0 to pass over it.");
  }

  /** Under another name, such as type, the column would be passed over. */
  private static void refuseUnnamedKind(InputRow row, int station) {
    for (int column = 0; column < row.size(); column++) {
      if (column != station && row.text(column).matches("(?i)v|vel|velocity")) {
        throw row.error(
            column, "looks like a kind. Name that column kind, or add a column of that name.");
      }
    }
  }

  private static Discontinuity.Kind kind(InputRow row, int column) {
    return switch (Lines.columnName(row.text(column))) {
      case "", "p", "position" -> Discontinuity.Kind.POSITION;
      case "v", "velocity" -> Discontinuity.Kind.VELOCITY;
      default -> throw row.error(column, "is no kind. Write position or velocity.");
    };
  }
}
