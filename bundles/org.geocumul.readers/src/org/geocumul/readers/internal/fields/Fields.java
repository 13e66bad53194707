package org.geocumul.readers.internal.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.SinexTime;

/** The fields that the formats have in common. */
public final class Fields {
  public static final double MM_PER_METRE = 1000;
  public static final double SECONDS_PER_DAY = 86_400;
  public static final double NOON = 0.5;

  /** As in 17MAY04. */
  public static final String NGL_DATE = "\\d\\d[A-Za-z]{3}\\d\\d";

  private static final Ecef NOWHERE = new Ecef(Double.NaN, Double.NaN, Double.NaN);
  private static final char UNDECODED = '\uFFFD';

  private Fields() {}

  /** An error of the file as a whole. */
  public static InputException fileError(TextInput input, String cause) {
    return new InputException(input.path(), 0, cause);
  }

  /** In capitals, for formats in which it names the station. */
  public static String fileName(TextInput input) {
    return decodedName(input).toUpperCase(Locale.ROOT);
  }

  private static String decodedName(TextInput input) {
    String name = String.valueOf(input.path().getFileName());
    if (name.indexOf(UNDECODED) >= 0) {
      throw fileError(
          input,
          "The file's name gives the station, but is not in this system's encoding. Rename it.");
    }
    return name;
  }

  /** The station in the file's name, in capitals: mostly the part before the first dot. */
  public static String fileStem(TextInput input) {
    return ReadingContext.of(input).fileNames().station(decodedName(input));
  }

  /** Catalogues and SINEX know ZIMM00CHE as ZIMM, so that is its code. */
  public static Station station(String name) {
    String upper = name.toUpperCase(Locale.ROOT);

    return Station.named(FileNames.shortCode(upper)).withId(upper);
  }

  /**
   * Whether a line has these cells, and all are numbers: from the first place, to before the end.
   */
  public static boolean areNumbers(List<String> cells, int from, int end) {
    return cells.size() >= end
        && cells.subList(from, end).stream()
            .allMatch(cell -> Numerals.isNumber(cell) || Numerals.isAbsent(cell));
  }

  /** Where a run of so many numbers starts with one that has decimals, from a place on; or -1. */
  public static int firstDecimals(List<String> cells, int from, int count) {
    return IntStream.rangeClosed(from, cells.size() - count)
        .filter(at -> cells.get(at).contains(".") || cells.get(at).contains(","))
        .filter(at -> cells.subList(at, at + count).stream().allMatch(Numerals::isNumber))
        .findFirst()
        .orElse(-1);
  }

  /** Without the empty ones that a spreadsheet adds at the end. */
  public static List<String> cells(InputRow row) {
    return Lines.withoutEmptyEnd(IntStream.range(0, row.size()).mapToObj(row::text).toList());
  }

  /** The row's cells, which must pass the test. */
  public static List<String> cells(InputRow row, Predicate<List<String>> isRow, String expected) {
    List<String> cells = cells(row);
    if (!isRow.test(cells)) {
      throw row.error(rowLacks(expected));
    }
    return cells;
  }

  public static String rowLacks(String expected) {
    return "This row does not have " + expected + ". Mend or remove it.";
  }

  public static boolean isBetween(String cell, double least, double most) {
    double value = Numerals.parse(cell);
    return value >= least && value <= most;
  }

  /** The epoch, if it can be one. The column is where it came from. */
  public static double epoch(InputRow row, int column, double mjd) {
    if (!Epochs.isPlausible(mjd)) {
      throw row.error(
          column, "is no epoch from " + Epochs.RANGE + ". Check what the column holds.");
    }
    return mjd;
  }

  public static double mjd(InputRow row, int column) {
    return epoch(row, column, row.finiteNumber(column));
  }

  public static double decimalYear(InputRow row, int column) {
    double year = row.finiteNumber(column);
    return epoch(row, column, year > 0 && year < 9999 ? Mjd.ofDecimalYear(year) : Double.NaN);
  }

  /** NaN for 00:000:00000, an open end. */
  public static double yearDaySecond(InputRow row, int column) {
    String text = row.text(column);
    OptionalDouble mjd = SinexTime.parse(text);
    if (mjd.isEmpty() || !SinexTime.isInFull(text)) {
      throw row.error(column, "is no epoch. Write it as YY:DDD:SSSSS.");
    }
    return Double.isNaN(mjd.getAsDouble()) ? Double.NaN : epoch(row, column, mjd.getAsDouble());
  }

  public static void warnOfNoCoordinates(InputSink sink, InputRow row, String code) {
    String message = "Line " + row.line() + " gives no coordinates for " + code + ".";
    Cautions.of(sink).warn("entry-without-coordinates", code, message);
  }

  /** Requires that a row's second way of giving its time tells the same, within so many days. */
  public static void requireSameTime(
      InputRow row, int column, double differenceDays, double toleranceDays) {
    if (Math.abs(differenceDays) > toleranceDays) {
      throw row.error(column, "contradicts the row's other date. Mend or remove the row.");
    }
  }

  /** Three columns of metres. */
  public static Enu displacementMm(InputRow row, int east, int north, int up) {
    return new Enu(mm(row, east), mm(row, north), mm(row, up));
  }

  public static double mm(InputRow row, int metresColumn) {
    return MM_PER_METRE * row.number(metresColumn);
  }

  public static Ecef position(InputRow row, int x) {
    return new Ecef(row.number(x), row.number(x + 1), row.number(x + 2));
  }

  public static Ecef onEarth(InputRow row, Ecef position) {
    if (!AbsoluteSeries.isOnEarth(position)) {
      throw row.error("X, Y and Z are no position on the Earth. Give them in metres.");
    }
    return position;
  }

  /** Three sigmas in metres, then the correlations 1-2, 1-3 and 2-3. */
  public static Uncertainty uncertainty(InputRow row, int first) {
    return uncertainty(row, first, first + 1, first + 2, first + 3, first + 4, first + 5);
  }

  /** The same six columns, for a format that has them in another order. */
  public static Uncertainty uncertainty(
      InputRow row, int s1, int s2, int s3, int r12, int r13, int r23) {
    return new Uncertainty(
        mm(row, s1), mm(row, s2), mm(row, s3), row.number(r12), row.number(r13), row.number(r23));
  }

  /** The first group of the first line in which the pattern is found. */
  public static Optional<String> find(List<String> lines, String pattern) {
    Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    return lines.stream()
        .filter(line -> line.length() < 1000)
        .map(compiled::matcher)
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .findFirst();
  }

  /** As {@link #find}, for what a file's heading must have. */
  public static String require(TextInput input, List<String> heading, String pattern, String what) {
    return find(heading, pattern).orElseThrow(() -> headingLacks(input, what));
  }

  static InputException headingLacks(TextInput input, String what) {
    return fileError(input, "The heading lacks " + what + ". Fetch the file again.");
  }

  /** For a line after the heading. A second file's rows would pass for the first's. */
  public static void refuseSecondHeading(TextInput input, boolean startsHeading) {
    if (startsHeading) {
      throw input.error("A second series starts here. Give each in a file of its own.");
    }
  }

  /** A heading's reference position, from the texts of X, Y and Z. */
  public static Ecef origin(TextInput input, Stream<String> texts) {
    double[] xyz = texts.mapToDouble(Numerals::parse).toArray();
    return origin(input, xyz.length == 3 ? new Ecef(xyz[0], xyz[1], xyz[2]) : NOWHERE);
  }

  public static Ecef origin(TextInput input, Ecef position) {
    if (!AbsoluteSeries.isOnEarth(position)) {
      throw fileError(input, "The heading's reference position is not on the Earth. Mend it.");
    }
    return position;
  }

  /** NaN throughout if the coordinates are impossible. */
  public static Ecef geocentric(double latitudeDeg, double longitudeDeg, double heightMetres) {
    return Math.abs(latitudeDeg) <= 90
            && Math.abs(longitudeDeg) < 1e3
            && Double.isFinite(heightMetres)
        ? Grs80.position(Station.named("").at(latitudeDeg, longitudeDeg, heightMetres))
        : NOWHERE;
  }
}
