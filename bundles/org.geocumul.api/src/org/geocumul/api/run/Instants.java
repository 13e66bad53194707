package org.geocumul.api.run;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;

/** Epochs as the shortest ISO text that reads back as the same MJD. A bare date is its start. */
public final class Instants {
  private static final double NANOS_PER_DAY = 86_400e9;
  private static final int FIRST_YEAR = 1858;
  private static final int LAST_YEAR = 2500;

  private Instants() {}

  public static String format(double mjd) {
    LocalDateTime time = Mjd.toDateTime(mjd);
    if (Mjd.of(time) != mjd) {
      double day = Math.floor(mjd);
      time = Mjd.toDate(day).atStartOfDay().plusNanos(Math.round((mjd - day) * NANOS_PER_DAY));
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  /** Takes a date, a date with a time, or a decimal year. */
  public static double parse(String text) {
    if (text.matches("(19|2[0-4])\\d\\d\\.\\d+")) {
      return Mjd.ofDecimalYear(Double.parseDouble(text));
    }
    if (!hasTime(text)) {
      return Mjd.startOf(parseDate(text));
    }
    String[] parts = text.split("[Tt ]", 2);
    try {
      return Mjd.of(
          parseDate(parts[0]).atTime(LocalTime.parse(parts[1].replaceFirst("[Zz]$", ""))));
    } catch (DateTimeParseException e) {
      throw new InputException(
          "'" + text + "' is not a date and time. Write it as 2015-01-31T12:00:00.");
    }
  }

  /** Takes what {@link #parse} does, as long as it is the start of a day. */
  public static LocalDate parseDay(String text) {
    double mjd = parse(text);
    if (mjd != Math.floor(mjd)) {
      throw new InputException("Give a day without a time, as in 2015-01-31, not '" + text + "'.");
    }
    return Mjd.toDate(mjd);
  }

  /** Takes the year first, as no other order is free of doubt. */
  private static LocalDate parseDate(String text) {
    String problem = "'" + text + "' is not a date. Write it as 2015-01-31: year, month, day.";
    String[] parts = text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3").split("[-/.]", -1);
    if (!String.join("-", parts).matches("\\d{4}-\\d\\d?-\\d\\d?")) {
      throw new InputException(problem);
    }
    int year = Integer.parseInt(parts[0]);
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new InputException(
          "The year of '" + text + "' must be from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
    }
    try {
      return LocalDate.of(year, Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    } catch (DateTimeException e) {
      throw new InputException(problem);
    }
  }

  public static boolean isDate(String text) {
    return !hasTime(text) && !text.matches("\\d{4}\\.\\d+");
  }

  private static boolean hasTime(String text) {
    return text.matches("[-/.\\d]+[Tt ]\\d.*");
  }
}
