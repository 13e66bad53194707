package org.geocumul.readers.internal.tables;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.geocumul.api.Mjd;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.Wording;
import org.geocumul.readers.internal.fields.Fields;

/** Dates that take several columns: year, month and day; year and day; GPS week and day. */
final class SplitDates {
  /** One way to a row's date. The column is the one that messages point to. */
  record Way(int column, Function<InputRow, Dates.Stamp> stamp) {}

  private static final LocalDate GPS_START = LocalDate.of(1980, 1, 6);
  private static final int WEEKS_IN_YEAR = 53;
  private static final int LAST_WEEK = 12_000;

  /** A decimal year stands for its day's start, noon or end; a day later, for 0.5 to 1.5. */
  private static final double LAG_OF_COUNT_FROM_ZERO = 0.75;

  private final InputTable table;
  private final List<TimeName> names;
  private final int year;
  private final int month;
  private final int day;
  private final boolean yearIsDecimal;

  SplitDates(InputTable table, List<TimeName> names) {
    this.table = table;
    this.names = names;
    year =
        names.indexOf(TimeName.YEAR) >= 0 ? column(TimeName.YEAR) : column(TimeName.DECIMAL_YEAR);
    month = column(TimeName.MONTH);
    day = column(TimeName.DAY);
    yearIsDecimal = dividesYear() && numbers(year).anyMatch(value -> value % 1 != 0);
  }

  /** Whether the year is only a part of the date. */
  boolean dividesYear() {
    return month >= 0 || day >= 0 || column(TimeName.DAY_OF_YEAR) >= 0;
  }

  /** The ways that name the day, the surest first. */
  List<Way> ways(Cautions cautions) {
    List<Way> ways = new ArrayList<>();
    if (year >= 0 && month >= 0 && day >= 0) {
      ways.add(new Way(day, this::calendar));
    }
    int ordinal = column(TimeName.DAY_OF_YEAR);
    if (ordinal < 0 && month < 0 && numbers(day).anyMatch(value -> value > 31)) {
      ordinal = day;
    }
    if (year >= 0 && ordinal >= 0) {
      ways.add(byDayOfYear(ordinal, ways.isEmpty() ? cautions : Cautions.NONE));
    }
    int week = column(TimeName.GPS_WEEK);
    if (week >= 0 && Math.max(column(TimeName.DAY_OF_WEEK), column(TimeName.SECOND_OF_WEEK)) >= 0) {
      ways.add(new Way(week, this::inWeek));
    }
    return ways;
  }

  /** For means over a month or a week, which hold at its middle. */
  List<Way> periods() {
    int week = column(TimeName.GPS_WEEK);
    if (week >= 0) {
      return List.of(new Way(week, row -> new Dates.Stamp(weekStart(row).plusDays(3), 0.5)));
    }
    return year >= 0 && month >= 0 ? List.of(new Way(month, this::midMonth)) : List.of();
  }

  /** Of two years or days, as of a session's start and end, neither is known to be the epoch. */
  void refuseRepeatedParts() {
    for (TimeName part : List.of(TimeName.MONTH, TimeName.DAY, TimeName.DAY_OF_YEAR)) {
      if (Collections.frequency(names, part) > 1) {
        String message = "Columns %d and %d give the same part of the date. Remove or rename one.";
        throw table.headerError(
            Wording.format(message, names.indexOf(part) + 1, names.lastIndexOf(part) + 1));
      }
    }
  }

  private Dates.Stamp calendar(InputRow row) {
    double number = row.finiteNumber(day);
    LocalDate date = date(row, (int) number);
    return new Dates.Stamp(date, number % 1 == 0 ? Double.NaN : number % 1);
  }

  private Dates.Stamp midMonth(InputRow row) {
    LocalDate first = date(row, 1);
    return new Dates.Stamp(first, first.lengthOfMonth() / 2.0);
  }

  private LocalDate date(InputRow row, int dayOfMonth) {
    String spelled = row.text(month);
    String number = Numerals.isNumber(spelled) ? String.valueOf(row.integer(month)) : spelled;
    Dates.Stamp inLeapYear = Dates.parse("2000-" + number + "-" + dayOfMonth, true);
    if (inLeapYear != null) {
      int whole = year(row, inLeapYear.day().getDayOfYear());
      LocalDate date = inLeapYear.day().withYear(whole);
      if (date.getDayOfMonth() == dayOfMonth) {
        return date;
      }
    }
    throw Dates.isDate("2000-" + number + "-1")
        ? row.error(day, "is no day of that month. Mend the row.")
        : row.error(month, "is no month. Check the names and the order of the date's columns.");
  }

  private Way byDayOfYear(int column, Cautions cautions) {
    boolean fractional = numbers(column).anyMatch(value -> value % 1 != 0);
    int first = countsFromZero(column, fractional) ? 0 : 1;
    if (first == 0) {
      cautions.warn(
          "day-count-assumed",
          "Column "
              + table.names().get(column)
              + " is taken to count 1 January as day 0, as its rows show.");
    }
    return new Way(
        column,
        row -> {
          double elapsed = row.finiteNumber(column) - first;
          Year whole = Year.of(year(row, Math.max(0, Math.min(elapsed + 1, 366))));
          if (elapsed < 0 || elapsed >= whole.length()) {
            throw row.error(
                column,
                "is no day of " + whole + ", whose days count from " + first + ". Mend the row.");
          }
          return new Dates.Stamp(
              whole.atDay((int) elapsed + 1), fractional ? elapsed % 1 : Double.NaN);
        });
  }

  private boolean countsFromZero(int column, boolean fractional) {
    if (numbers(column).anyMatch(value -> value >= 0 && value < 1)) {
      return true;
    }
    int decimal = names.contains(TimeName.DECIMAL_YEAR) ? column(TimeName.DECIMAL_YEAR) : year;
    double[] lags =
        table.preview().stream()
            .mapToDouble(
                row -> {
                  double fraction = Numerals.parse(row.text(decimal));
                  double ordinal = Numerals.parse(row.text(column)) + (fractional ? 0 : 0.5);
                  // Fewer decimals cannot tell one day from the next.
                  return row.text(decimal).matches("\\d{4}[.,]\\d{3,}") && fraction % 1 != 0
                      ? fraction % 1 * Year.of((int) fraction).length() - (ordinal - 1)
                      : Double.NaN;
                })
            .filter(lag -> Math.abs(lag) < 2)
            .toArray();
    return DoubleStream.of(lags).average().orElse(0) > LAG_OF_COUNT_FROM_ZERO;
  }

  /** Of two digits, 80 is 1980 and 79 is 2079. A decimal year may be rounded into the next. */
  private int year(InputRow row, double dayOfYear) {
    double value = row.finiteNumber(year);
    if (value % 1 == 0 && value >= 0 && value < 100) {
      return (int) value + (value < 80 ? 2000 : 1900);
    }
    if (value < 1950 || value >= 2200) {
      throw row.error(year, "is no year. Check the names and the order of the date's columns.");
    }
    return (int) (yearIsDecimal ? Math.round(value - dayOfYear / Mjd.DAYS_PER_YEAR) : value);
  }

  private Dates.Stamp inWeek(InputRow row) {
    int seconds = column(TimeName.SECOND_OF_WEEK);
    int column = seconds >= 0 ? seconds : column(TimeName.DAY_OF_WEEK);
    double days = row.finiteNumber(column) / (seconds >= 0 ? Fields.SECONDS_PER_DAY : 1);
    if (days < 0 || days >= 7) {
      throw row.error(column, "is not within a GPS week, whose days run from 0 (Sunday) to 6.");
    }
    return new Dates.Stamp(
        weekStart(row).plusDays((long) days), seconds < 0 && days % 1 == 0 ? Double.NaN : days % 1);
  }

  private LocalDate weekStart(InputRow row) {
    int column = column(TimeName.GPS_WEEK);
    int week = row.integer(column);
    if (week <= WEEKS_IN_YEAR || week > LAST_WEEK) {
      throw row.error(column, "is no GPS week. Count weeks from 1980, or give the date.");
    }
    return GPS_START.plusWeeks(week);
  }

  private DoubleStream numbers(int column) {
    return column < 0
        ? DoubleStream.empty()
        : table.preview().stream()
            .mapToDouble(row -> Numerals.parse(row.text(column)))
            .filter(Double::isFinite);
  }

  private int column(TimeName name) {
    return names.indexOf(name);
  }
}
