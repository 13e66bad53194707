package org.geocumul.input.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of a number. */
public final class Numerals {
  private static final int MAX_LENGTH = 64;
  private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ ,.'])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
  private static final Set<String> ABSENT =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--");

  private Numerals() {}

  /** Whether the text is a number under either decimal mark. */
  public static boolean isNumber(String text) {
    return Double.isFinite(parse(text));
  }

  /**
   * NaN for what is no number. A lone point or comma is taken as the decimal mark: where it could
   * group thousands, ask a {@link InputRow}, which knows the rest of the file.
   */
  public static double parse(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    if (isDigitsWithPoint(text)) {
      return JavaDoubleParser.parseDouble(text);
    }
    String number = normalised(text);
    if (number.matches("[-+]?inf(inity)?")) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    var grouped = GROUPED.matcher(number);
    if (ambiguousMark(number) == 0 && grouped.matches()) {
      number = number.replace(grouped.group(1), "");
    }
    number = number.replace(',', '.').replace('d', 'e');
    return PLAIN.matcher(number).matches() ? JavaDoubleParser.parseDouble(number) : Double.NaN;
  }

  /** Whether the text says that there is no value. */
  public static boolean isAbsent(String text) {
    return ABSENT.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The mark in a number such as 1,234 or 1.234, which may be decimal or not; otherwise 0. */
  static char ambiguousMark(String number) {
    int at = number.length() - 4;
    if (at < 1 || at > 4 || (number.charAt(at) != ',' && number.charAt(at) != '.')) {
      return 0;
    }
    int first = Character.isDigit(number.charAt(0)) ? 0 : 1;
    boolean groups = at > first && at - first <= 3 && number.charAt(first) != '0';
    for (int i = first; groups && i < number.length(); i++) {
      groups = i == at || Character.isDigit(number.charAt(i));
    }
    return groups ? number.charAt(at) : 0;
  }

  /** The decimal mark that a number shows beyond doubt; otherwise 0. */
  static char evidentMark(String number) {
    int at = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    boolean evident =
        at >= 0 && number.indexOf(number.charAt(at)) == at && ambiguousMark(number) == 0;
    return evident ? number.charAt(at) : 0;
  }

  private static String normalised(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('\u2212', '-')
        .replace('\u2013', '-')
        .replace('\u2019', '\'');
  }

  private static boolean isDigitsWithPoint(String text) {
    int digits = 0;
    int points = 0;
    for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }
}
