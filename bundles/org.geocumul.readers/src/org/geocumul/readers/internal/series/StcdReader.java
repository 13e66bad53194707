package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.InputException;
import org.geocumul.api.Station;
import org.geocumul.api.Technique;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/**
 * The International DORIS Service's stcd: blocks as in SINEX, then millimetres from their position.
 * Positions come from X, Y and Z, and sigmas from the local columns.
 */
public final class StcdReader implements InputReader {
  private static final Pattern OPENING = Headings.line("\\+FILE/REFERENCE");
  private static final Pattern FIELDS = Headings.line("FIELDS\\W+modified julian");
  private static final Pattern KNOWN_FIELDS =
      Headings.line(
          "FIELDS\\W+modified julian date dX dY dZ sX sY sZ dEast dNorth dUp sEast sNorth sUp");
  private static final Pattern END = Headings.line("-SOLUTION/APRIORI");
  private static final Pattern SITE =
      Headings.line("(\\w{4}) ([\\w-]{1,2}) (" + Headings.DOMES + "|-{9})");
  private static final String ROW = "an MJD and 12 numbers";
  private static final int WIDTH = 13;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.opensWith(firstLines, OPENING)
        && Recognition.indexOf(firstLines, FIELDS) >= 0
        && (Recognition.indexOf(firstLines, OPENING) == 0
            || Recognition.hasRowsUnder(firstLines, END, StcdReader::isRow));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> heading = Headings.through(input, END, StcdReader::isRow, "-SOLUTION/APRIORI");
    Station station = station(input, heading);
    if (!sink.wants(station.code())) {
      return;
    }
    checkLayout(input, heading);
    Fields.find(heading, "(?:REFERENCE\\W+SYSTEM|expressed\\W+in)\\W+((?:ITRF|DPOD)\\d+)")
        .ifPresent(sink::frame);
    sink.technique(Technique.DORIS);
    Ecef origin =
        Fields.origin(
            input, Stream.of("STAX", "STAY", "STAZ").map(type -> apriori(input, heading, type)));
    AbsoluteSeries series = new AbsoluteSeries();
    for (InputRow row : Headings.rows(input, StcdReader::isRow, ROW)) {
      if (row.text(0).startsWith("+FILE/")) {
        throw row.error("A second series starts here. Give each in a file of its own.");
      }
      Fields.cells(row, cells -> cells.size() == WIDTH, ROW);
      Ecef position =
          new Ecef(
              origin.xMetres() + row.number(1) / Fields.MM_PER_METRE,
              origin.yMetres() + row.number(2) / Fields.MM_PER_METRE,
              origin.zMetres() + row.number(3) / Fields.MM_PER_METRE);
      Uncertainty sigmas = new Uncertainty(row.number(10), row.number(11), row.number(12), 0, 0, 0);
      series.addWithLocal(Fields.mjd(row, 0), position, sigmas);
    }
    sink.series(series.build(station));
  }

  private static void checkLayout(TextInput input, List<String> heading) {
    if (Recognition.indexOf(heading, KNOWN_FIELDS) < 0) {
      throw new InputException(
          input.path(),
          Recognition.indexOf(heading, FIELDS) + 1,
          "These are not the fields of stcd. Save the rows as a table with a header.");
    }
    Fields.require(input, heading, "^\\W*UNITS\\b.*\\b(millimet|mm\\b)", "UNITS of millimeters");
    int velocity = Recognition.indexOf(heading, Headings.line("\\S+ VEL[XYZ] "));
    if (velocity >= 0) {
      throw new InputException(
          input.path(),
          velocity + 1,
          "The reference position moves, so the rows may lack the station's velocity. Remove the"
              + " VEL lines if they do not.");
    }
  }

  private static Station station(TextInput input, List<String> heading) {
    int index = Recognition.indexOf(heading, SITE);
    Matcher site = SITE.matcher(index < 0 ? "" : heading.get(index));
    if (!site.lookingAt()) {
      throw Fields.fileError(
          input, "SITE/ID lacks a code, point and DOMES number. Fetch the file again.");
    }
    String code = site.group(1);
    return new Station(
        code, code, site.group(2), site.group(3), Double.NaN, Double.NaN, Double.NaN);
  }

  private static String apriori(TextInput input, List<String> heading, String type) {
    String label = "\\S+? " + type + " .*? m \\d";
    return Headings.require(input, heading, label, Headings.NUMBER, type + " in metres");
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() == WIDTH && Fields.areNumbers(cells, 0, WIDTH);
  }
}
