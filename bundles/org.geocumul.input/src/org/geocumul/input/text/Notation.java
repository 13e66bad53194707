package org.geocumul.input.text;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's decimal mark and order of day and month, taken only from cells that prove them. */
final class Notation {
  private final RowSource rows;
  private boolean decimalPoint;
  private boolean decimalComma;
  private boolean searchedForMark;
  private @Nullable Boolean dayFirst;

  Notation(RowSource rows) {
    this.rows = rows;
  }

  /** Whether a number's point or comma, if it has one, can be read in one way only. */
  boolean isClear(String number, List<String> row) {
    char mark = Numerals.ambiguousMark(number);
    if (mark == 0) {
      noteMark(number);
      return true;
    }
    if (!decimalPoint && !decimalComma && !searchedForMark) {
      searchedForMark = true;
      if (!showsMark(row)) {
        rows.lookAhead(this::showsMark);
      }
    }
    return mark == '.' ? !decimalComma : decimalComma && !decimalPoint;
  }

  /** Null if no date in the column, or else in the table, can be read in one order only. */
  @Nullable Boolean isDayFirst(int column, List<String> row) {
    if (dayFirst == null && !showsOrder(column, row)) {
      rows.lookAhead(later -> showsOrder(column, later));
    }
    if (dayFirst == null && !showsOrder(row)) {
      rows.lookAhead(this::showsOrder);
    }
    return dayFirst;
  }

  private boolean showsMark(List<String> row) {
    row.stream().filter(Numerals::isNumber).forEach(this::noteMark);
    return decimalPoint || decimalComma;
  }

  private void noteMark(String number) {
    char mark = Numerals.evidentMark(number);
    decimalPoint |= mark == '.';
    decimalComma |= mark == ',';
  }

  private boolean showsOrder(List<String> row) {
    return IntStream.range(0, row.size()).anyMatch(column -> showsOrder(column, row));
  }

  private boolean showsOrder(int column, List<String> row) {
    String text = column < row.size() ? row.get(column) : "";
    boolean asDayFirst = Dates.parse(text, true) != null;
    if (asDayFirst != (Dates.parse(text, false) != null)) {
      dayFirst = asDayFirst;
    }
    return dayFirst != null;
  }
}
