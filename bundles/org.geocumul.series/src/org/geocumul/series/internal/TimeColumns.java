package org.geocumul.series.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.Numbers;
import org.geocumul.input.text.Row;
import org.geocumul.input.text.Table;

/** A table's columns of time. An MJD counts before a date, and a date before a decimal year. */
final class TimeColumns {
  private static final List<String> NAMES = List.of("date", "mjd", "year");
  private static final Pattern PART_OF_YEAR =
      Pattern.compile("month|mon?|mm|day|dy|dd|doy|day_?of_?(year|yr)|[jy]day");
  private final int date;
  private final int mjd;
  private final int year;
  private final int timeOfDay;

  TimeColumns(Table table) {
    date = table.column("date");
    mjd = table.column("mjd");
    year = table.column("year");
    timeOfDay = table.column("time");
    if (date < 0 && mjd < 0) {
      if (year < 0) {
        throw table.headerError("No column holds the time. Name it date, mjd or year.");
      }
      if (table.names().stream().anyMatch(PART_OF_YEAR.asMatchPredicate())) {
        throw table.headerError(
            "Column year must be a decimal year, but there is also a month or a day. Join them in"
                + " a column named date.");
      }
    }
  }

  static boolean areAmong(List<String> names) {
    return NAMES.stream().anyMatch(names::contains);
  }

  /** The second argument is the time of day that a bare date stands for. */
  double mjd(Row row, double bareFraction) {
    if (mjd >= 0 && (date < 0 || Double.isFinite(row.number(mjd)))) {
      double value = Fields.mjd(row, mjd);
      if (!row.text(date).isEmpty()) {
        Fields.requireSameTime(row, mjd, value - row.date(date).mjd(Fields.NOON), 1);
      }
      return value;
    }
    if (date < 0) {
      return Fields.decimalYear(row, year);
    }
    return Fields.epoch(row, date, row.date(date).mjd(dayFraction(row, bareFraction)));
  }

  private double dayFraction(Row row, double bareFraction) {
    String text = row.text(timeOfDay);
    if (Numbers.isAbsent(text)) {
      return bareFraction;
    }
    Dates.Stamp clock = Dates.parse("2000-01-01T" + text, true);
    if (clock == null) {
      throw row.error(timeOfDay, "is no time of day. Write it as 18:30:00, or rename the column.");
    }
    return clock.dayFraction();
  }
}
