package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;

/** The IGS's series: GPS week and day, MJD, date, X, Y, Z, their sigmas and correlations. */
public final class IgsXyzReader implements InputReader {
  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, IgsXyzReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Station station = Fields.station(Fields.fileStem(input).replaceFirst("(?<=.)_IGS.*", ""));
    if (!sink.wants(station.code())) {
      return;
    }
    AbsoluteSeries series = new AbsoluteSeries();
    for (InputRow row :
        InputTable.withoutHeader(input, List.of(), IgsXyzReader::isRow, "xyz's 13 values")) {
      double mjd = Fields.mjd(row, 2);
      Fields.requireSameTime(row, 2, mjd - row.date(3).mjd(Fields.NOON), 1);
      series.addWithGeocentric(mjd, Fields.position(row, 4), Fields.uncertainty(row, 7));
    }
    sink.series(series.build(station));
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() == 13
        && Fields.isBetween(cells.get(1), 0, 7)
        && Fields.areNumbers(cells, 0, 3)
        && Dates.isDate(cells.get(3))
        && Fields.areNumbers(cells, 4, 13);
  }
}
