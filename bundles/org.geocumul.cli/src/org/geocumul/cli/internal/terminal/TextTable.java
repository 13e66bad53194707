package org.geocumul.cli.internal.terminal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;

/** Aligned columns: text to the left, numbers to the right. */
public final class TextTable<R> {
  /** As many rows as fit on a screen beside the rest of a summary. */
  private static final int SHORT = 24;

  private final List<String> headings = new ArrayList<>();
  private final List<Function<R, String>> cells = new ArrayList<>();
  private final Set<Integer> leftAligned = new HashSet<>();

  public TextTable<R> text(String heading, Function<R, String> cell) {
    leftAligned.add(headings.size());
    return add(heading, cell);
  }

  public TextTable<R> number(String heading, int decimals, ToDoubleFunction<R> value) {
    return add(heading, row -> format(value.applyAsDouble(row), decimals));
  }

  public TextTable<R> estimate(
      String heading, int decimals, ToDoubleFunction<R> value, ToDoubleFunction<R> sigma) {
    return add(
        heading,
        row ->
            Double.isNaN(sigma.applyAsDouble(row))
                ? format(value.applyAsDouble(row), decimals)
                : format(value.applyAsDouble(row), decimals)
                    + " +- "
                    + format(sigma.applyAsDouble(row), decimals));
  }

  public TextTable<R> date(String heading, ToDoubleFunction<R> mjd) {
    return text(heading, row -> day(mjd.applyAsDouble(row)));
  }

  /** Empty for NaN; without a sign if it rounds to zero. */
  public static String format(double value, int decimals) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-([0.]+)$", "$1");
  }

  /** Empty for an unknown epoch. */
  public static String day(double mjd) {
    return Double.isFinite(mjd) ? Mjd.toDate(mjd).toString() : "";
  }

  /** The first rows, and where the others are. */
  public void printShort(Terminal terminal, List<R> rows, String fileName) {
    print(terminal, rows.subList(0, Math.min(rows.size(), SHORT)));
    if (rows.size() > SHORT) {
      terminal.print("... and " + (rows.size() - SHORT) + " more in " + fileName);
    }
  }

  /** Leaves out the columns that are empty throughout. */
  public void print(Terminal terminal, List<R> rows) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (int column = 0; column < headings.size(); column++) {
      List<String> texts = new ArrayList<>(rows.stream().map(cells.get(column)).toList());
      if (texts.stream().allMatch(String::isEmpty)) {
        continue;
      }
      texts.add(0, headings.get(column));
      int width = texts.stream().mapToInt(String::length).max().orElse(0);
      for (int line = 0; line < lines.size(); line++) {
        String text = texts.get(line);
        String padding = " ".repeat(width - text.length());
        lines
            .get(line)
            .append(leftAligned.contains(column) ? text + padding : padding + text)
            .append("  ");
      }
    }
    if (!rows.isEmpty()) {
      lines.forEach(line -> terminal.print(line.toString().stripTrailing()));
    }
  }

  private TextTable<R> add(String heading, Function<R, String> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }
}
