package org.geocumul.readers.internal.fields;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.input.text.Lines;

/** Tells a file in a fixed format from a text that only quotes the format, such as a README. */
public final class Recognition {
  private static final int LINES_TRIED = 40;
  private static final int LONGEST_HEADING_LINE = 1000;

  /** As many lines as titles and a header take. More are believed above enough rows only. */
  private static final int TITLE_LINES = 5;

  private static final int ENOUGH_ROWS = 5;

  private Recognition() {}

  /** Whether the file opens with a row, whatever follows it, or rows outweigh its prose. */
  public static boolean hasRows(List<String> lines, Predicate<List<String>> isRow) {
    return Lines.haveRow(content(lines).limit(1).toList(), isRow) || isMostlyRows(lines, isRow);
  }

  private static boolean isMostlyRows(List<String> lines, Predicate<List<String>> isRow) {
    if (!Lines.haveRow(lines, isRow)) {
      return false;
    }
    int above = 0;
    int rows = 0;
    int below = 0;
    for (String line : content(lines).limit(LINES_TRIED).toList()) {
      // A damaged row counts as a row: it must give an error, not hide the format.
      if (Lines.haveRow(List.of(line), isRow) || (rows > 0 && Lines.looksLikeData(line))) {
        rows++;
      } else if (rows == 0) {
        above++;
      } else {
        below++;
      }
    }
    return below < rows && (above <= TITLE_LINES || rows >= ENOUGH_ROWS);
  }

  /** Whether a heading ends in such a line, and rows follow it, or nothing does. */
  public static boolean hasRowsUnder(
      List<String> lines, Pattern last, Predicate<List<String>> isRow) {
    int index = indexOf(lines, last);
    if (index < 0) {
      return false;
    }
    List<String> rest = lines.stream().skip(index + 1L).map(Unpunctuated::line).toList();
    return content(rest).findAny().isEmpty() || isMostlyRows(rest, isRow);
  }

  /** Whether the file starts with such a line, but for titles. */
  public static boolean opensWith(List<String> lines, Pattern first) {
    return indexOf(content(lines).limit(TITLE_LINES + 1).toList(), first) >= 0;
  }

  public static String lastContent(List<String> lines) {
    return content(lines).reduce("", (earlier, later) -> later);
  }

  /** That of the first line that starts so, or -1. */
  public static int indexOf(List<String> lines, Pattern start) {
    return IntStream.range(0, lines.size())
        .filter(index -> lines.get(index).length() < LONGEST_HEADING_LINE)
        .filter(index -> start.matcher(lines.get(index)).lookingAt())
        .findFirst()
        .orElse(-1);
  }

  /** Neither a comment, nor empty, nor a rule. */
  static boolean hasContent(String line) {
    return line.chars().anyMatch(Character::isLetterOrDigit)
        && Lines.haveRow(List.of(line), cells -> true);
  }

  private static Stream<String> content(List<String> lines) {
    return lines.stream().filter(Recognition::hasContent);
  }
}
