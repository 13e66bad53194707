package org.geocumul.readers.internal.catalogues;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/** GAGE's and PBO's offsets. Each is a position break; its estimated size is not used. */
public final class GageOffsetsReader implements InputReader {
  private static final Pattern HEADER = Headings.line("[.*#]?\\s*Site YYYY MM DD HR MN dN\\b");
  private static final String ROW = "a station, a date and time, six numbers and a type";
  private static final Pattern USGS_ID = Pattern.compile("\\bID (?:\\S+ )??([a-z]{2,}\\d\\w*)");
  private static final Pattern OWN_CODE = Pattern.compile("EQ (\\w\\w)\\b");
  private static final int TYPE = 12;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRowsUnder(firstLines, HEADER, GageOffsetsReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Headings.through(input, HEADER, GageOffsetsReader::isRow, "the header");
    for (InputRow row : Headings.rows(input, GageOffsetsReader::isRow, ROW)) {
      List<String> cells = Fields.cells(row, GageOffsetsReader::isRow, ROW);
      sink.event(
          Event.of(row.name(0), Event.Kind.POSITION, epoch(row))
              .withStatus(isPotential(cells) ? Event.Status.POTENTIAL : Event.Status.LISTED)
              .withId(isEarthquake(cells) ? id(description(cells)) : "")
              .withCause(cause(cells)),
          "");
    }
  }

  /** Earthquakes are listed by distance and antennas from logs, but someone has seen the others. */
  private static boolean isPotential(List<String> cells) {
    return isEarthquake(cells) || description(cells).startsWith("AN ");
  }

  private static boolean isEarthquake(List<String> cells) {
    return cells.get(TYPE).equalsIgnoreCase("OffEq");
  }

  /** The USGS's id, which other lists use too; in older files, GAGE's own code. */
  private static String id(String description) {
    Matcher match = USGS_ID.matcher(description);
    if (match.find()) {
      return match.group(1);
    }
    return match.usePattern(OWN_CODE).lookingAt() ? "gage-" + match.group(1) : "";
  }

  private static String description(List<String> cells) {
    String text = String.join(" ", cells.subList(TYPE + 1, cells.size()));
    return text.replaceFirst("^!", "").strip().replaceAll("\\s+", " ");
  }

  private static double epoch(InputRow row) {
    try {
      LocalDateTime time =
          LocalDateTime.of(
              row.integer(1), row.integer(2), row.integer(3), row.integer(4), row.integer(5));
      return Fields.epoch(row, 1, Mjd.of(time));
    } catch (DateTimeException impossible) {
      throw row.error("Columns 2 to 6 are no date and time. Mend or remove the row.");
    }
  }

  private static String cause(List<String> cells) {
    String description = description(cells);
    return isEarthquake(cells)
        ? ("earthquake " + description.replaceFirst("^EQ\\b ?", "")).strip()
        : description.replaceFirst("^AN ", "").replaceFirst("^UN\\b", "unknown");
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() > TYPE
        && Fields.isBetween(cells.get(1), 1950, 2200)
        && Fields.areNumbers(cells, 1, 6)
        && cells.get(TYPE).matches("[A-Za-z]\\w*");
  }
}
