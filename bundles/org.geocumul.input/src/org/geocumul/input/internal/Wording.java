package org.geocumul.input.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
final class Wording {
  static final String MORE_MEMORY =
      "give Java a larger -Xmx, as in GEOCUMUL_OPTS=-Xmx8g on the command line.";
  private static final int LISTED = 8;

  private Wording() {}

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few, and the number of the others. */
  static String some(Collection<String> names) {
    return some(names, LISTED);
  }

  static String some(Collection<String> names, int most) {
    String shown = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
  }
}
