package org.geocumul.input.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The line that names a table's columns, counted from 0. It may stand behind a comment sign. */
record Header(int index, Separator separator, List<String> names) {
  private static final Pattern UNITS =
      Pattern.compile("(?i)(?:[\\W_]|mm?|deg(?:rees)?|days?|yr|y|d|units?)*+");

  static Optional<Header> among(List<String> lines, Predicate<List<String>> isHeader) {
    for (int index = 0; index < lines.size(); index++) {
      String line = Lines.uncommented(lines.get(index));
      Separator separator =
          hasWord(line)
              ? Lines.separator(line, cells -> isHeader.test(Lines.columnNames(cells)))
              : null;
      if (separator != null) {
        List<String> cells = Objects.requireNonNull(separator.split(line));
        Header header = new Header(index, separator, Lines.columnNames(cells));
        if (header.headsRows(lines)) {
          return Optional.of(header);
        }
      }
    }
    return Optional.empty();
  }

  static boolean isUnits(String line) {
    return UNITS.matcher(line).matches();
  }

  /** The first line above that has values where the rows have them, as after a sort; or -1. */
  int dataAbove(List<String> lines) {
    String first = firstRow(lines);
    List<Integer> usual = first == null ? List.of() : valueColumns(first);
    for (int above = 0; above < index; above++) {
      List<Integer> own = valueColumns(lines.get(above));
      boolean alike =
          !own.isEmpty()
              && (usual.isEmpty()
                  || (own.get(0).equals(usual.get(0)) && own.size() >= Math.min(2, usual.size())));
      if (alike || own.size() >= Math.max(2, names.size() / 2)) {
        return above;
      }
    }
    return -1;
  }

  /** The columns in which a line has a number or a date; none if it cannot be a row. */
  private List<Integer> valueColumns(String line) {
    List<String> cells = Lines.isComment(line) ? null : separator.split(line);
    int least = separator == Separator.BLANKS ? names.size() : 2;
    if (cells == null
        || cells.size() < least
        || Lines.withoutEmptyEnd(cells).size() > names.size()) {
      return List.of();
    }
    return IntStream.range(0, cells.size())
        .filter(column -> Lines.isValue(cells.get(column)))
        .boxed()
        .toList();
  }

  private @Nullable String firstRow(List<String> lines) {
    return lines.stream()
        .skip(index + 1L)
        .filter(line -> !Lines.isComment(line) && !Lines.isEmpty(line))
        .findFirst()
        .orElse(null);
  }

  /** A title or a comment may use the same words, but no rows of its width follow it. */
  private boolean headsRows(List<String> lines) {
    boolean commented = Lines.isComment(lines.get(index));
    String next = firstRow(lines);
    if (next == null || isUnits(next)) {
      return !commented;
    }
    List<String> cells = separator.split(next);
    if (cells == null) {
      return !commented && separator != Separator.BLANKS;
    }
    int width = cells.size();
    boolean fits =
        commented
            ? width == names.size()
            : separator != Separator.BLANKS || width >= names.size() - 1;
    return fits && next.chars().anyMatch(Character::isDigit);
  }

  /** Three letters in a row: most lines of data fail this cheap test. */
  private static boolean hasWord(String line) {
    int letters = 0;
    for (int i = 0; i < line.length() && letters < 3; i++) {
      letters = Character.isLetter(line.charAt(i)) ? letters + 1 : 0;
    }
    return letters == 3;
  }
}
