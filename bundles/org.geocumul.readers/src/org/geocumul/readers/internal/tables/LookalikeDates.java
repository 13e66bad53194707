package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;

/** Spellings of a date that pass for another in each row, and show only over the whole column. */
final class LookalikeDates {
  private static final Pattern AROUND_MONTH = Pattern.compile("(\\d\\d)([A-Za-z]{3})(\\d\\d)");
  private static final Pattern YEAR_AND_DAY =
      Pattern.compile("\\d{4}[.,](?!000)([0-2]\\d\\d|3[0-5]\\d|36[0-6])");

  /** Fewer rows may be out of order, or all early in their years, by chance. */
  private static final int TELLING_ROWS = 5;

  private LookalikeDates() {}

  /** NGL's 19JAN16 has the year first, but SAS and Stata write the same day as 16JAN19. */
  static void refuseDayFirst(InputTable table, int column) {
    if (!opensWith(table, column, AROUND_MONTH)) {
      return;
    }
    List<InputRow> rows = table.preview();
    long asRead = outOfOrder(rows, column, text -> text);
    long dayFirst =
        outOfOrder(rows, column, text -> AROUND_MONTH.matcher(text).replaceAll("$3$2$1"));
    if (asRead >= TELLING_ROWS && TELLING_ROWS * dayFirst < asRead) {
      throw rows.get(0)
          .error(
              column,
              "would be read with the year first, but the order of the rows shows the day first."
                  + " Write dates as YYYY-MM-DD.");
    }
  }

  /** Day 16 is often written as 2019.016. As decimal years, such rows all end by mid-May. */
  static void warnOfYearAndDay(InputTable table, int column, Cautions cautions) {
    if (!opensWith(table, column, YEAR_AND_DAY)) {
      return;
    }
    List<String> cells = table.preview().stream().map(row -> row.text(column)).toList();
    if (cells.size() >= TELLING_ROWS && cells.stream().allMatch(YEAR_AND_DAY.asMatchPredicate())) {
      cautions.warn(
          "years-may-be-days",
          "Column "
              + table.names().get(column)
              + " is read as decimal years, but all its fractions could be days of the year. If"
              + " they are, the epochs are wrong: write them as YYYY-DDD, in a column named date.");
    }
  }

  private static boolean opensWith(InputTable table, int column, Pattern spelling) {
    return table.peek().filter(row -> spelling.matcher(row.text(column)).matches()).isPresent();
  }

  /** The steps against the rows' main direction, which may be backwards in time. */
  private static long outOfOrder(List<InputRow> rows, int column, UnaryOperator<String> spelling) {
    double[] days =
        rows.stream()
            .map(row -> Dates.parse(spelling.apply(row.text(column)), true))
            .filter(Objects::nonNull)
            .mapToDouble(stamp -> stamp.mjd(0))
            .toArray();
    return Math.min(
        IntStream.range(1, days.length).filter(i -> days[i] < days[i - 1]).count(),
        IntStream.range(1, days.length).filter(i -> days[i] > days[i - 1]).count());
  }
}
