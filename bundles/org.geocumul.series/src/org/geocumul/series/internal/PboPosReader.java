package org.geocumul.series.internal;

import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Row;
import org.geocumul.input.text.Table;

/** PBO and EarthScope's pos. Positions come from X, Y and Z, and sigmas from the local columns. */
public final class PboPosReader implements InputReader {
  @Override
  public boolean recognises(List<String> firstLines) {
    // Converters to neu keep the heading, as comments.
    return PboHeading.isIn(firstLines)
        && !Lines.haveHeader(firstLines, PboCsvReader::isHeader)
        && !Lines.haveRow(firstLines, SopacNeuReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Table table =
        Table.withHeader(
            input,
            names -> names.size() == 25 && names.get(2).startsWith("jjjjj"),
            "those of PBO pos");
    Station station = PboHeading.read(input, table.preamble(), sink);
    if (!sink.wants(station.code())) {
      return;
    }
    AbsoluteSeries series = new AbsoluteSeries();
    for (Row row : table) {
      double mjd = Fields.mjd(row, 2);
      Fields.requireSameTime(row, 2, mjd - row.date(0).mjd(Fields.NOON), 1);
      Uncertainty uncertainty =
          new Uncertainty(
              Fields.mm(row, 19),
              Fields.mm(row, 18),
              Fields.mm(row, 20),
              row.number(21),
              row.number(23),
              row.number(22));
      series.addWithLocal(mjd, Fields.position(row, 3), uncertainty);
    }
    sink.series(series.build(station));
  }
}
