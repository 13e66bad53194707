package org.geocumul.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.Instants;

/** Numbers and epochs as tables show them, whatever the locale. NaN is blank. */
public final class Numbers {
  private Numbers() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  public static String date(double mjd) {
    return Double.isFinite(mjd) ? Mjd.toDate(mjd).toString() : "";
  }

  /** The date, with the time unless it is midnight. */
  public static String epoch(double mjd) {
    return Double.isFinite(mjd) ? Instants.format(mjd) : "";
  }

  /** As a column or an axis names it. */
  public static String title(Component component) {
    return component.name().charAt(0) + component.label().substring(1);
  }

  /** As in "1 station" and "2 stations". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
