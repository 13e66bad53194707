package org.geocumul.series.internal;

import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;

/** The lines above the rows of the Plate Boundary Observatory's pos and csv files. */
final class PboHeading {
  /** What stands between a label and its value, or between two values. */
  static final String GAP = "[\\s:,;\"]+";

  private PboHeading() {}

  static boolean isIn(List<String> firstLines) {
    return firstLines.stream().limit(10).anyMatch(line -> line.contains("PBO Station Position"));
  }

  /** Also gives the frame to the sink. */
  static Station read(TextInput input, List<String> heading, InputSink sink) {
    Fields.find(heading, "Reference Frame\\s*[:,;\\t\"]" + "[\\s,;\"]*([\\w/.-]+)")
        .ifPresent(sink::frame);
    return Fields.station(
        Fields.require(input, heading, "4-character ID" + GAP + "(\\w+)", "the 4-character ID"));
  }
}
