package org.geocumul.ui.internal.form;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.store.options.CommaList;
import org.geocumul.store.options.Instants;

/** Reads what a user typed. Every refusal is an {@link InputException} that says what to type. */
public final class Entries {
  private Entries() {}

  /** As the command line reads it. */
  public static LocalDate date(String text) {
    double mjd = epochMjd(text);
    if (mjd != Math.floor(mjd)) {
      throw new InputException("Give a day without a time, as in 2015-01-31.");
    }
    return Mjd.toDate(mjd);
  }

  /** A bare date stands for the start of its day. */
  public static double epochMjd(String text) {
    return Instants.parse(text.strip());
  }

  static double number(String text) {
    if (!text.matches("(\\d{1,15}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new InputException("Enter a number, not negative, with a decimal point.");
    }
    return Double.parseDouble(text);
  }

  static int whole(String text, int least) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
      throw new InputException("Enter a whole number from " + least + ".");
    }
    return Integer.parseInt(text);
  }

  static <E extends Enum<E>> E choice(String text, Class<E> type) {
    return Stream.of(type.getEnumConstants())
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new InputException("Choose from the list."));
  }

  /** Items between commas. */
  public static List<String> list(String text) {
    return CommaList.split(text).stream().filter(item -> !item.isEmpty()).toList();
  }

  static List<List<String>> groups(String text) {
    return split(text, ";").stream().map(Entries::list).toList();
  }

  /** One existing file or folder a line. */
  static List<Path> existingPaths(String text) {
    return split(text, "\\R").stream().map(Entries::existingPath).toList();
  }

  static Path existingPath(String text) {
    Path path = path(text);
    if (!Files.exists(path)) {
      throw new InputException(path + " does not exist.");
    }
    return path;
  }

  /** Relative paths are refused: a workbench has no working folder that its user can see. */
  static Path path(String text) {
    try {
      Path path =
          Path.of(
              text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
      if (!path.isAbsolute()) {
        throw new InputException("Give the full path of '" + text + "'.");
      }
      return path.normalize();
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a path: " + e.getReason() + ".");
    }
  }

  private static List<String> split(String text, String separator) {
    return Stream.of(text.split(separator))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  static Map<String, String> assignments(String text) {
    Map<String, String> values = new TreeMap<>();
    for (String item : list(text)) {
      String[] sides = item.split("=", 2);
      if (sides.length < 2) {
        throw new InputException("Write '" + item + "' as KEY=VALUE.");
      }
      values.put(sides[0].strip(), sides[1].strip());
    }
    return values;
  }
}
