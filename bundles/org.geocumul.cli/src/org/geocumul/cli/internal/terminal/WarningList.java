package org.geocumul.cli.internal.terminal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.geocumul.api.Warning;

/** Warnings on standard error: the gravest first, and those of the whole run before a station's. */
public final class WarningList {
  private static final int MOST_OF_A_LEVEL = 10;
  private static final List<Warning.Level> GRAVEST_FIRST =
      List.of(Warning.Level.SUSPECT, Warning.Level.CAUTION, Warning.Level.NOTE);

  private WarningList() {}

  /** For a run whose report has them all. Notes are left out when {@code quiet}. */
  public static void printShort(Terminal terminal, List<Warning> warnings, boolean quiet) {
    for (Warning.Level level : GRAVEST_FIRST) {
      List<Warning> all =
          quiet && level == Warning.Level.NOTE ? List.of() : ofLevel(warnings, level);
      all.stream().limit(MOST_OF_A_LEVEL).forEach(warning -> print(terminal, warning));
      if (all.size() > MOST_OF_A_LEVEL) {
        terminal.tell(
            label(level)
                + ": ... and "
                + (all.size() - MOST_OF_A_LEVEL)
                + " more in report.html and run.json");
      }
    }
  }

  public static void printAll(Terminal terminal, List<Warning> warnings) {
    GRAVEST_FIRST.forEach(
        level -> ofLevel(warnings, level).forEach(warning -> print(terminal, warning)));
  }

  /** Such as "2 suspect, 5 note", or "none". */
  static String count(List<Warning> warnings) {
    String counts =
        GRAVEST_FIRST.stream()
            .filter(level -> !ofLevel(warnings, level).isEmpty())
            .map(level -> ofLevel(warnings, level).size() + " " + label(level))
            .collect(Collectors.joining(", "));
    return counts.isEmpty() ? "none" : counts;
  }

  private static List<Warning> ofLevel(List<Warning> warnings, Warning.Level level) {
    return warnings.stream()
        .filter(warning -> warning.level() == level)
        .sorted(Comparator.comparing(warning -> !warning.station().isEmpty()))
        .toList();
  }

  private static void print(Terminal terminal, Warning warning) {
    terminal.tell(label(warning.level()) + ": " + warning.text());
  }

  private static String label(Warning.Level level) {
    return level == Warning.Level.SUSPECT ? level.name() : level.name().toLowerCase(Locale.ROOT);
  }
}
