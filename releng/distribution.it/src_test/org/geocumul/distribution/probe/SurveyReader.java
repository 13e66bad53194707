package org.geocumul.distribution.probe;

import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;

/** A third party's format: "SURVEY name", then lines of "mjd:height in mm". */
public final class SurveyReader implements InputReader {
  private static final String HEADING = "SURVEY ";

  @Override
  public boolean recognises(List<String> firstLines) {
    return !firstLines.isEmpty() && firstLines.get(0).startsWith(HEADING);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    StationSeries.Builder series =
        StationSeries.builder(Station.named(input.nextLine().substring(HEADING.length())));
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      String[] fields = line.split(":");
      if (fields.length != 2) {
        throw input.error("A height must follow the colon.");
      }
      series.add(
          Double.parseDouble(fields[0]),
          new Enu(Double.NaN, Double.NaN, Double.parseDouble(fields[1])),
          Enu.ABSENT);
    }
    sink.series(series.build());
  }
}
