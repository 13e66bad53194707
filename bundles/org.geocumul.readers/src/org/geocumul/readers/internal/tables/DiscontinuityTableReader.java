package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.TableReader;

/** Events by station and date: a table of the user's, or the events.csv or offsets.csv of a run. */
public final class DiscontinuityTableReader implements TableReader {
  @Override
  public boolean recognises(List<String> firstLines, ReadingContext context) {
    return TableKind.of(firstLines, context) == TableKind.DISCONTINUITIES;
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> header = TableKind.catalogueHeader(input.firstLines());
    InputTable table = InputTable.withHeader(input, header::equals, "station, date");
    EventColumns columns = new EventColumns(table, Cautions.of(sink));
    List<Event> unrecorded = new ArrayList<>();
    List<Event> unused = new ArrayList<>();
    List<Event> vetoes = new ArrayList<>();
    Set<Event> used = new HashSet<>();
    int unusedRows = 0;
    for (InputRow row : table) {
      String decision = columns.decision(row);
      if (columns.isUsed(row)) {
        for (Event event : columns.events(row)) {
          used.add(bare(event));
          if (event.isRelaxation() && decision.isEmpty()) {
            unrecorded.add(event);
          } else {
            sink.event(event, "");
          }
        }
      } else {
        unusedRows++;
        List<Event> events = switchedOff(columns, row);
        unused.addAll(events);
        if (!decision.isEmpty() && !decision.equals("proposed")) {
          vetoes.addAll(events);
        }
      }
    }
    vetoes.stream()
        .filter(event -> !used.contains(bare(event)))
        .forEach(event -> sink.event(event.withStatus(Event.Status.REJECTED), ""));
    unrecorded.forEach(relaxation -> deliver(relaxation, unused, sink));
    if (columns.hasUse()) {
      sink.fact("Rows switched off by column use", String.valueOf(unusedRows));
    }
  }

  private static Event bare(Event event) {
    return Event.of(event.station(), event.kind(), event.mjd());
  }

  /** A relaxation of the user's implies its step, unless the table switches that off. */
  private static void deliver(Event relaxation, List<Event> unused, InputSink sink) {
    boolean isStepless =
        unused.stream()
            .filter(step -> step.kind() == Event.Kind.POSITION)
            .filter(step -> step.station().equals(relaxation.station()))
            .anyMatch(step -> Math.floor(step.mjd()) == Math.floor(relaxation.mjd()));
    if (isStepless) {
      sink.event(relaxation, "");
    } else {
      sink.relaxation(relaxation, "");
    }
  }

  /** Switching a row off is also how users get past one that cannot be read. */
  private static List<Event> switchedOff(EventColumns columns, InputRow row) {
    try {
      return columns.events(row);
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /** Without a telling column, values would make the table a series, and angles a station list. */
  static boolean isHeader(List<String> names) {
    return StationColumn.isAmong(names)
        && TimeColumns.areAmong(names)
        && (isTelling(names)
            || !(ColumnChoice.hasPlainValues(names) || StationTableReader.hasAngles(names)));
  }

  static boolean isTelling(List<String> names) {
    return (names.contains("kind") || names.contains("statistic"))
        && StationColumn.isPlainlyAmong(names)
        && TimeColumns.arePlainlyAmong(names);
  }
}
