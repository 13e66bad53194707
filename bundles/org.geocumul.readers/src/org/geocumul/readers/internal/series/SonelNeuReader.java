package org.geocumul.readers.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.PlainTableReader;

/**
 * SONEL's neu, which is also CATS's input: decimal year, north, east, up and their sigmas in
 * metres, under comments that name the station and list its offsets.
 */
public final class SonelNeuReader implements InputReader {
  private static final int WIDTH = 7;
  private static final List<String> USUAL =
      List.of("year", "dn_m", "de_m", "dh_m", "sdn_m", "sde_m", "sdh_m");
  private static final String SITE = "#\\h*Site(?: (?:ID|code))?(?=[\\h,;]*:)";
  private static final Pattern SITE_LINE = Headings.line(SITE);
  private static final Pattern NEU = Headings.line("#\\h*Components NEU\\b");
  private static final Pattern OFFSET =
      Headings.line("#\\h*offset (" + Headings.NUMBER + ")(?: (\\d+))?");
  private static final Pattern DATUM = Pattern.compile("[A-Za-z]+\\d\\w*");

  /** SONEL calls its files dZIMM_14001M004_ULR7.neu. */
  private static final Pattern FILE_NAME = Pattern.compile("D(\\w{4})_" + Headings.DOMES + "_.*");

  /** No daily or weekly sigma is as large in metres, or as small in millimetres. */
  private static final double LARGEST_SIGMA_METRES = 0.1;

  @Override
  public boolean recognises(List<String> firstLines) {
    boolean neu = Recognition.indexOf(firstLines, NEU) >= 0;
    boolean site = Recognition.indexOf(firstLines, SITE_LINE) >= 0;
    boolean offset = Recognition.indexOf(firstLines, OFFSET) >= 0;
    if (!(neu || site || offset) || !Recognition.hasRows(firstLines, SonelNeuReader::isRow)) {
      return false;
    }
    return Lines.haveHeader(firstLines, SonelNeuReader::isHeader)
        || (neu && !Lines.haveHeader(firstLines, SonelNeuReader::namesAxes));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    if (PlainTableReader.readIfNamed(input, sink, SonelNeuReader::isRow)) {
      if (Recognition.indexOf(input.firstLines(), OFFSET) >= 0) {
        sink.warn(
            "heading-events-unused",
            "--columns makes it a plain table, so the offsets in its heading are not used.");
      }
      return;
    }
    boolean named = Lines.haveHeader(input.firstLines(), SonelNeuReader::isHeader);
    InputTable table =
        named
            ? InputTable.withHeader(input, SonelNeuReader::isHeader, "those of SONEL's neu")
            : InputTable.withoutHeader(
                input, USUAL, SonelNeuReader::isRow, "a year and six numbers");
    Station station = station(input, table.preamble());
    if (!sink.wants(station.code())) {
      return;
    }
    Headings.value(table.preamble(), "#\\h*Datum", DATUM.pattern()).ifPresent(sink::frame);
    for (int index = 0; index < table.preamble().size(); index++) {
      offset(input, index + 1, table.preamble().get(index), station, sink);
    }
    table.onComment(
        line -> {
          Fields.refuseSecondHeading(input, SITE_LINE.matcher(line).lookingAt());
          offset(input, input.lineNumber(), line, station, sink);
        });
    StationSeries series = rows(table, station);
    if (!named) {
      refuseMillimetres(input, series);
    }
    sink.series(series);
  }

  private static StationSeries rows(InputTable table, Station station) {
    StationSeries.Builder series = StationSeries.builder(station);
    int year = table.column("year");
    int[] values = columns(table, "d");
    int[] sigmas = columns(table, "sd");
    for (InputRow row : table) {
      series.add(Fields.decimalYear(row, year), mm(table, row, values), mm(table, row, sigmas));
    }
    return series.build();
  }

  /** Those of east, north and up. */
  private static int[] columns(InputTable table, String prefix) {
    return Stream.of("e", "n", "[hu]")
        .mapToInt(axis -> place(table.names(), prefix + axis))
        .toArray();
  }

  private static int place(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).matches(name + "_mm?"))
        .findFirst()
        .orElse(-1);
  }

  private static Enu mm(InputTable table, InputRow row, int[] columns) {
    double[] mm =
        Arrays.stream(columns)
            .mapToDouble(
                at -> table.names().get(at).endsWith("_mm") ? row.number(at) : Fields.mm(row, at))
            .toArray();
    return new Enu(mm[0], mm[1], mm[2]);
  }

  /** The heading's position places the station. Nothing promises that the rows count from it. */
  private static Station station(TextInput input, List<String> heading) {
    Station station =
        Fields.station(
            Headings.value(heading, SITE, "[^\\s,;|\"]+").orElseGet(() -> fromFileName(input)));
    List<String> xyz =
        Stream.of("X", "Y", "Z")
            .flatMap(axis -> Headings.value(heading, "#\\h*" + axis, Headings.NUMBER).stream())
            .toList();
    return xyz.size() < 3 ? station : Grs80.locate(station, Fields.origin(input, xyz.stream()));
  }

  private static String fromFileName(TextInput input) {
    Matcher name = FILE_NAME.matcher(Fields.fileName(input));
    return name.matches() ? name.group(1) : Fields.fileStem(input);
  }

  /** The number after the year has a bit for each component. Any of them breaks the station. */
  private static void offset(
      TextInput input, int line, String text, Station station, InputSink sink) {
    Matcher offset = OFFSET.matcher(text);
    if (!offset.lookingAt() || "0".equals(offset.group(2))) {
      return;
    }
    double year = Numerals.parse(offset.group(1));
    if (!(year >= 1950 && year < 2200)) {
      throw new InputException(
          input.path(), line, Lines.quote(offset.group(1)) + " is no decimal year. Mend the line.");
    }
    sink.discontinuity(
        new Discontinuity(
            station.id(), Mjd.ofDecimalYear(year), Discontinuity.Kind.POSITION, "neu offset"),
        "");
  }

  private static void refuseMillimetres(TextInput input, StationSeries series) {
    long large =
        IntStream.range(0, series.size())
            .filter(
                row ->
                    series.sigmaMm(row, Component.UP) > Fields.MM_PER_METRE * LARGEST_SIGMA_METRES)
            .count();
    if (2 * large > series.size()) {
      throw Fields.fileError(
          input,
          "The sigmas are too large for metres, which SONEL's neu has. Add a line that gives the"
              + " unit: # Year DN(mm) DE(mm) DH(mm) SDN(mm) SDE(mm) SDH(mm).");
    }
  }

  private static boolean isHeader(List<String> names) {
    return names.size() == WIDTH
        && names.contains("year")
        && Stream.of("dn", "de", "d[hu]", "sdn", "sde", "sd[hu]")
            .allMatch(name -> place(names, name) >= 0);
  }

  private static boolean namesAxes(List<String> names) {
    return names.stream().filter(name -> name.matches("d?(e|n|east|north)(_.*)?")).count() > 1;
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() == WIDTH
        && cells.stream().anyMatch(cell -> Fields.isBetween(cell, 1950, 2200))
        && Fields.areNumbers(cells, 0, WIDTH);
  }
}
