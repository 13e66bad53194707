package org.geocumul.input.text;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Mjd;
import org.jspecify.annotations.Nullable;

/** The spellings of a date, with or without a time of day. */
public final class Dates {
  /** A day, and the time since its start in UTC: NaN for a bare date. */
  public record Stamp(LocalDate day, double dayFraction) {
    /** The argument is the time of day that a bare date stands for. */
    public double mjd(double bareFraction) {
      return Mjd.startOf(day) + (Double.isNaN(dayFraction) ? bareFraction : dayFraction);
    }
  }

  private static final int MAX_LENGTH = 48;
  private static final double SECONDS_PER_DAY = 86_400;
  private static final Pattern TIMED =
      Pattern.compile(
          "(.+?)(?:T|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([AP]M)? ?"
              + "(?:Z|UTC|GMT|([-+]\\d\\d(?::?\\d\\d)?))?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})([-/.])(\\d\\d?|[A-Z]{3,9})\\2(\\d\\d?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4})");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile("(\\d\\d?)[-/. ]*([A-Z]{3,9})[-/., ]*(\\d{4})");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("([A-Z]{3,9})[-/. ]+(\\d\\d?)[-/, ]+(\\d{4})");
  private static final Pattern ORDINAL = Pattern.compile("((?:19|20)\\d\\d)[-:/]?(\\d{3})");
  private static final Pattern NGL = Pattern.compile("(\\d\\d)([A-Z]{3})(\\d\\d)");

  private Dates() {}

  /** Whether the text is a date, with the day or the month first. */
  public static boolean isDate(String text) {
    return parse(text, true) != null || parse(text, false) != null;
  }

  /** Null for what is no date. The order matters only to dates such as 03/04/2010. */
  public static @Nullable Stamp parse(String text, boolean dayFirst) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      LocalDate common = isoDay(text);
      return common != null ? new Stamp(common, Double.NaN) : spelled(text, dayFirst);
    } catch (DateTimeException impossibleDate) {
      return null;
    }
  }

  /** Whether the text starts as 03/04/2010 does. */
  static boolean hasYearLast(String text) {
    return text.length() > 4
        && !(Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2)))
        && YEAR_LAST.matcher(text).lookingAt();
  }

  /** YYYY-MM-DD and YYYYMMDD, without a regular expression: most rows have one of them. */
  private static @Nullable LocalDate isoDay(String text) {
    boolean dashed = text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
    if (!dashed && text.length() != 8) {
      return null;
    }
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (!dashed || (i != 4 && i != 7)) {
        return null;
      }
    }
    return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
  }

  private static @Nullable Stamp spelled(String text, boolean dayFirst) {
    String upper = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    Matcher timed = TIMED.matcher(upper);
    boolean hasTime = upper.indexOf(':') > 0 && timed.matches();
    LocalDate day = day(hasTime ? timed.group(1) : upper, dayFirst);
    return day == null ? null : new Stamp(day, hasTime ? dayFraction(timed) : Double.NaN);
  }

  private static @Nullable LocalDate day(String text, boolean dayFirst) {
    Matcher match = NGL.matcher(text);
    if (match.matches()) {
      int year = Integer.parseInt(match.group(1));
      return of(String.valueOf(year + (year < 80 ? 2000 : 1900)), match.group(2), match.group(3));
    }
    if (match.usePattern(YEAR_FIRST).matches()) {
      return of(match.group(1), match.group(3), match.group(4));
    }
    if (match.usePattern(YEAR_LAST).matches()) {
      return of(match.group(4), match.group(dayFirst ? 3 : 1), match.group(dayFirst ? 1 : 3));
    }
    if (match.usePattern(DAY_THEN_NAME).matches()) {
      return of(match.group(3), match.group(2), match.group(1));
    }
    if (match.usePattern(NAME_THEN_DAY).matches()) {
      return of(match.group(3), match.group(1), match.group(2));
    }
    if (match.usePattern(ORDINAL).matches()) {
      return LocalDate.ofYearDay(
          Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }
    return isoDay(text);
  }

  private static LocalDate of(String year, String month, String day) {
    return LocalDate.of(Integer.parseInt(year), month(month), Integer.parseInt(day));
  }

  private static Month month(String text) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(text)) {
        return month;
      }
    }
    return Month.of(Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : 0);
  }

  private static double dayFraction(Matcher timed) {
    int hour = Integer.parseInt(timed.group(2));
    int minute = Integer.parseInt(timed.group(3));
    double second = timed.group(4) == null ? 0 : Numerals.parse(timed.group(4));
    String half = timed.group(5);
    if (hour > (half == null ? 24 : 12) || minute > 59 || second >= 61) {
      throw new DateTimeException("No such time of day");
    }
    if (half != null) {
      hour = hour % 12 + (half.equals("PM") ? 12 : 0);
    }
    int offset = timed.group(6) == null ? 0 : ZoneOffset.of(timed.group(6)).getTotalSeconds();
    return (3600 * hour + 60 * minute + second - offset) / SECONDS_PER_DAY;
  }
}
