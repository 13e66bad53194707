package org.geocumul.input.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a line is, seen alone. Readers recognise their format with these tests. */
public final class Lines {
  private static final int ROWS_TRIED = 20;
  private static final int QUOTED_LENGTH = 40;
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|VALUE!|REF!|DIV/0!|NAME\\?|NUM!|#+[,;\\t]+[-\\d])");
  private static final Pattern SIGMA_SIGN = Pattern.compile("[±σ]|\\+/?-(?![-+])");
  private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Lines() {}

  /** Whether one of the lines, perhaps behind a comment sign, has column names that pass. */
  public static boolean haveHeader(List<String> lines, Predicate<List<String>> isHeader) {
    return TableHeader.among(lines, isHeader).isPresent();
  }

  /** The names of the first header that passes. */
  public static Optional<List<String>> header(
      List<String> lines, Predicate<List<String>> isHeader) {
    return TableHeader.among(lines, isHeader).map(TableHeader::names);
  }

  /** The cells of the lines under the first header that passes, unchecked. */
  public static List<List<String>> rowsUnder(List<String> lines, Predicate<List<String>> isHeader) {
    return TableHeader.among(lines, isHeader).map(header -> header.rows(lines)).orElse(List.of());
  }

  /** Whether the cells of one of the first 20 lines pass, comments aside. */
  public static boolean haveRow(List<String> lines, Predicate<List<String>> isRow) {
    return lines.stream()
        .filter(line -> !isComment(line) && !isEmpty(line))
        .limit(ROWS_TRIED)
        .anyMatch(line -> separator(line, isRow) != null);
  }

  /** A column's name in the form {@code east_mm}, also for {@code East (mm)}. */
  public static String columnName(String text) {
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String spelled = SIGMA_SIGN.matcher(lower).replaceAll(" sigma ").replace("δ", "d");
    return NOT_IN_NAME.matcher(spelled).replaceAll(" ").strip().replace(' ', '_');
  }

  /** A user's text as a message shows it: in quotes, short, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  public static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#")
        ? !SPREADSHEET_ERROR.matcher(text).lookingAt()
        : text.startsWith("%") || text.startsWith("\"# ") || text.startsWith("```");
  }

  static String uncommented(String line) {
    return isComment(line) ? line.replaceFirst("^\\s*[#%]+", "") : line;
  }

  /** Whether the line has nothing but blanks, separators and empty quotes. */
  static boolean isEmpty(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!Separator.isPadding(line.charAt(i)) && ",;|\"".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the line has mostly numbers and dates, unlike a title or a header. */
  public static boolean looksLikeData(String line) {
    List<String> words =
        Arrays.stream(line.split("[\\s,;|\"]+", 64)).filter(word -> !word.isEmpty()).toList();
    long values = words.stream().filter(Lines::isValue).count();
    return values > 1 && 2 * values > words.size();
  }

  /** Whether the cell is a number or a date. */
  public static boolean isValue(String cell) {
    return Numerals.isNumber(cell) || Dates.isDate(cell);
  }

  static @Nullable Separator separator(String line, Predicate<List<String>> test) {
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(line);
      if (cells != null && test.test(withoutEmptyEnd(cells)) && separator.suits(line, cells)) {
        return separator;
      }
    }
    return null;
  }

  static List<String> columnNames(List<String> cells) {
    return withoutEmptyEnd(cells).stream().map(Lines::columnName).toList();
  }

  public static List<String> withoutEmptyEnd(List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return size == cells.size() ? cells : cells.subList(0, size);
  }
}
