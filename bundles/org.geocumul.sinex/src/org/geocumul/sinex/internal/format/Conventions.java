package org.geocumul.sinex.internal.format;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Geocumul writes in free text, where SINEX has no field, and reads back from there. */
public final class Conventions {
  /** The cause of a new solution number at which the position does not jump. */
  public static final String VELOCITY_ONLY = "velocity change only";

  private static final Pattern ALIAS =
      Pattern.compile(
          " ALIAS (\\S{1,4}) (\\S{1,2}) STANDS FOR ((?:[^\\s%]|%\\p{XDigit}{2})++)(?: POINT"
              + " (\\w{1,2}))? *",
          Pattern.CASE_INSENSITIVE);

  private Conventions() {}

  /** The comment that gives the real name of a station that had to be renamed. */
  public static String aliasComment(Site written, Site real) {
    return "ALIAS "
        + written
        + " STANDS FOR "
        + URLEncoder.encode(real.code(), StandardCharsets.UTF_8)
        + (real.point().matches("\\w{1,2}") ? " POINT " + real.point() : "");
  }

  /** The written name and the real one, if the line is such a comment. */
  public static Optional<Map.Entry<Site, Site>> alias(String line) {
    Matcher alias = ALIAS.matcher(line);
    if (!alias.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        Map.entry(
            new Site(alias.group(1), alias.group(2)),
            new Site(
                URLDecoder.decode(alias.group(3), StandardCharsets.UTF_8),
                Objects.requireNonNullElse(alias.group(4), ""))));
  }
}
