package org.geocumul.sinex.internal.parse;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as Fortran and C write them. Each method gives NaN or −1 for what is not one. */
final class FortranNumbers {
  private static final Pattern FORTRAN =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[EeDd]([-+]?\\d{1,3})|([-+]\\d{3}))?");
  private static final int FIELD = 21;
  private static final int DIGITS = 14;

  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private FortranNumbers() {}

  static double real(String text) {
    Matcher number = FORTRAN.matcher(text.strip());
    if (!number.matches()) {
      return Double.NaN;
    }
    double value = JavaDoubleParser.parseDouble(number.group(1) + "e" + exponent(number));
    // Within two digits of exponent, squares and products neither overflow nor vanish.
    return Math.abs(value) < 1e-100 ? 0 : Math.abs(value) < 1e100 ? value : Double.NaN;
  }

  /** The unit of a number's last digit, or of the last that a double holds. 0 for a zero. */
  static double lastDigit(String text) {
    Matcher number = FORTRAN.matcher(text.strip());
    double value = real(text);
    if (!number.matches() || value == 0) {
      return value;
    }
    int point = number.group(1).indexOf('.');
    int decimals = point < 0 ? 0 : number.group(1).length() - 1 - point;
    return Math.max(Math.pow(10, exponent(number) - decimals), 2 * Math.ulp(value));
  }

  private static int exponent(Matcher number) {
    return Integer.parseInt(
        Objects.requireNonNullElse(
            number.group(2), Objects.requireNonNullElse(number.group(3), "0")));
  }

  /** A matrix field of 21 columns. Nearly all of a file is these, so E21.14 has a short cut. */
  static double field(String line, int from) {
    char sign = line.charAt(from);
    char lead = line.charAt(from + 1);
    long fraction = digits(line, from + 3, DIGITS);
    int exponent = (int) digits(line, from + 19, 2);
    if (fraction < 0 || exponent < 0 || !isLead(sign, lead) || !isPunctuated(line, from)) {
      String text = line.substring(from, from + FIELD);
      return text.isBlank() ? 0 : real(text);
    }
    double mantissa = Math.max(0, lead - '0') * POWERS[DIGITS] + (double) fraction;
    double value = scale(mantissa, (line.charAt(from + 18) == '-' ? -exponent : exponent) - DIGITS);
    return sign == '-' || lead == '-' ? -value : value;
  }

  /** The two columns before the point: a sign and a digit, or a sign alone. */
  private static boolean isLead(char sign, char lead) {
    boolean digit = lead >= '0' && lead <= '9';
    return digit ? sign == ' ' || sign == '-' : sign == ' ' && (lead == ' ' || lead == '-');
  }

  private static boolean isPunctuated(String line, int from) {
    char lowerCase = (char) (line.charAt(from + 17) | 0x20);
    char exponentSign = line.charAt(from + 18);
    return line.charAt(from + 2) == '.'
        && (lowerCase == 'e' || lowerCase == 'd')
        && (exponentSign == '-' || exponentSign == '+');
  }

  /** A whole number of up to nine digits, with blanks before it. */
  static int whole(String line, int from, int to) {
    int start = from;
    while (start < to && line.charAt(start) == ' ') {
      start++;
    }
    return start == to || to - start > 9 ? -1 : (int) digits(line, start, to - start);
  }

  private static long digits(String line, int from, int count) {
    long value = 0;
    int invalid = 0;
    for (int i = from; i < from + count; i++) {
      int digit = line.charAt(i) - '0';
      invalid |= digit | (9 - digit);
      value = 10 * value + digit;
    }
    return invalid < 0 ? -1 : value;
  }

  /** Exact to the last bit within 10^±22, and to a few bits beyond: the file has 15 digits. */
  private static double scale(double mantissa, int exponent) {
    int last = POWERS.length - 1;
    if (Math.abs(exponent) > last) {
      int step = Integer.signum(exponent) * last;
      return scale(scale(mantissa, step), exponent - step);
    }
    return exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
  }
}
