package org.geocumul.sinex.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.sinex.internal.format.SinexTime;

/**
 * The first line. Nothing but messages depends on it, so what cannot be read is absent.
 *
 * @param count −1 if absent
 * @param constrained whether the constraint code is 0 or 1
 */
public record Header(
    String version, String agency, double startMjd, double endMjd, int count, boolean constrained) {
  static final Header ABSENT = new Header("", "", Double.NaN, Double.NaN, -1, false);

  private static final String TIME = "(\\d{2,4}:\\d{3}:\\d{5})";
  private static final Pattern TAIL =
      Pattern.compile(TIME + " " + TIME + " +[A-Za-z] +(\\d{1,9}) +([012])");

  static Header parse(Fields fields) {
    Matcher tail = TAIL.matcher(fields.text(20, 100));
    if (!tail.find()) {
      return new Header(fields.text(7, 10), fields.text(12, 14), Double.NaN, Double.NaN, -1, false);
    }
    return new Header(
        fields.text(7, 10),
        fields.text(12, 14),
        SinexTime.parse(tail.group(1)).orElse(Double.NaN),
        SinexTime.parse(tail.group(2)).orElse(Double.NaN),
        Integer.parseInt(tail.group(3)),
        !tail.group(4).equals("2"));
  }
}
