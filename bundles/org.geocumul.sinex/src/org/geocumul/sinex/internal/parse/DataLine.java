package org.geocumul.sinex.internal.parse;

import java.util.Locale;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.SinexTime;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.format.SiteCode;

/** A data line, read by the specification's columns, which count from 1 and include both ends. */
record DataLine(String line, TextInput input) {

  String text(int first, int last) {
    return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
        .strip();
  }

  String from(int first) {
    return text(first, Math.max(first, line.length()));
  }

  String name(int first, int last) {
    return text(first, last).toUpperCase(Locale.ROOT);
  }

  /** A code, and the point code after it. */
  SiteCode site(int first) {
    return new SiteCode(name(first, first + 3), name(first + 5, first + 6).replace("-", ""));
  }

  /** Without leading zeros, since one file may write both 0001 and 1. */
  String solution(int first) {
    String text = name(first, first + 3).replace("-", "");
    int number = FortranNumbers.whole(text, 0, text.length());
    return number < 0 ? text : Integer.toString(number);
  }

  /** NaN for an open bound. */
  double time(int first) {
    String text = text(first, first + 11);
    String message = "'%s' in columns %d to %d is not a time. Write it as YY:DDD:SSSSS.";
    return SinexTime.parse(text)
        .orElseThrow(() -> error(Wording.format(message, text, first, first + 11)));
  }

  /** Guards against reading a shifted line by its columns. */
  void requireBlanks(String block, int... columns) {
    for (int column : columns) {
      if (!text(column, column).isEmpty()) {
        String message =
            "column %s of a %s line must be blank. SINEX has fixed columns: restore the line's"
                + " spacing.";
        throw input.error(Wording.format(message, column, block));
      }
    }
  }

  double number(String text) {
    double value = FortranNumbers.real(text);
    if (Double.isNaN(value)) {
      throw notANumber(input, text);
    }
    return value;
  }

  static InputException notANumber(TextInput input, String text) {
    String shown = text.strip();
    return input.error(
        "'"
            + shown.substring(0, Math.min(30, shown.length()))
            + "' is not a number below 1E+100 with a decimal point. Correct the line, or get the"
            + " file again.");
  }

  InputException error(String cause) {
    return input.error(cause);
  }
}
