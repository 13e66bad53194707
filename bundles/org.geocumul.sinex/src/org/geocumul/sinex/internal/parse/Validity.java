package org.geocumul.sinex.internal.parse;

import org.geocumul.sinex.internal.format.SiteCode;

/**
 * A line of SOLUTION/DISCONTINUITY: an interval, infinite where it is open.
 *
 * @param cause that of the interval's end
 */
public record Validity(
    SiteCode site, String solution, double fromMjd, double toMjd, String kind, String cause) {
  static Validity parse(DataLine fields) {
    fields.requireBlanks("SOLUTION/DISCONTINUITY", 6, 9, 14, 16, 29, 42);
    double from = fields.time(17);
    double to = fields.time(30);
    String kind = fields.name(43, 43);
    if (kind.isEmpty()) {
      throw fields.error(
          "column 43 must say what changes: P for position, V for velocity, X for a period to leave"
              + " out.");
    }
    if (from > to) {
      throw fields.error("the interval ends before it starts. Correct its dates.");
    }
    return new Validity(
        fields.site(2),
        fields.solution(10),
        Double.isNaN(from) ? Double.NEGATIVE_INFINITY : from,
        Double.isNaN(to) ? Double.POSITIVE_INFINITY : to,
        kind,
        fields.from(44).replaceFirst("^-\\s*", ""));
  }
}
