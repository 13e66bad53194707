package org.geocumul.cli.internal.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.RunFacts;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;

/** Warnings on standard error: the gravest first, and those of the whole run before a station's. */
public final class WarningList {
  private static final int MOST_OF_A_LEVEL = 10;
  private static final int FEWEST_TO_FOLD = 3;
  private static final int MOST_NAMED = 8;

  /** The code of all the warnings of a model that gives none of its own. */
  private static final String ANY_OF_A_MODEL = "model";

  private WarningList() {}

  /** For a run whose report has them all: no notes, and a caution that many stations get, once. */
  public static void printShort(Terminal terminal, List<Notice> warnings) {
    printFirst(terminal, ofLevel(warnings, Warning.Level.SUSPECT).stream().map(List::of).toList());
    printFirst(terminal, folded(ofLevel(warnings, Warning.Level.CAUTION)));
  }

  private static List<List<Notice>> folded(List<Notice> warnings) {
    Map<String, List<Notice>> byKind = new LinkedHashMap<>();
    for (Notice warning : warnings) {
      String kind =
          warning.station().isEmpty() || warning.code().equals(ANY_OF_A_MODEL)
              ? warning.message()
              : warning.code();
      byKind.computeIfAbsent(kind, any -> new ArrayList<>()).add(warning);
    }
    return byKind.values().stream()
        .flatMap(
            alike ->
                stations(alike).size() >= FEWEST_TO_FOLD
                    ? Stream.of(alike)
                    : alike.stream().map(List::of))
        .toList();
  }

  private static void printFirst(Terminal terminal, List<List<Notice>> groups) {
    for (List<Notice> alike : groups.subList(0, Math.min(groups.size(), MOST_OF_A_LEVEL))) {
      terminal.tell(line(alike.get(0)) + likewise(stations(alike)));
    }
    int hidden = groups.stream().skip(MOST_OF_A_LEVEL).mapToInt(List::size).sum();
    if (hidden > 0) {
      terminal.tell(
          RunFacts.label(groups.get(0).get(0).level())
              + ": ... and "
              + hidden
              + " more in report.html and run.json");
    }
  }

  private static String likewise(List<String> stations) {
    int others = stations.size() - 1;
    return others == 0
        ? ""
        : " Likewise at "
            + others
            + " more stations: "
            + stations.stream().skip(1).limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (others > MOST_NAMED ? ", ..." : ".");
  }

  private static List<String> stations(List<Notice> warnings) {
    return warnings.stream().map(Notice::station).distinct().toList();
  }

  public static void printAll(Terminal terminal, List<Notice> warnings) {
    Stream.of(Warning.Level.SUSPECT, Warning.Level.CAUTION, Warning.Level.NOTE)
        .flatMap(level -> ofLevel(warnings, level).stream())
        .forEach(warning -> terminal.tell(line(warning)));
  }

  private static List<Notice> ofLevel(List<Notice> warnings, Warning.Level level) {
    return warnings.stream()
        .filter(warning -> warning.level() == level)
        .sorted(Comparator.comparing(warning -> !warning.station().isEmpty()))
        .toList();
  }

  private static String line(Notice warning) {
    return RunFacts.label(warning.level()) + ": " + warning.text();
  }
}
