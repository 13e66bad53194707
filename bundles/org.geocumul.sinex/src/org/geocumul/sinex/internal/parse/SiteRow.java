package org.geocumul.sinex.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.sinex.internal.format.SiteCode;

/** A line of SITE/ID. Coordinates that cannot be read are NaN: the estimates have better ones. */
public record SiteRow(
    SiteCode site,
    String domes,
    String technique,
    double latitudeDeg,
    double longitudeDeg,
    double heightMetres) {
  private static final String ANGLE =
      "(-? ?\\d{1,3})([ -]{1,3}\\d{1,2})([ -]{1,3}(?:\\d{1,2}\\.\\d*|\\.\\d+))";

  /** Searched for, because a description with accents shifts the columns after it. */
  private static final Pattern COORDINATES =
      Pattern.compile("(?<![^ ])" + ANGLE + " +" + ANGLE + "(?: *(-?\\d*\\.\\d+))?");

  private static final Pattern DOMES = Pattern.compile("\\d{5}[MS]\\d{3}");

  static SiteRow parse(DataLine fields) {
    fields.requireBlanks("SITE/ID", 6);
    String domes = DOMES.matcher(fields.name(10, 18)).matches() ? fields.name(10, 18) : "";
    Matcher found = COORDINATES.matcher(fields.text(36, 100));
    boolean isRead =
        found.find() && Math.abs(angle(found, 4)) <= 90 && Math.abs(angle(found, 1)) <= 360;
    return new SiteRow(
        fields.site(2),
        domes,
        fields.name(20, 20),
        isRead ? angle(found, 4) : Double.NaN,
        isRead ? angle(found, 1) : Double.NaN,
        isRead && found.group(7) != null ? FortranNumbers.real(found.group(7)) : Double.NaN);
  }

  /** One minus sign, on any of the three numbers, covers them all. */
  private static double angle(Matcher found, int firstGroup) {
    double degrees = 0;
    boolean negative = false;
    for (int part = 2; part >= 0; part--) {
      String text = found.group(firstGroup + part);
      negative |= text.contains("-");
      degrees = degrees / 60 + Double.parseDouble(text.replace("-", ""));
    }
    return negative ? -degrees : degrees;
  }
}
