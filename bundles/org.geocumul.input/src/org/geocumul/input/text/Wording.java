package org.geocumul.input.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Wording {
  public static final String MORE_MEMORY =
      "give Java a larger -Xmx, as in GEOCUMUL_OPTS=-Xmx8g on the command line.";
  private static final int LISTED = 8;

  private Wording() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few, and the number of the others. */
  public static String some(Collection<?> names) {
    return some(names, LISTED);
  }

  public static String some(Collection<?> names, int most) {
    String shown =
        names.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
    return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
  }
}
