package org.geocumul.chart.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.geocumul.table.Numbers;

/** Numbers as a reader sees them, the same in every locale. */
public final class ChartNumbers {
  private ChartNumbers() {}

  /** Empty for NaN; with a true minus sign, and none on a value that rounds to zero. */
  public static String fixed(double value, int decimals) {
    return Numbers.fixed(value, decimals).replace('-', '−');
  }

  public static String signed(double value, int decimals) {
    String text = fixed(value, decimals);
    return value > 0 && !text.matches("[0.]*") ? "+" + text : text;
  }

  /** To three significant digits, without trailing zeros. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  public static String withSigma(double value, double sigma, int decimals) {
    return fixed(value, decimals) + (Double.isFinite(sigma) ? " ± " + fixed(sigma, decimals) : "");
  }

  /** The least of 1, 2 and 5 times a power of ten that reaches a positive value. */
  public static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power * (1 - 1e-9);
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** Of the finite values, interpolated; NaN if there are none. */
  public static double quantile(DoubleStream values, double share) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
  }
}
