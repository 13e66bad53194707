package org.geocumul.readers.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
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
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.PlainTableReader;

/** SOPAC's neu: decimal year, year, day of the year, north, east, up and their sigmas. */
public final class SopacNeuReader implements InputReader {
  /** Files come in metres or in millimetres; no daily sigma is near 0.1 in either. */
  private static final double SIGMA_BETWEEN_UNITS = 0.1;

  private static final double HIGHEST_METRES = 9000;
  private static final String REMEDY =
      "Name all columns, as in --columns year,a,b,east_m,north_m,up_m,... or year,a,b,x_m,...";

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, SopacNeuReader::isRow)
        && !Lines.haveHeader(firstLines, PlainTableReader::isComplete);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    if (PlainTableReader.readIfNamed(input, sink, SopacNeuReader::isRow)) {
      return;
    }
    String stem = Fields.fileStem(input);
    Station station = Station.named(stem.substring(0, Math.min(4, stem.length())));
    if (!sink.wants(station.code())) {
      return;
    }
    List<double[]> rows = new ArrayList<>();
    List<DayOfYearCount.Stamp> stamps = new ArrayList<>();
    InputTable table =
        InputTable.withoutHeader(input, List.of(), SopacNeuReader::isRow, "neu's 9 numbers");
    refuseEastFirst(input, table.preamble());
    for (InputRow row : table) {
      Ecef position = Fields.position(row, 3);
      if (AbsoluteSeries.isOnEarth(position) && Math.abs(position.zMetres()) > HIGHEST_METRES) {
        throw row.error(
            "These are X, Y and Z, where SOPAC's neu has north, east and up. " + REMEDY);
      }
      rows.add(IntStream.range(2, 9).mapToDouble(row::number).toArray());
      stamps.add(stamp(row));
    }
    DayOfYearCount count = new DayOfYearCount(stamps);
    reportCount(count, stamps, sink);
    reportOffsets(table.preamble(), sink);
    double toMm = inMetres(input, rows) ? Fields.MM_PER_METRE : 1;
    StationSeries.Builder series = StationSeries.builder(station);
    for (int index = 0; index < rows.size(); index++) {
      double[] row = rows.get(index);
      Enu movedMm = new Enu(toMm * row[2], toMm * row[1], toMm * row[3]);
      series.add(
          count.noonMjd(stamps.get(index)),
          movedMm,
          new Enu(toMm * row[5], toMm * row[4], toMm * row[6]));
    }
    sink.fact("Unit", (toMm == 1 ? "mm" : "m") + ", by the size of the sigmas");
    if (stem.contains("DETREND") || stem.contains("RESID")) {
      sink.warn(
          "detrended-series",
          "By its name, the trend was taken out of this series: its velocity is not real.");
    }
    if (!saysWhatItIs(input, table.preamble())) {
      sink.warn(
          "format-assumed",
          "Nothing names its columns, so it is taken for SOPAC's neu: north before east, in "
              + (toMm == 1 ? "millimetres" : "metres")
              + ". Is it another table? "
              + REMEDY);
    }
    sink.series(series.build());
  }

  /** Other programs write such rows, in another order or unit. */
  private static boolean saysWhatItIs(TextInput input, List<String> heading) {
    return String.valueOf(input.path().getFileName()).toLowerCase(Locale.ROOT).contains("neu")
        || Fields.find(heading, "(?i)(sopac|\\bd?n(?:orth)?\\b.*\\bd?e(?:ast)?\\b)").isPresent();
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

  private static DayOfYearCount.Stamp stamp(InputRow row) {
    double approximate = Fields.decimalYear(row, 0);
    int year = Math.max(1, Math.min(9999, row.integer(1)));
    DayOfYearCount.Stamp stamp = new DayOfYearCount.Stamp(row.number(0), year, row.integer(2));
    Fields.requireSameTime(row, 2, stamp.noonMjd() - approximate, 2);
    return stamp;
  }

  private static void reportCount(
      DayOfYearCount count, List<DayOfYearCount.Stamp> stamps, InputSink sink) {
    if (stamps.stream().anyMatch(count::isFromZero)) {
      sink.fact("Days of the year", "counted from 0, by the decimal years");
    }
    if (count.isDoubtful()) {
      sink.warn(
          "day-count-assumed",
          "Its decimal years do not show whether 1 January is day 0 or day 1. It is taken as day "
              + (count.isFromZero(stamps.get(0)) ? 0 : 1)
              + ": check a known step.");
    }
  }

  /** They belong to SOPAC's model, and some products have them taken out already. */
  private static void reportOffsets(List<String> heading, InputSink sink) {
    Set<String> dates = new TreeSet<>();
    for (String line : heading) {
      Fields.find(List.of(line), "offset\\s+\\d+:.*\\((\\d{4}[-.\\d]+)").ifPresent(dates::add);
    }
    if (!dates.isEmpty()) {
      sink.fact("Offsets in the heading", String.join(", ", dates));
      sink.warn(
          "heading-events-unused",
          "The offsets in its heading are not used. List those that the rows still hold with"
              + " --discontinuities; 'geocumul inspect' shows their dates.");
    }
  }

  private static boolean inMetres(TextInput input, List<double[]> rows) {
    double[] sigmas =
        rows.stream().mapToDouble(row -> row[6]).filter(up -> up > 0).sorted().toArray();
    if (sigmas.length == 0) {
      throw Fields.fileError(
          input,
          "Without sigmas, nothing shows whether this neu file is in metres or millimetres. Add a"
              + " header line with names such as north_mm.");
    }
    return sigmas[sigmas.length / 2] < SIGMA_BETWEEN_UNITS;
  }

  static boolean isRow(List<String> cells) {
    return cells.size() >= 9
        && Fields.isBetween(cells.get(1), 1950, 2200)
        && Fields.isBetween(cells.get(2), 0, 366)
        && Math.abs(
                Numerals.parse(cells.get(0))
                    - Numerals.parse(cells.get(1))
                    - Numerals.parse(cells.get(2)) / Mjd.DAYS_PER_YEAR)
            < 0.006
        && Fields.areNumbers(cells, 0, 9);
  }
}
