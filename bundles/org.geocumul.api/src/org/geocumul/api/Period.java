package org.geocumul.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The period of a pair of cosine and sine terms. */
public record Period(double days, boolean draconitic) {
  public static final Period ANNUAL = new Period(Mjd.DAYS_PER_YEAR, false);
  public static final Period SEMIANNUAL = new Period(Mjd.DAYS_PER_YEAR / 2, false);
  private static final double DRACONITIC_YEAR_DAYS = 351.5;
  private static final int MAX_HARMONIC = 50;

  public Period {
    if (!(days > 0) || Double.isInfinite(days)) {
      throw new InputException("A period must be a positive number of days, not " + days + ".");
    }
  }

  /** Reads a list such as {@code annual,semiannual,draconitic:7,13.66}, or {@code none}. */
  public static List<Period> parseList(String text) {
    Set<Period> periods = new LinkedHashSet<>();
    for (String item : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      periods.addAll(parse(item.strip()));
    }
    return List.copyOf(periods);
  }

  private static List<Period> parse(String item) {
    if (item.matches("draconitic:\\d{1,2}")) {
      int harmonics = Integer.parseInt(item.substring(item.indexOf(':') + 1));
      if (harmonics <= MAX_HARMONIC) {
        return IntStream.rangeClosed(1, harmonics)
            .mapToObj(n -> new Period(DRACONITIC_YEAR_DAYS / n, true))
            .toList();
      }
    }
    if (item.matches("\\d+(\\.\\d+)?")) {
      return List.of(new Period(Double.parseDouble(item), false));
    }
    return switch (item) {
      case "none" -> List.of();
      case "annual" -> List.of(ANNUAL);
      case "semiannual" -> List.of(SEMIANNUAL);
      default ->
          throw new InputException(
              "Unknown period '"
                  + item
                  + "'. Give annual, semiannual, draconitic:N (N up to "
                  + MAX_HARMONIC
                  + "), a number of days, or none.");
    };
  }
}
