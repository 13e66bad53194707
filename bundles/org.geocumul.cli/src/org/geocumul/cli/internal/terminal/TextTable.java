package org.geocumul.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.table.Sheet;

/** Aligned columns: text to the left, numbers to the right. */
public final class TextTable {

  /** As many rows as fit on a screen beside the rest of a summary. */
  private static final int SHORT = 24;

  /** Not every terminal has these signs. */
  private static final Map<String, String> SPELT =
      Map.of("σ", "sigma", "τ", "tau", "°", "deg", "√yr", "yr^(1/2)");

  private TextTable() {}

  /** The first rows, and where the others are. */
  public static <R> void printShort(Terminal terminal, Sheet<R> sheet) {
    List<R> rows = sheet.rows();
    print(terminal, Sheet.of("", sheet.columns(), rows.subList(0, Math.min(rows.size(), SHORT))));
    if (rows.size() > SHORT) {
      terminal.print("... and " + (rows.size() - SHORT) + " more in " + sheet.fileName());
    }
  }

  public static void print(Terminal terminal, Sheet<?> sheet) {
    Sheet<?> compact = sheet.compact(" +- ");
    List<List<String>> cells = compact.lines();
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(cells.size()).toList();
    for (int column = 0; column < compact.columns().size(); column++) {
      int place = column;
      List<String> texts = new ArrayList<>(cells.stream().map(row -> row.get(place)).toList());
      texts.set(0, heading(texts.get(0)));
      int width = texts.stream().mapToInt(String::length).max().orElse(0);
      for (int line = 0; line < lines.size(); line++) {
        String text = texts.get(line);
        String padding = " ".repeat(width - text.length());
        lines
            .get(line)
            .append(compact.columns().get(column).isNumeric() ? padding + text : text + padding)
            .append("  ");
      }
    }
    lines.forEach(line -> terminal.print(line.toString().stripTrailing()));
  }

  /** In lower case, unless it starts with initials. */
  private static String heading(String title) {
    String heading =
        title.matches("[A-Z][a-z].*")
            ? title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1)
            : title;
    for (Map.Entry<String, String> sign : SPELT.entrySet()) {
      heading = heading.replace(sign.getKey(), sign.getValue());
    }
    return heading;
  }
}
