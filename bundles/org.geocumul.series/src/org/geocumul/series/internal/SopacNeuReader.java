package org.geocumul.series.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numbers;
import org.geocumul.input.text.Row;
import org.geocumul.input.text.Table;

/** SOPAC's neu: decimal year, year, day of the year, north, east, up and their sigmas. */
public final class SopacNeuReader implements InputReader {
  /** Files come in metres or in millimetres; no daily sigma is near 0.1 in either. */
  private static final double SIGMA_BETWEEN_UNITS = 0.1;

  private static final double HIGHEST_METRES = 9000;
  private static final String REMEDY =
      "Name all columns, as in --columns year,a,b,east_m,north_m,up_m,... or year,a,b,x_m,...";

  @Override
  public boolean recognises(List<String> firstLines) {
    return Lines.haveRow(firstLines, SopacNeuReader::isRow)
        && !Lines.haveHeader(firstLines, PlainTableReader::isComplete);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    int named = input.givenColumns().size();
    if (Lines.haveRow(input.firstLines(), cells -> cells.size() == named && isRow(cells))) {
      // Many programs write these three columns of time, and the user knows what follows them.
      new PlainTableReader().read(input, sink);
      return;
    }
    String stem = Fields.fileStem(input);
    Station station = Station.named(stem.substring(0, Math.min(4, stem.length())));
    if (!sink.wants(station.code())) {
      return;
    }
    List<double[]> rows = new ArrayList<>();
    Table table = Table.withoutHeader(input, List.of(), SopacNeuReader::isRow, "neu's 9 numbers");
    refuseEastFirst(input, table.preamble());
    for (Row row : table) {
      Ecef position = Fields.position(row, 3);
      if (AbsoluteSeries.isOnEarth(position) && Math.abs(position.zMetres()) > HIGHEST_METRES) {
        throw row.error(
            "These are X, Y and Z, where SOPAC's neu has north, east and up. " + REMEDY);
      }
      double[] values = IntStream.range(2, 9).mapToDouble(row::number).toArray();
      values[0] = epoch(row);
      rows.add(values);
    }
    double toMm = inMetres(input, rows) ? Fields.MM_PER_METRE : 1;
    StationSeries.Builder series = StationSeries.builder(station);
    for (double[] row : rows) {
      Enu movedMm = new Enu(toMm * row[2], toMm * row[1], toMm * row[3]);
      series.add(row[0], movedMm, new Enu(toMm * row[5], toMm * row[4], toMm * row[6]));
    }
    sink.fact("Unit", (toMm == 1 ? "mm" : "m") + ", by the size of the sigmas");
    if (stem.contains("DETREND") || stem.contains("RESID")) {
      sink.warn("By its name, the trend was taken out of this series: its velocity is not real.");
    }
    sink.series(series.build());
  }

  private static void refuseEastFirst(TextInput input, List<String> heading) {
    String last = heading.isEmpty() ? "" : Lines.columnName(heading.get(heading.size() - 1));
    List<String> axes =
        Stream.of(last.split("_", -1)).filter(word -> word.matches("d?(e|east|n|north)")).toList();
    if (axes.size() > 1 && axes.get(0).contains("e")) {
      throw new InputException(
          input.path(), heading.size(), "East comes before north, unlike SOPAC's neu. " + REMEDY);
    }
  }

  private static double epoch(Row row) {
    double approximate = Fields.decimalYear(row, 0);
    int year = Math.max(1, Math.min(9999, row.integer(1)));
    double mjd = Mjd.noonOf(LocalDate.of(year, 1, 1)) + row.integer(2) - 1;
    Fields.requireSameTime(row, 2, mjd - approximate, 2);
    return mjd;
  }

  private static boolean inMetres(TextInput input, List<double[]> rows) {
    double[] sigmas =
        rows.stream().mapToDouble(row -> row[6]).filter(up -> up > 0).sorted().toArray();
    if (sigmas.length == 0) {
      throw new InputException(
          input.path(),
          0,
          "Without sigmas, nothing shows whether this neu file is in metres or millimetres. Add a"
              + " header line with names such as north_mm.");
    }
    return sigmas[sigmas.length / 2] < SIGMA_BETWEEN_UNITS;
  }

  static boolean isRow(List<String> cells) {
    return cells.size() >= 9
        && Fields.isBetween(cells.get(1), 1950, 2200)
        && Fields.isBetween(cells.get(2), 1, 366)
        && Math.abs(
                Numbers.parse(cells.get(0))
                    - Numbers.parse(cells.get(1))
                    - Numbers.parse(cells.get(2)) / Mjd.DAYS_PER_YEAR)
            < 0.006
        && Fields.areNumbers(cells, 0, 9);
  }
}
