package org.geocumul.readers.internal.catalogues;

import java.util.List;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;

/**
 * One solution number of an SSC table, from its two lines.
 *
 * @param startMjd NaN if open or not given, as is {@code endMjd}
 * @param dated whether the line has a start and an end
 * @param epochMjd NaN if the line has none of its own
 */
record SscEntry(
    Station station,
    String solution,
    boolean dated,
    double startMjd,
    double endMjd,
    double epochMjd,
    Ecef position,
    Enu velocityMmYr) {
  static final String POSITION = "a DOMES number, a name, a code, X, Y, Z and their sigmas";
  private static final int NUMBERS = 6;

  /** No station on rock moves as fast, and most would if the unit were mm/yr. */
  private static final double FASTEST_METRES_PER_YEAR = 1;

  static SscEntry of(InputRow first, InputRow second) {
    List<String> cells = Fields.cells(first, SscEntry::isPosition, POSITION);
    int x = placeOfX(cells);
    Ecef position = Fields.onEarth(first, Fields.position(first, x));
    String code = first.name(x - 1);
    Station station =
        Grs80.locate(
            new Station(code, code, "", first.text(0), Double.NaN, Double.NaN, Double.NaN),
            position);
    int next = x + NUMBERS;
    String solution = first.text(next).matches("\\d+") ? first.text(next++) : "";
    int times = cells.size() - next;
    if (times == 1 || times > 3) {
      throw first.error(
          "The sigmas must be followed by a start and an end, or none. Mend the row.");
    }
    return new SscEntry(
        station,
        solution,
        times > 0,
        times > 0 ? Fields.yearDaySecond(first, next) : Double.NaN,
        times > 0 ? Fields.yearDaySecond(first, next + 1) : Double.NaN,
        times > 2 ? Fields.yearDaySecond(first, next + 2) : Double.NaN,
        position,
        velocityMmYr(station, second));
  }

  static boolean isEitherLine(List<String> cells) {
    return cells.size() > NUMBERS && cells.get(0).matches(Headings.DOMES + "|-{9}");
  }

  static boolean isPosition(List<String> cells) {
    return placeOfX(cells) >= 0;
  }

  /** A name has any number of words, and a code may be a number: X is the first with decimals. */
  private static int placeOfX(List<String> cells) {
    if (!isEitherLine(cells)) {
      return -1;
    }
    int x = Fields.firstDecimals(cells, 3, NUMBERS);
    return x >= 0 && cells.get(x - 1).matches("\\w+") ? x : -1;
  }

  private static Enu velocityMmYr(Station station, InputRow row) {
    List<String> cells = Fields.cells(row);
    int x = cells.size() - NUMBERS;
    // Only a class, such as the EPN's A, may stand between the DOMES number and the velocity.
    if (x < 1
        || !row.text(0).equalsIgnoreCase(station.domes())
        || String.join("", cells.subList(1, x)).matches(".*\\d.*|.{3,}")) {
      throw row.error(
          "This row must hold the velocity and sigmas of " + station.domes() + ". Mend the file.");
    }
    double[] mmYr = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(row.finiteNumber(x + axis)) > FASTEST_METRES_PER_YEAR) {
        throw row.error(x + axis, "is no velocity in metres a year. Mend the row.");
      }
      mmYr[axis] = Fields.mm(row, x + axis);
    }
    return LocalFrame.at(station).toLocal(mmYr[0], mmYr[1], mmYr[2]);
  }
}
