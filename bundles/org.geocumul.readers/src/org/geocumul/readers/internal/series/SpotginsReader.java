package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.readers.internal.fields.Fields;

/** SPOTGINS's enu, versions 1 to 3: displacements in metres from the heading's position. */
public final class SpotginsReader implements InputReader {
  private static final String TITLE = "SPOTGINS SOLUTION [POS";

  @Override
  public boolean recognises(List<String> firstLines) {
    return firstLines.stream().limit(10).anyMatch(line -> line.contains(TITLE));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table =
        InputTable.withoutHeader(
            input,
            List.of(),
            cells -> Fields.areNumbers(cells, 0, 7),
            "MJD, 3 values and 3 sigmas");
    List<String> heading = table.preamble();
    Station station = Fields.station(value(input, heading, "STATION"));
    if (!sink.wants(station.code())) {
      return;
    }
    if (!value(input, heading, "UNITS").toLowerCase(Locale.ROOT).matches("met(er|re)s")) {
      throw Fields.fileError(input, "UNITS is not meters. Fetch the file again.");
    }
    sink.frame(value(input, heading, "REF_FRAME"));
    Ecef origin =
        Fields.origin(
            input, Stream.of("X", "Y", "Z").map(axis -> value(input, heading, axis + "_pos")));
    StationSeries.Builder series =
        StationSeries.builder(Grs80.locate(station, origin)).origin(origin);
    boolean correlated = Fields.find(heading, "(CorrEN\\s+CorrEU\\s+CorrNU)").isPresent();
    table.onComment(line -> Fields.refuseSecondHeading(input, line.contains(TITLE)));
    // The columns that follow the numbers are text, which may be absent.
    for (InputRow row : table.ragged()) {
      Uncertainty sigmas =
          correlated
              ? Fields.uncertainty(row, 4)
              : new Uncertainty(Fields.mm(row, 4), Fields.mm(row, 5), Fields.mm(row, 6), 0, 0, 0);
      double mjd = Fields.mjd(row, 0);
      int year = correlated ? 11 : 8;
      Fields.requireSameTime(row, year, mjd - Fields.decimalYear(row, year), 2);
      sigmas.addRow(series, mjd, Fields.displacementMm(row, 1, 2, 3));
    }
    sink.series(series.build());
  }

  private static String value(TextInput input, List<String> heading, String key) {
    return Fields.require(input, heading, "^\\s*#\\s*" + key + "\\s*:\\s*(\\S+)", key);
  }
}
