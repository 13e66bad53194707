package org.geocumul.input.text;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Mjd;

/** How lists speak of earthquakes, in ids and in causes. */
public final class EarthquakeNames {
  private static final Pattern DATED_ID = Pattern.compile("eq-\\d{4}-\\d\\d-\\d\\d(-\\d+)?");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?iU)(?<!\\p{L})(?<!\\b(?:no|not|non|(?:not|like|unlike) an)[- ])"
              + "(?:eq|(?:earth)?quakes?|co-?seismic|aftershocks?|s[ée]isme|sismo|terremoto"
              + "|erdbeben)(?!\\p{L})");
  private static final Pattern MAGNITUDE = Pattern.compile("\\bMw? ?=? ?(\\d\\.\\d)");

  private EarthquakeNames() {}

  /** The id of an earthquake that no catalogue names. */
  public static String datedId(double mjd) {
    return "eq-" + Mjd.toDate(mjd);
  }

  public static boolean isDatedId(String id) {
    return DATED_ID.matcher(id).matches();
  }

  /** The id itself if it is free, else with the first of -2, -3 and so on that is. */
  public static String unique(String id, Predicate<String> isTaken) {
    String candidate = id;
    for (int number = 2; isTaken.test(candidate); number++) {
      candidate = id + "-" + number;
    }
    return candidate;
  }

  public static boolean isMentionedIn(String cause) {
    return MENTION.matcher(cause).find();
  }

  /** The largest that a cause states, as in "EQ M8.8"; else 0. */
  public static double magnitudeIn(String cause) {
    double largest = 0;
    for (Matcher match = MAGNITUDE.matcher(cause); match.find(); ) {
      largest = Math.max(largest, Double.parseDouble(match.group(1)));
    }
    return largest;
  }
}
