package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/** The lines above the rows of the Plate Boundary Observatory's pos and csv files. */
final class PboHeading {
  private static final Pattern TITLE = Pattern.compile("(?i).*PBO Station Position");
  private static final String ID = "4-character ID" + Headings.GAP + "(\\w+)";

  /** Early files state their frame only so, as in P156.pbo.final_nam08.pos. */
  private static final String FRAME_IN_NAME = "[._]((?:nam|snf|igs)\\d\\d)\\.";

  private PboHeading() {}

  static boolean isIn(List<String> firstLines) {
    int title = Recognition.indexOf(firstLines, TITLE);
    // A text that quotes the heading ends in prose. So does a file that was cut short, but it
    // starts with the title.
    return title >= 0
        && title < 10
        && (Lines.looksLikeData(Recognition.lastContent(firstLines))
            || (title == 0 && Fields.find(firstLines, ID).isPresent()));
  }

  /** Also gives the frame to the sink. */
  static Station read(TextInput input, List<String> heading, InputSink sink) {
    Fields.find(heading, "Reference Frame\\s*[:,;\\t\"]" + "[\\s,;\"]*([\\w/.-]+)")
        .or(
            () ->
                Fields.find(List.of(String.valueOf(input.path().getFileName())), FRAME_IN_NAME)
                    .map(name -> name.toUpperCase(Locale.ROOT)))
        .ifPresent(sink::frame);
    return Fields.station(Fields.require(input, heading, ID, "the 4-character ID"));
  }
}
