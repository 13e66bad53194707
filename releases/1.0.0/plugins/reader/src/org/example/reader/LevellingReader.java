package org.example.reader;

import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;

/** Reads "LEVELLING name, remark", then lines of "mjd:height in mm" or "rebuilt:mjd". */
public final class LevellingReader implements InputReader {
  private static final String HEADING = "LEVELLING ";
  private static final Enu SIGMA_MM = new Enu(Double.NaN, Double.NaN, 1);

  @Override
  public boolean recognises(List<String> firstLines) {
    return !firstLines.isEmpty() && firstLines.get(0).startsWith(HEADING);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    String[] heading = input.nextLine().substring(HEADING.length()).split(", ");
    String code = heading[0];
    sink.fact("Remark", heading[1]);
    StationSeries.Builder series = StationSeries.builder(Station.named(code).at(48.4, -4.5, 50));
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      String[] fields = line.split(":");
      if (fields.length != 2) {
        throw input.error("A colon and a number are missing.");
      }
      double number = Double.parseDouble(fields[1]);
      if (fields[0].equals("rebuilt")) {
        sink.discontinuity(
            new Discontinuity(code, number, Discontinuity.Kind.POSITION, "rebuilt"), "");
      } else {
        series.add(
            Double.parseDouble(fields[0]), new Enu(Double.NaN, Double.NaN, number), SIGMA_MM);
      }
    }
    if (sink.wants(code)) {
      sink.series(series.build());
    }
  }
}
