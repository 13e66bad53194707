package org.geocumul.input.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;

/** YY:DDD:SSSSS, as SINEX and the ITRF's tables write epochs. The year may have four digits. */
public final class SinexTime {
  private static final Pattern IN_FULL = Pattern.compile("(\\d\\d|\\d{4}):\\d{3}:\\d{5}");

  private static final Pattern TIME =
      Pattern.compile(" *(\\d{0,2}|\\d{4}): *(\\d{0,3}): *(\\d{0,5}) *");
  private static final int LAST_YEAR = 2050;
  private static final int SECONDS_PER_DAY = 86_400;

  private SinexTime() {}

  /** Whether no digit is missing. Where no fixed column holds a time, only that vouches for it. */
  public static boolean isInFull(String text) {
    return IN_FULL.matcher(text).matches();
  }

  /** NaN for an open bound or a blank field, and empty for what is no time. */
  public static OptionalDouble parse(String text) {
    if (text.isBlank()) {
      return OptionalDouble.of(Double.NaN);
    }
    Matcher fields = TIME.matcher(text);
    if (!fields.matches()) {
      return OptionalDouble.empty();
    }
    int year = Integer.parseInt("0" + fields.group(1));
    int day = Integer.parseInt("0" + fields.group(2));
    int second = Integer.parseInt("0" + fields.group(3));
    if (year == 0 && day == 0 && second == 0) {
      return OptionalDouble.of(Double.NaN);
    }
    if (day > 366 || second > SECONDS_PER_DAY) {
      return OptionalDouble.empty();
    }
    if (year < 100) {
      year += 2000 + year <= LAST_YEAR ? 2000 : 1900;
    }
    return OptionalDouble.of(
        Mjd.startOf(LocalDate.of(year, 1, 1)) + day - 1 + (double) second / SECONDS_PER_DAY);
  }

  /** Whether two digits can hold the year: 1951 to 2050. */
  public static boolean fits(double mjd) {
    int year = Mjd.toDate(mjd).getYear();
    return year > LAST_YEAR - 100 && year <= LAST_YEAR;
  }

  /** What is not finite is an open bound. */
  public static String format(double mjd) {
    if (!Double.isFinite(mjd)) {
      return "00:000:00000";
    }
    if (!fits(mjd)) {
      throw new InputException("SINEX holds dates from 1951 to 2050, not " + Mjd.toDate(mjd) + ".");
    }
    LocalDateTime time = Mjd.toDateTime(mjd);
    return Wording.format(
        "%02d:%03d:%05d",
        time.getYear() % 100, time.getDayOfYear(), time.toLocalTime().toSecondOfDay());
  }
}
