package org.geocumul.input.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.jspecify.annotations.Nullable;

/** Splits a table's lines, checks their width, and can look ahead. */
final class RowSource {
  /** The cells that start on a line. */
  record Cells(int line, List<String> texts) {}

  private static final int MAX_LINES_IN_CELL = 50;
  private static final int ROWS_OF_A_FIXED_LAYOUT = 20;
  private static final int MAX_ROWS_AHEAD = 100_000;

  private final TextInput input;
  private final Separator separator;
  private final List<String> names;
  private final Deque<Cells> ahead = new ArrayDeque<>();
  private @Nullable String first;
  private @Nullable String footer;
  private String comment = "%";
  private Consumer<String> commentReader = line -> {};
  private boolean anyWidth;
  private boolean finished;
  private int width;
  private int decimals;
  private int rowsAlike;

  RowSource(TextInput input, Separator separator, List<String> names) {
    this.input = input;
    this.separator = separator;
    this.names = names;
    width = names.size();
  }

  void startWith(String line) {
    first = line;
  }

  void allowAnyWidth() {
    anyWidth = true;
  }

  void endAt(String start) {
    footer = start;
  }

  void skip(String start) {
    comment = start;
  }

  void showCommentsTo(Consumer<String> reader) {
    commentReader = reader;
  }

  int width() {
    return width;
  }

  Cells next() {
    if (ahead.isEmpty()) {
      readAhead();
    }
    return ahead.remove();
  }

  /** Shows the coming rows to a test until one passes. They are still returned by {@link #next}. */
  void lookAhead(Predicate<List<String>> settles) {
    if (ahead.stream().anyMatch(cells -> settles.test(cells.texts()))) {
      return;
    }
    while (ahead.size() < MAX_ROWS_AHEAD && readAhead()) {
      if (settles.test(ahead.getLast().texts())) {
        return;
      }
    }
  }

  Optional<Cells> peek() {
    return !ahead.isEmpty() || readAhead() ? Optional.of(ahead.getFirst()) : Optional.empty();
  }

  List<Cells> preview() {
    lookAhead(cells -> false);
    return List.copyOf(ahead);
  }

  /** False after the last row. */
  private boolean readAhead() {
    while (!finished) {
      String line = first != null ? first : input.nextLine();
      first = null;
      if (line == null && footer != null) {
        throw input.error("The file ends before " + footer + ". It is cut short: fetch it again.");
      }
      if (line == null || (footer != null && line.startsWith(footer))) {
        finished = true;
      } else if (Lines.isComment(line) || line.startsWith(comment)) {
        commentReader.accept(line);
      } else if (!Lines.isEmpty(line)) {
        Cells cells = new Cells(input.lineNumber(), split(line));
        if (!repeatsHeader(cells.texts())) {
          checkWidth(cells);
          checkLastCell(cells.texts().get(cells.texts().size() - 1));
          ahead.add(cells);
          return true;
        }
      }
    }
    return false;
  }

  private List<String> split(String line) {
    int start = input.lineNumber();
    String text = line;
    List<String> cells = separator.split(text);
    while (cells == null) {
      String more = input.nextLine();
      // Two stray quotes would otherwise swallow the rows between them.
      if (more == null
          || input.lineNumber() - start > MAX_LINES_IN_CELL
          || (!more.contains("\"") && Lines.looksLikeData(more))) {
        throw new InputException(
            input.path(), start, "A quotation mark is never closed. Close or remove it.");
      }
      text = String.join("\n", text, more);
      cells = separator.split(text);
    }
    return cells;
  }

  private boolean repeatsHeader(List<String> cells) {
    if (names.isEmpty() || cells.size() < names.size()) {
      return false;
    }
    String last = cells.get(names.size() - 1);
    return !last.isEmpty()
        && !Character.isDigit(last.charAt(last.length() - 1))
        && Lines.columnNames(cells).equals(names);
  }

  /** A download that stops within the last number leaves a row that looks whole. */
  private void checkLastCell(String cell) {
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    int found = mark < 0 ? 0 : cell.length() - mark - 1;
    if (found < decimals
        && rowsAlike >= ROWS_OF_A_FIXED_LAYOUT
        && !input.lineWasEnded()
        && Numerals.isNumber(cell)) {
      throw input.error(
          "The file seems cut short: its last number has fewer digits than those above. Fetch it"
              + " again, or end the line if it is whole.");
    }
    // One row of another layout shows that the number of decimals means nothing.
    rowsAlike = rowsAlike == 0 || (rowsAlike > 0 && found == decimals) ? rowsAlike + 1 : -1;
    decimals = found;
  }

  private void checkWidth(Cells cells) {
    int filled = Lines.withoutEmptyEnd(cells.texts()).size();
    width = width == 0 ? filled : width;
    // Between blanks an empty cell cannot be seen, and would shift the cells after it.
    if (anyWidth || filled == width || (filled < width && separator != Separator.BLANKS)) {
      return;
    }
    String advice =
        filled < width
            ? "The line is cut short or lacks a value: mend it, with NaN for an absent value."
            : separator == Separator.COMMA
                ? "Put text that holds commas in quotes, and write numbers with a decimal point."
                : "Mend or remove the line.";
    throw new InputException(
        input.path(),
        cells.line(),
        "The row has " + filled + " cells, and the table has " + width + " columns. " + advice);
  }
}
