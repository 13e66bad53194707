package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.Ecef;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.SeriesSet;

/** NGL's tenv3: coordinates in {@link NglProjection}, each as whole metres and a remainder. */
public final class Tenv3Reader implements InputReader {
  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, Tenv3Reader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    NglFiles.reportFrame(input, sink);
    SeriesSet series = new SeriesSet(sink);
    InputTable table =
        InputTable.withoutHeader(input, List.of(), Tenv3Reader::isRow, "tenv3's 20 or 23 values");
    for (InputRow row : table) {
      String code = row.name(0);
      if (series.wants(code)) {
        Ecef position =
            NglProjection.position(row.number(6), sum(row, 7), sum(row, 9), sum(row, 11));
        series
            .absolute(code)
            .addWithLocal(NglFiles.epoch(row), position, Fields.uncertainty(row, 14));
      }
    }
    series.deliver();
  }

  private static double sum(InputRow row, int wholeMetres) {
    return row.number(wholeMetres) + row.number(wholeMetres + 1);
  }

  /** Newer files add latitude, longitude and height. */
  private static boolean isRow(List<String> cells) {
    return NglFiles.isRow(cells, 20) || NglFiles.isRow(cells, 23);
  }
}
