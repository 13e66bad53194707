package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.PlainTableReader;
import org.geocumul.readers.internal.tables.SeriesSet;

/** NGL's txyz2: station, date, year, X, Y, Z, sigmas, correlations, and the antenna's height. */
public final class Txyz2Reader implements InputReader {
  private static final int WIDTH = 13;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, Txyz2Reader::isRow)
        && !Lines.haveHeader(firstLines, PlainTableReader::isComplete);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    NglFiles.reportFrame(input, sink);
    if (PlainTableReader.readIfNamed(input, sink, Txyz2Reader::isRow)) {
      return;
    }
    SeriesSet series = new SeriesSet(sink);
    for (InputRow row :
        InputTable.withoutHeader(input, List.of(), Txyz2Reader::isRow, "txyz2's 13 values")) {
      String code = row.name(0);
      if (series.wants(code)) {
        double mjd = Fields.epoch(row, 1, row.date(1).mjd(Fields.NOON));
        Fields.requireSameTime(row, 2, mjd - Fields.decimalYear(row, 2), 2);
        // Unlike other formats, it has the correlation Y-Z before X-Z.
        series
            .absolute(code)
            .addWithGeocentric(
                mjd, Fields.position(row, 3), Fields.uncertainty(row, 6, 7, 8, 9, 11, 10));
      }
    }
    series.deliver();
  }

  /** NGL's way with dates is all that vouches for the order of the correlations. */
  private static boolean isRow(List<String> cells) {
    return cells.size() == WIDTH
        && cells.get(1).matches(Fields.NGL_DATE)
        && Fields.isBetween(cells.get(2), 1950, 2200)
        && Fields.areNumbers(cells, 2, WIDTH);
  }
}
