package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;

/**
 * PBO's and EarthScope's pos, and Ginan's version 2. Positions come from X, Y and Z, and sigmas
 * from the local columns.
 */
public final class PboPosReader implements InputReader {
  private static final List<String> VALUES =
      List.of(
          "x y z sx sy sz rxy rxz ryz nlat elong height dn de du sn se su rne rnu reu".split(" "));

  /** The number of columns after those of time: the values, and the kind of solution. */
  private static final int FROM_X = VALUES.size() + 1;

  @Override
  public boolean recognises(List<String> firstLines) {
    // Converters to neu keep the heading, as comments.
    return PboHeading.isIn(firstLines)
        && !Lines.haveHeader(firstLines, PboCsvReader::isHeader)
        && !Lines.haveRow(firstLines, SopacNeuReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table = InputTable.withHeader(input, PboPosReader::isHeader, "those of PBO pos");
    Station station = PboHeading.read(input, table.preamble(), sink);
    if (!sink.wants(station.code())) {
      return;
    }
    AbsoluteSeries series = new AbsoluteSeries();
    int x = table.names().size() - FROM_X;
    for (InputRow row : table) {
      Uncertainty uncertainty =
          Fields.uncertainty(row, x + 16, x + 15, x + 17, x + 18, x + 20, x + 19);
      series.addWithLocal(
          x == 3 ? epoch(row) : isoEpoch(row), Fields.position(row, x), uncertainty);
    }
    sink.series(series.build(station));
  }

  private static double epoch(InputRow row) {
    double mjd = Fields.mjd(row, 2);
    Fields.requireSameTime(row, 2, mjd - row.date(0).mjd(Fields.NOON), 1);
    return mjd;
  }

  /** Ginan's decimal years can be a day late. */
  private static double isoEpoch(InputRow row) {
    double mjd = Fields.epoch(row, 0, row.date(0).mjd(Fields.NOON));
    Fields.requireSameTime(row, 1, mjd - Fields.decimalYear(row, 1), 2);
    return mjd;
  }

  private static boolean isHeader(List<String> names) {
    return (names.size() == FROM_X + 3 && names.get(2).startsWith("jjjjj"))
        || (names.size() == FROM_X + 2
            && names.get(0).startsWith("yyyy_mm_dd")
            && names.subList(2, FROM_X + 1).equals(VALUES));
  }
}
