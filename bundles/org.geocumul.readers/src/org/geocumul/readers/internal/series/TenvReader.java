package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.SeriesSet;

/**
 * NGL's tenv. With 16 columns it has displacements from its first position; with 17, a reference
 * meridian and whole coordinates in {@link NglProjection}.
 */
public final class TenvReader implements InputReader {
  private static final int RELATIVE = 16;
  private static final int ABSOLUTE = 17;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, TenvReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    NglFiles.reportFrame(input, sink);
    InputTable table =
        InputTable.withoutHeader(input, List.of(), TenvReader::isRow, "tenv's 16 or 17 values");
    SeriesSet series = new SeriesSet(sink);
    for (InputRow row : table) {
      String code = row.name(0);
      if (!series.wants(code)) {
        continue;
      }
      double mjd = NglFiles.epoch(row);
      if (table.width() == ABSOLUTE) {
        Ecef position =
            NglProjection.position(row.number(6), row.number(7), row.number(8), row.number(9));
        series.absolute(code).addWithLocal(mjd, position, Fields.uncertainty(row, 11));
      } else {
        Enu moved = Fields.displacementMm(row, 6, 7, 8);
        Fields.uncertainty(row, 10).addRow(series.relative(code), mjd, moved);
      }
    }
    series.deliver();
  }

  private static boolean isRow(List<String> cells) {
    return NglFiles.isRow(cells, RELATIVE) || NglFiles.isRow(cells, ABSOLUTE);
  }
}
