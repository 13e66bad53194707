package org.geocumul.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.math.MathContext;

/** How numbers and text are spelt in a cell. */
final class Cells {
  private static final long[] POWERS_OF_TEN = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  /** A spreadsheet evaluates a cell that starts with one of these. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private static final double LARGEST_SCALED = 1e15;

  private Cells() {}

  /** String.format would take most of the time of writing millions of residuals. */
  static void appendFixed(StringBuilder line, double value, int decimals) {
    long unit = POWERS_OF_TEN[decimals];
    double scaled = Math.abs(value) * unit;
    if (!(scaled < LARGEST_SCALED)) {
      appendExact(line, value);
      return;
    }
    long digits = Math.round(scaled);
    if (value < 0 && digits > 0) {
      line.append('-');
    }
    line.append(digits / unit).append('.');
    long fraction = digits % unit;
    for (long place = unit / 10; place > Math.max(fraction, 1); place /= 10) {
      line.append('0');
    }
    line.append(fraction);
  }

  /** Reads back as the same number. */
  static void appendExact(StringBuilder line, double value) {
    if (!Double.isNaN(value)) {
      line.append(value);
    }
  }

  static void appendSignificant(StringBuilder line, double value, int digits) {
    if (Double.isFinite(value)) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
      line.append(
          Math.abs(rounded.scale()) < 2 * digits ? rounded.toPlainString() : rounded.toString());
    } else {
      appendExact(line, value);
    }
  }

  static double parseNumber(String text) {
    return text.isEmpty() ? Double.NaN : JavaDoubleParser.parseDouble(text);
  }

  static void appendText(StringBuilder line, String text) {
    String guarded = needsGuard(text) ? "'" + text : text;
    if (needsQuotes(guarded)) {
      line.append('"').append(guarded.replace("\"", "\"\"")).append('"');
    } else {
      line.append(guarded);
    }
  }

  static String parseText(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Text that looks guarded already is guarded again, so that reading undoes it exactly. */
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }

  /** Other programs split at semicolons too, and take # or % for the start of a comment. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || ",;\"#%".indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }
}
