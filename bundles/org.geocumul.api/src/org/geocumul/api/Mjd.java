package org.geocumul.api;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Epochs are modified Julian dates of 86,400 s a day: a leap second moves no station. */
public final class Mjd {
  public static final double DAYS_PER_YEAR = 365.25;
  private static final int UNIX_EPOCH = 40_587;
  private static final double SECONDS_PER_DAY = 86_400;
  private static final DateTimeFormatter TO_THE_SECOND =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

  private Mjd() {}

  public static double startOf(LocalDate date) {
    return (double) (date.toEpochDay() + UNIX_EPOCH);
  }

  public static double noonOf(LocalDate date) {
    return startOf(date) + 0.5;
  }

  public static double of(LocalDateTime time) {
    return startOf(time.toLocalDate()) + time.toLocalTime().toNanoOfDay() / (1e9 * SECONDS_PER_DAY);
  }

  /** The fraction is that of the calendar year, of 365 or 366 days. */
  public static double ofDecimalYear(double year) {
    LocalDate first = LocalDate.of((int) Math.floor(year), 1, 1);
    return startOf(first) + (year - first.getYear()) * first.lengthOfYear();
  }

  public static double toDecimalYear(double mjd) {
    LocalDate first = toDate(mjd).withDayOfYear(1);
    return first.getYear() + (mjd - startOf(first)) / first.lengthOfYear();
  }

  public static LocalDate toDate(double mjd) {
    return toDateTime(mjd).toLocalDate();
  }

  /** Rounded to the second. */
  public static LocalDateTime toDateTime(double mjd) {
    return LocalDateTime.ofEpochSecond(
        Math.round((mjd - UNIX_EPOCH) * SECONDS_PER_DAY), 0, ZoneOffset.UTC);
  }

  /** As in {@code 2015-01-31T12:00:00}. */
  public static String toIso(double mjd) {
    return TO_THE_SECOND.format(toDateTime(mjd));
  }
}
