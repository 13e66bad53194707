package org.geocumul.readers.internal.catalogues;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geocumul.api.Mjd;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.Wording;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/** The text tables of ITRF and the EPN: a line of position, then one of velocity. */
public final class ItrfSscReader implements InputReader {
  private static final Pattern HEADER = Headings.line("[#*]?\\s*DOMES NB\\b.*X/Vx");

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRowsUnder(firstLines, HEADER, SscEntry::isEitherLine);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> heading = Headings.through(input, HEADER, SscEntry::isPosition, "the header");
    Fields.find(heading, "REFERENCE\\W+FRAME\\W*:\\W*([\\w/.-]+)")
        .or(() -> Fields.find(heading, "([A-Z]+\\d[\\w/.-]*)\\W+STATION\\W+POSITIONS"))
        .ifPresent(sink::frame);
    Map<String, List<SscEntry>> byMarker = new LinkedHashMap<>();
    Iterator<InputRow> rows =
        Headings.rows(input, SscEntry::isPosition, SscEntry.POSITION).iterator();
    while (rows.hasNext()) {
      InputRow first = rows.next();
      if (!rows.hasNext()) {
        throw first.error("The file ends before this row's velocity. Fetch it again.");
      }
      SscEntry entry = SscEntry.of(first, rows.next());
      String marker = entry.station().code() + " " + entry.station().domes();
      byMarker.computeIfAbsent(marker, key -> new ArrayList<>()).add(entry);
      sink.station(entry.station());
    }
    // ITRF gives the intervals in which solutions hold, the EPN the spans of their data.
    boolean dataSpans =
        byMarker.values().stream()
            .flatMap(List::stream)
            .noneMatch(entry -> entry.dated() && Double.isNaN(entry.startMjd() + entry.endMjd()));
    double epochMjd = epoch(heading);
    int unusable = 0;
    for (List<SscEntry> entries : byMarker.values()) {
      unusable += report(entries.stream().distinct().toList(), epochMjd, dataSpans, sink) ? 0 : 1;
    }
    if (unusable > 0) {
      String message =
          "For %d of its stations, nothing gives the epoch, or says when each solution holds. They"
              + " have coordinates, but cannot carry a datum.";
      Cautions.of(sink).warn("undated-solution-numbers", "", Wording.format(message, unusable));
    }
  }

  /** False if the marker's entries lack a time that they need. */
  private static boolean report(
      List<SscEntry> entries, double epochMjd, boolean dataSpans, InputSink sink) {
    if (entries.stream()
        .anyMatch(
            entry ->
                (entries.size() > 1 && !entry.dated())
                    || (Double.isNaN(entry.epochMjd()) && Double.isNaN(epochMjd)))) {
      return false;
    }
    double lastEndMjd = entries.stream().mapToDouble(SscEntry::endMjd).max().orElseThrow();
    for (SscEntry entry : entries) {
      boolean runsBack =
          Double.isNaN(entry.startMjd()) || (dataSpans && entry.solution().equals("1"));
      boolean runsOn = Double.isNaN(entry.endMjd()) || (dataSpans && entry.endMjd() >= lastEndMjd);
      sink.frameSegment(
          entry.station(),
          new ReferenceFrame.Segment(
              entry.station().code(),
              runsBack ? Double.NEGATIVE_INFINITY : entry.startMjd(),
              runsOn ? Double.POSITIVE_INFINITY : entry.endMjd(),
              Double.isNaN(entry.epochMjd()) ? epochMjd : entry.epochMjd(),
              entry.position(),
              entry.velocityMmYr()));
    }
    return true;
  }

  /** NaN if the title has none. A date there must not pass for its year. */
  private static double epoch(List<String> heading) {
    return Fields.find(
            heading,
            "\\bEPOCH\\W+(?:OF\\W+)?((?:19[5-9]|2[01]\\d)\\d(?:[.,]\\d+)?+)(?![-/:.\\d]|\\W\\d)")
        .map(year -> Mjd.ofDecimalYear(Numerals.parse(year)))
        .orElse(Double.NaN);
  }
}
