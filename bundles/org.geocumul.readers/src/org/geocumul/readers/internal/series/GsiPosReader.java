package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/** The daily coordinates of Japan's GEONET (F3, F5 and their rapid kin): X, Y, Z without sigmas. */
public final class GsiPosReader implements InputReader {
  private static final Pattern SITE = Headings.line("\\+SITE/INF");
  private static final Pattern DATA = Headings.line("\\+DATA\\b");
  private static final String FOOTER = "-DATA";
  private static final String ROW = "a year, month, day and time, then six coordinates";
  private static final int WIDTH = 10;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.opensWith(firstLines, SITE)
        && (Recognition.indexOf(firstLines, SITE) == 0
            || Recognition.hasRowsUnder(firstLines, DATA, GsiPosReader::isRow));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> heading = Headings.through(input, DATA, GsiPosReader::isRow, "the line +DATA");
    Station station = station(input, heading);
    if (!sink.wants(station.code())) {
      return;
    }
    Headings.value(heading, "COORDINATE", "[\\w/.-]+").ifPresent(sink::frame);
    Headings.value(heading, "SOLUTION_ID", "[\\w().]+")
        .ifPresent(solution -> sink.fact("Solution", solution));
    AbsoluteSeries series = new AbsoluteSeries();
    for (InputRow row : Headings.rows(input, GsiPosReader::isRow, ROW).endingAt(FOOTER)) {
      Fields.cells(row, cells -> cells.size() == WIDTH, ROW);
      series.addWithLocal(epoch(row), Fields.position(row, 4), Uncertainty.UNKNOWN);
    }
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      Fields.refuseSecondHeading(
          input, SITE.matcher(line).lookingAt() || Lines.looksLikeData(line));
    }
    sink.series(series.build(station));
  }

  /** GSI knows a station by its number, and the IGS and ITRF by its RINEX code. */
  private static Station station(TextInput input, List<String> heading) {
    String number = Headings.require(input, heading, "ID", "\\w+", "the station's ID");
    return Station.named(number).withId(Headings.value(heading, "RINEX", "\\w+").orElse(number));
  }

  private static double epoch(InputRow row) {
    Dates.Stamp stamp =
        Dates.parse(
            row.integer(0) + "-" + row.integer(1) + "-" + row.integer(2) + " " + row.text(3), true);
    if (stamp == null) {
      throw row.error("The first four cells are no date and time. Mend or remove the row.");
    }
    return Fields.epoch(row, 0, stamp.mjd(Fields.NOON));
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() == WIDTH
        && Fields.isBetween(cells.get(0), 1950, 2200)
        && cells.get(3).contains(":")
        && Fields.areNumbers(cells, 4, WIDTH);
  }
}
