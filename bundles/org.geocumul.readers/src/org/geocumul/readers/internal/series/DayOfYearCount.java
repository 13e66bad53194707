package org.geocumul.readers.internal.series;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.geocumul.api.Mjd;

/**
 * Whether 1 January is day 0 or day 1. SOPAC has written both, and only the decimal year tells.
 * Programs reckon that at the start, middle or end of a day, and in years of several lengths, so
 * the first rule that fits the rows is taken.
 */
final class DayOfYearCount {
  /** A row's three columns of time. */
  record Stamp(double decimalYear, int year, int day) {
    /** The days from the start of the year by the decimal year, less the day's number. */
    double leadDays(IntToDoubleFunction yearDays) {
      return (decimalYear - year) * yearDays.applyAsDouble(year) - day;
    }

    /** If day 1 is 1 January. */
    double noonMjd() {
      return Mjd.noonOf(LocalDate.of(year, 1, 1)) + day - 1;
    }
  }

  /** Four decimals of a year are good to 0.018 days. */
  private static final double ROUNDING_DAYS = 0.02;

  /** The more usual first. */
  private static final List<IntToDoubleFunction> YEAR_LENGTHS =
      List.of(DayOfYearCount::calendarDays, year -> Mjd.DAYS_PER_YEAR, year -> 365, year -> 366);

  /** Where no rule fits, the mean lead must be this far from midnight to tell. */
  private static final double CLEAR_LEAD_DAYS = 0.35;

  private static final double[] LEADS = {-0.5, 0.5, -1, 0};

  private final boolean allAtNoon;
  private final boolean fromZero;
  private final boolean doubtful;

  DayOfYearCount(List<Stamp> stamps) {
    allAtNoon =
        stamps.stream()
            .allMatch(
                row ->
                    Math.abs(Math.abs(row.leadDays(DayOfYearCount::calendarDays)) - 0.5)
                        < ROUNDING_DAYS);
    double lead = lead(stamps);
    boolean hasZero = stamps.stream().anyMatch(row -> row.day() == 0);
    boolean hasLast = stamps.stream().anyMatch(row -> row.day() == calendarDays(row.year()));
    // With no lead, the decimal year is the end of a day counted from 1, or the start of one from
    // 0.
    fromZero = lead > 0 || (lead == 0 && hasZero);
    doubtful = !allAtNoon && lead == 0 && hasZero == hasLast;
  }

  /** Rows at noon speak for themselves, so a file may be joined from both kinds. */
  boolean isFromZero(Stamp row) {
    return allAtNoon ? row.leadDays(DayOfYearCount::calendarDays) > 0 : fromZero;
  }

  double noonMjd(Stamp row) {
    return row.noonMjd() + (isFromZero(row) ? 1 : 0);
  }

  boolean isDoubtful() {
    return doubtful;
  }

  private static double lead(List<Stamp> stamps) {
    boolean threeDecimals =
        stamps.stream().allMatch(row -> Math.round(row.decimalYear() * 1e6) % 1000 == 0);
    double rounding = (threeDecimals ? 10 : 1) * ROUNDING_DAYS;
    for (IntToDoubleFunction yearDays : YEAR_LENGTHS) {
      for (double lead : LEADS) {
        if (mean(stamps, row -> Math.abs(row.leadDays(yearDays) - lead)) < rounding) {
          return lead;
        }
      }
    }
    double mean = mean(stamps, row -> row.leadDays(DayOfYearCount::calendarDays));
    return Math.abs(mean) > CLEAR_LEAD_DAYS ? mean : 0;
  }

  private static int calendarDays(int year) {
    return Year.of(year).length();
  }

  private static double mean(List<Stamp> stamps, ToDoubleFunction<Stamp> value) {
    return stamps.stream().mapToDouble(value).average().orElse(0);
  }
}
