package org.geocumul.readers.internal.catalogues;

import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.TimeColumns;

/** NGL's list of potential steps. Each is taken as a position break at the start of its day. */
public final class NglStepsReader implements InputReader {
  private static final int EARTHQUAKE = 2;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, NglStepsReader::isRow)
        && !Lines.haveHeader(firstLines, TimeColumns::areAmong);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    String expected = "a station, a date such as 17MAY04, a code and a cause";
    for (InputRow row :
        InputTable.withoutHeader(input, List.of(), NglStepsReader::isRow, expected).ragged()) {
      double mjd = Fields.epoch(row, 1, row.date(1).mjd(0));
      String cause =
          row.integer(2) == EARTHQUAKE
              ? "earthquake M" + row.requiredText(5) + " " + row.requiredText(6)
              : row.requiredText(3).replace('_', ' ');
      sink.discontinuity(
          new Discontinuity(row.name(0), mjd, Discontinuity.Kind.POSITION, cause), "");
    }
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() >= 4
        && cells.get(2).matches("[123]")
        && cells.get(1).matches(Fields.NGL_DATE);
  }
}
