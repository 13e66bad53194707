package org.geocumul.sinex.internal.parse;

import org.geocumul.sinex.internal.format.SiteCode;

/** A line of SOLUTION/EPOCHS. An open bound is NaN. */
public record Span(
    SiteCode site,
    String solution,
    String technique,
    double startMjd,
    double endMjd,
    double meanMjd) {
  static Span parse(DataLine fields) {
    fields.requireBlanks("SOLUTION/EPOCHS", 6, 9, 14, 16, 29, 42);
    return new Span(
        fields.site(2),
        fields.solution(10),
        fields.name(15, 15),
        fields.time(17),
        fields.time(30),
        fields.time(43));
  }
}
