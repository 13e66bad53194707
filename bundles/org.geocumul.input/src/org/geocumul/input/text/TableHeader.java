package org.geocumul.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The line that names a table's columns, counted from 0. It may stand behind a comment sign.
 *
 * @param hasUnitsRow whether the next line is a rule, or has units that the names have taken in
 */
record TableHeader(int index, Separator separator, List<String> names, boolean hasUnitsRow) {
  private static final Pattern UNITS =
      Pattern.compile(
          "(?i)(?:[\\W_]|(?:milli|centi)?met(?:re|er)s?|[mc]?m|deg(?:rees?)?"
              + "|days?|years?|yr|y|d|utc|units?)*+");

  private static final String UNIT = "(?:[mc]?m|(?:milli|centi)?met(?:re|er)s?|deg(?:rees?)?)";
  private static final Pattern DETACHED_UNIT =
      Pattern.compile("(?i)(?<! ) ++(?=[(\\[]" + UNIT + "[)\\]])");

  static Optional<TableHeader> among(List<String> lines, Predicate<List<String>> isHeader) {
    for (int index = 0; index < lines.size(); index++) {
      String line = Lines.uncommented(lines.get(index));
      TableHeader header = null;
      if (hasWord(line)) {
        // Between blanks, the unit of "East (mm)" would count as a column.
        header = at(lines, index, DETACHED_UNIT.matcher(line).replaceAll(""), isHeader);
      }
      if (header != null && header.headsRows(lines)) {
        return Optional.of(header);
      }
    }
    return Optional.empty();
  }

  private static @Nullable TableHeader at(
      List<String> lines, int index, String line, Predicate<List<String>> isHeader) {
    String next = index + 1 < lines.size() ? lines.get(index + 1) : "";
    String units = isUnits(next) ? next : "";
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(line);
      if (cells != null) {
        List<String> names = Lines.columnNames(cells);
        List<String> withUnits = withUnits(names, separator, units);
        TableHeader header =
            withUnits == null
                ? new TableHeader(index, separator, names, false)
                : new TableHeader(index, separator, withUnits, true);
        if (isHeader.test(header.names()) && separator.suits(line, cells)) {
          return header;
        }
      }
    }
    return null;
  }

  /** Null unless the line is a rule, or gives units that can be matched with the columns. */
  private static @Nullable List<String> withUnits(
      List<String> names, Separator separator, String line) {
    List<String> cells = line.isEmpty() ? null : separator.split(line);
    if (cells == null) {
      return null;
    }
    List<String> units = Lines.columnNames(cells);
    if (units.stream().allMatch(String::isEmpty)) {
      return names;
    }
    if (units.size() > names.size()
        || (separator == Separator.BLANKS && units.size() < names.size())) {
      return null;
    }
    List<String> joined = new ArrayList<>(names);
    for (int column = 0; column < units.size(); column++) {
      String unit = units.get(column);
      if (unit.matches(UNIT) && !names.get(column).endsWith("_" + unit)) {
        joined.set(column, names.get(column) + "_" + unit);
      }
    }
    return joined;
  }

  /** Whether the line is a row of units, or a rule. */
  static boolean isUnits(String line) {
    return !Lines.isComment(line) && !Lines.isEmpty(line) && UNITS.matcher(line).matches();
  }

  List<List<String>> rows(List<String> lines) {
    return lines.stream()
        .skip(index + (hasUnitsRow ? 2L : 1L))
        .filter(line -> !Lines.isComment(line) && !Lines.isEmpty(line))
        .map(separator::split)
        .filter(Objects::nonNull)
        .toList();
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

  /** Two letters in a row: most lines of data fail this cheap test. */
  private static boolean hasWord(String line) {
    int letters = 0;
    for (int i = 0; i < line.length() && letters < 2; i++) {
      letters = Character.isLetter(line.charAt(i)) ? letters + 1 : 0;
    }
    return letters == 2;
  }
}
