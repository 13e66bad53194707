package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;

/**
 * PBO and EarthScope's csv. Its rows are the pos file's dN, dE and dU plus the heading's offset.
 * These are differences of latitude and longitude times the equatorial radius, up to 0.7% off true
 * lengths, so they are turned back into coordinates.
 */
public final class PboCsvReader implements InputReader {
  private static final double MM_PER_DEGREE = Math.toRadians(6_378_137_000.0);
  private static final String NUMBER = "([-+]?\\d+(?:[.,]\\d+)?)";

  @Override
  public boolean recognises(List<String> firstLines) {
    return PboHeading.isIn(firstLines) && Lines.haveHeader(firstLines, PboCsvReader::isHeader);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table = InputTable.withHeader(input, PboCsvReader::isHeader, "those of PBO csv");
    Station station = PboHeading.read(input, table.preamble(), sink);
    if (!sink.wants(station.code())) {
      return;
    }
    Enu reference = triple(input, table, "East Longitude", "North Latitude", "meters elevation");
    Enu offsetMm = triple(input, table, "mm East", "mm North", "mm Vertical");
    Fields.origin(input, Fields.geocentric(reference.north(), reference.east(), reference.up()));
    double eastMmPerDegree = MM_PER_DEGREE * Math.cos(Math.toRadians(reference.north()));
    AbsoluteSeries series = new AbsoluteSeries();
    int date = table.column("date");
    for (InputRow row : table) {
      Ecef position =
          Fields.geocentric(
              reference.north() + (row.number("north_mm") - offsetMm.north()) / MM_PER_DEGREE,
              reference.east() + (row.number("east_mm") - offsetMm.east()) / eastMmPerDegree,
              reference.up() + (row.number("vertical_mm") - offsetMm.up()) / Fields.MM_PER_METRE);
      Uncertainty sigmas =
          new Uncertainty(sigma(row, "east"), sigma(row, "north"), sigma(row, "vertical"), 0, 0, 0);
      series.addWithLocal(
          Fields.epoch(row, date, row.date(date).mjd(Fields.NOON)), position, sigmas);
    }
    sink.series(series.build(station));
  }

  static boolean isHeader(List<String> names) {
    return names.containsAll(List.of("date", "north_mm", "east_mm", "vertical_mm"));
  }

  private static double sigma(InputRow row, String axis) {
    return row.number(axis + "_std_deviation_mm");
  }

  /** The heading's numbers that stand before these words. */
  private static Enu triple(TextInput input, InputTable table, String... eastNorthUp) {
    double[] values = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      String words = eastNorthUp[axis];
      String pattern = "[\\s,;\"]" + NUMBER + " " + words;
      String what = "a number before \"" + words + "\"";
      values[axis] = Numerals.parse(Fields.require(input, table.preamble(), pattern, what));
    }
    return new Enu(values[0], values[1], values[2]);
  }
}
