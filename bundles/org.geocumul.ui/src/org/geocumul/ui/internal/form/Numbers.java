package org.geocumul.ui.internal.form;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.geocumul.api.Mjd;
import org.geocumul.store.options.Instants;

/** Numbers and epochs as the workbench writes them, whatever the locale. NaN is blank. */
public final class Numbers {
  private Numbers() {}

  /** Every digit, and no more: it reads back as the same number. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }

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

  /** As in "1 station" and "2 stations". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
