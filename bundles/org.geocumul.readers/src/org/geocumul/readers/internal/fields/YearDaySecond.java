package org.geocumul.readers.internal.fields;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Mjd;
import org.geocumul.input.text.InputRow;

/** ITRF's epochs: YY:DDD:SSSSS, or with four digits of the year. */
public final class YearDaySecond {
  private static final Pattern FORM = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

  private YearDaySecond() {}

  public static boolean isOne(String text) {
    return FORM.matcher(text).matches();
  }

  /** NaN for 00:000:00000, an open end. */
  public static double mjd(InputRow row, int column) {
    Matcher form = FORM.matcher(row.text(column));
    if (form.matches()) {
      int year = Integer.parseInt(form.group(1));
      int day = Integer.parseInt(form.group(2));
      int second = Integer.parseInt(form.group(3));
      if (year + day + second == 0) {
        return Double.NaN;
      }
      if (day <= 366 && second <= Fields.SECONDS_PER_DAY) {
        int century = year > 99 ? 0 : year > 50 ? 1900 : 2000;
        double start = Mjd.startOf(LocalDate.of(century + year, 1, 1));
        return Fields.epoch(row, column, start + day - 1 + second / Fields.SECONDS_PER_DAY);
      }
    }
    throw row.error(column, "is no epoch. Write it as YY:DDD:SSSSS.");
  }
}
