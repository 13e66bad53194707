package org.geocumul.sinex;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes d.dddE±xx many times faster than a formatter: a matrix has millions of elements. */
final class Scientific {
  private static final int MAX_EXPONENT = 99;
  private static final int MAX_DECIMALS = 14;
  private static final int LOWEST_POWER = -MAX_EXPONENT - 1;
  private static final double[] POWERS =
      IntStream.rangeClosed(LOWEST_POWER, MAX_EXPONENT + MAX_DECIMALS + 1)
          .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
          .toArray();

  private Scientific() {}

  /** E21.14 with a leading digit, so that all 15 digits count. */
  static StringBuilder appendValue(StringBuilder text, double value) {
    return append(text.append(value < 0 ? '-' : ' '), Math.abs(value), MAX_DECIMALS);
  }

  /** Eleven columns; an unknown sigma is zero. */
  static StringBuilder appendSigma(StringBuilder text, double sigma) {
    return append(text, Double.isNaN(sigma) ? 0 : sigma, 5);
  }

  private static StringBuilder append(StringBuilder text, double magnitude, int decimals) {
    if (!(magnitude >= 0 && magnitude < power(MAX_EXPONENT))) {
      throw new IllegalArgumentException("SINEX cannot hold " + magnitude);
    }
    int exponent = 0;
    long digits = 0;
    if (magnitude >= power(-MAX_EXPONENT)) {
      int found = Arrays.binarySearch(POWERS, magnitude);
      exponent = LOWEST_POWER + (found >= 0 ? found : -found - 2);
      digits = Math.round(magnitude * power(decimals - exponent));
    }
    long unit = (long) power(decimals);
    if (digits >= 10 * unit) {
      digits = unit;
      exponent++;
    }
    // A leading 1 keeps the fraction's zeros, and then gives its place to the point.
    int point = text.append(digits / unit).length();
    text.append(unit + digits % unit).setCharAt(point, '.');
    return text.append(exponent < 0 ? "E-" : "E+")
        .append(Math.abs(exponent) / 10)
        .append(Math.abs(exponent) % 10);
  }

  private static double power(int exponent) {
    return POWERS[exponent - LOWEST_POWER];
  }
}
