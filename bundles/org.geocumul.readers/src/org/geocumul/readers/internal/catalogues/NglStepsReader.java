package org.geocumul.readers.internal.catalogues;

import java.util.List;
import org.geocumul.api.Event;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;
import org.geocumul.readers.internal.tables.TimeColumns;

/** NGL's list of potential steps. Each is at the start of its day. */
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
      Event step =
          Event.of(row.name(0), Event.Kind.POSITION, mjd).withStatus(Event.Status.POTENTIAL);
      sink.event(
          row.integer(2) == EARTHQUAKE
              ? step.withCause("earthquake M" + row.requiredText(5) + " " + row.requiredText(6))
                  .withId(row.requiredText(6))
              : step.withCause(row.requiredText(3).replace('_', ' ')),
          "");
    }
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() >= 4
        && cells.get(2).matches("[123]")
        && cells.get(1).matches(Fields.NGL_DATE);
  }
}
