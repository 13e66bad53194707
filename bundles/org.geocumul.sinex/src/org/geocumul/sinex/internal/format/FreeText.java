package org.geocumul.sinex.internal.format;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Geocumul writes in free text, where SINEX has no field, and reads back from there. */
public final class FreeText {
  /** The cause of a new solution number at which the position does not jump. */
  public static final String VELOCITY_ONLY = "velocity change only";

  private static final Pattern ALIAS =
      Pattern.compile(
          " ALIAS (\\S{1,4}) (\\S{1,2}) (STANDS FOR|CONTINUES) ((?:[^\\s%]|%\\p{XDigit}{2})++)(?: POINT"
              + " (\\w{1,2}))? *",
          Pattern.CASE_INSENSITIVE);

  /** What a line of 80 characters leaves for a name. */
  private static final int NAME_WIDTH = 45;

  private FreeText() {}

  /** The comment lines that give the real name of a station that had to be renamed. */
  public static List<String> aliasComments(SiteCode written, SiteCode real) {
    List<String> parts = new ArrayList<>(List.of(""));
    for (int character : real.code().codePoints().toArray()) {
      String encoded = URLEncoder.encode(Character.toString(character), StandardCharsets.UTF_8);
      int last = parts.size() - 1;
      if (parts.get(last).length() + encoded.length() > NAME_WIDTH) {
        parts.add(encoded);
      } else {
        parts.set(last, parts.get(last) + encoded);
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "ALIAS "
            + written
            + " STANDS FOR "
            + parts.get(0)
            + (real.point().matches("\\w{1,2}") ? " POINT " + real.point() : ""));
    parts.stream().skip(1).forEach(part -> lines.add("ALIAS " + written + " CONTINUES " + part));
    return lines;
  }

  /** If the line is such a comment, notes the real name under the written one. */
  public static void readAlias(String line, Map<SiteCode, SiteCode> aliases) {
    Matcher alias = ALIAS.matcher(line);
    if (!alias.matches()) {
      return;
    }
    SiteCode written = new SiteCode(alias.group(1), alias.group(2));
    String name = URLDecoder.decode(alias.group(4), StandardCharsets.UTF_8);
    if (alias.group(3).equalsIgnoreCase("CONTINUES")) {
      aliases.computeIfPresent(
          written, (key, start) -> new SiteCode(start.code() + name, start.point()));
    } else {
      aliases.put(written, new SiteCode(name, Objects.requireNonNullElse(alias.group(5), "")));
    }
  }
}
