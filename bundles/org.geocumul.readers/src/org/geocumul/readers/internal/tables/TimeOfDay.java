package org.geocumul.readers.internal.tables;

import java.util.List;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;
import org.jspecify.annotations.Nullable;

/** The columns that give the time within a row's day: a clock, hours and so on, or seconds. */
final class TimeOfDay {
  private final int clock;
  private final int digitsOfClock;
  private final int secondOfDay;
  private final int hour;
  private final int minute;
  private final int second;

  TimeOfDay(List<String> columns, List<TimeName> names) {
    clock = names.indexOf(TimeName.CLOCK);
    String spelling = clock < 0 ? "" : columns.get(clock).replace("_", "");
    digitsOfClock = spelling.endsWith("hhmmss") ? 6 : spelling.equals("hhmm") ? 4 : 0;
    secondOfDay = names.indexOf(TimeName.SECOND_OF_DAY);
    hour = hourAmong(names);
    minute = hour < 0 ? -1 : names.indexOf(TimeName.MINUTE);
    second = minute < 0 ? -1 : names.indexOf(TimeName.SECOND);
  }

  static boolean isClock(String text) {
    return parseClock(text) != null;
  }

  private static Dates.@Nullable Stamp parseClock(String text) {
    return Dates.parse("2000-01-01T" + text, true);
  }

  /** Whether the time is counted in numbers, and not read from a clock. */
  boolean isCounted() {
    return clock < 0;
  }

  /** NaN if the row gives no time of day. */
  double dayFraction(InputRow row) {
    if (clock < 0 && hour < 0 && secondOfDay < 0) {
      return Double.NaN;
    }
    if (!Numerals.isAbsent(row.text(clock))) {
      return clock(row);
    }
    if (!Numerals.isAbsent(row.text(hour))) {
      return (3600 * part(row, hour, 24, "hour")
              + 60 * part(row, minute, 60, "minute")
              + part(row, second, 61, "second"))
          / Fields.SECONDS_PER_DAY;
    }
    return Numerals.isAbsent(row.text(secondOfDay))
        ? Double.NaN
        : part(row, secondOfDay, Fields.SECONDS_PER_DAY + 1, "second of the day")
            / Fields.SECONDS_PER_DAY;
  }

  /** Away from the date, and without minutes, it may be a session's length. */
  private static int hourAmong(List<TimeName> names) {
    int hour = names.indexOf(TimeName.HOUR);
    boolean followsDate = hour > 0 && names.get(hour - 1) != TimeName.NONE;
    boolean isPart = names.contains(TimeName.DAY) || names.contains(TimeName.DAY_OF_YEAR);
    return followsDate || isPart || names.contains(TimeName.MINUTE) ? hour : -1;
  }

  private double clock(InputRow row) {
    String text = row.text(clock);
    if (text.length() <= digitsOfClock && text.matches("\\d+")) {
      // A spreadsheet drops the leading zeros.
      text = ("0".repeat(digitsOfClock - text.length()) + text).replaceAll("(..)(?=.)", "$1:");
    }
    Dates.Stamp stamp = parseClock(text);
    if (stamp == null) {
      throw row.error(clock, "is no time of day. Write it as 18:30:00, or rename the column.");
    }
    return stamp.dayFraction();
  }

  private static double part(InputRow row, int column, double most, String what) {
    double value = column < 0 ? 0 : row.finiteNumber(column);
    if (value < 0 || value > most) {
      throw row.error(column, "is no " + what + ". Mend the row, or rename the column.");
    }
    return value;
  }
}
