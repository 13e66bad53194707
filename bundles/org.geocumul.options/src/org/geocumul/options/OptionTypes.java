package org.geocumul.options;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.geocumul.api.InputException;
import org.geocumul.api.run.Instants;
import org.geocumul.api.run.Sources;
import org.geocumul.options.OptionType.Shape;

/** The usual types of option. */
public final class OptionTypes {

  private static final int MOST = 1_000_000;

  private OptionTypes() {}

  public static OptionType<Boolean> flag() {
    return OptionType.of("", OptionTypes::parseTruth, String::valueOf).shaped(Shape.FLAG);
  }

  public static OptionType<String> text(String placeholder) {
    return OptionType.of(placeholder, text -> text, text -> text);
  }

  public static OptionType<List<String>> list(String placeholder) {
    return text(placeholder).several(Shape.LIST);
  }

  /** Not negative. */
  public static OptionType<Double> number(String placeholder) {
    return OptionType.of(
        placeholder,
        OptionTypes::parseNumber,
        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  public static OptionType<Integer> count(int least) {
    return count(least, MOST);
  }

  public static OptionType<Integer> count(int least, int most) {
    return OptionType.of(
        "N",
        text -> {
          int count = text.matches("\\d{1,9}(\\.0*)?") ? (int) Double.parseDouble(text) : -1;
          if (count < least || count > most) {
            throw OptionType.refusal("a whole number from " + least + " to " + most, text);
          }
          return count;
        },
        String::valueOf);
  }

  public static OptionType<Optional<LocalDate>> day() {
    return OptionType.of("DATE", Instants::parseDay, LocalDate::toString).optional();
  }

  /** An MJD, or NaN for none. */
  public static OptionType<Double> epoch() {
    return new OptionType<>(
        Shape.ONE,
        "DATE",
        Map.of(),
        texts -> Instants.parse(texts.get(0)),
        mjd -> mjd.isNaN() ? List.of() : List.of(Instants.format(mjd)));
  }

  /** A relative path starts from the working folder; {@link Option#resolve} gives it another. */
  public static OptionType<Path> file(String placeholder) {
    return OptionType.of(placeholder, OptionTypes::parsePath, OptionTypes::absolute)
        .shaped(Shape.FILE);
  }

  public static OptionType<List<Path>> files(String placeholder) {
    return file(placeholder).several(Shape.FILES);
  }

  /** Each as NAME=PATH. */
  static OptionType<List<Sources.Named>> namedFiles() {
    return OptionType.of(
            "NAME=PATH",
            OptionTypes::parseNamedFile,
            one -> one.name() + "=" + absolute(one.path()))
        .several(Shape.REPEATED);
  }

  /** Takes a text and its wording for each constant in turn. */
  public static <E extends Enum<E>> OptionType<E> choice(Class<E> type, String... pairs) {
    List<E> constants = List.of(type.getEnumConstants());
    Map<String, String> wordings = new LinkedHashMap<>();
    constants.forEach(one -> wordings.put(pairs[2 * one.ordinal()], pairs[2 * one.ordinal() + 1]));
    Function<E, String> formatter = one -> pairs[2 * one.ordinal()];
    return OptionType.of(
            String.join("|", wordings.keySet()),
            text ->
                constants.stream()
                    .filter(one -> formatter.apply(one).equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(
                        () -> OptionType.refusal(String.join(" or ", wordings.keySet()), text)),
            formatter)
        .offering(Collections.unmodifiableMap(wordings));
  }

  /** Of two values for one key, the later holds. */
  static OptionType<Map<String, String>> assignments() {
    return new OptionType<>(
        Shape.REPEATED,
        "KEY=VALUE",
        Map.of(),
        OptionTypes::parseAssignments,
        values ->
            values.entrySet().stream().map(one -> one.getKey() + "=" + one.getValue()).toList());
  }

  static OptionType<List<List<String>>> groups(String placeholder) {
    return OptionType.<List<String>>of(placeholder, CommaList::items, CommaList::join)
        .several(Shape.REPEATED);
  }

  public static Path parsePath(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a valid path (" + e.getReason() + ").");
    }
  }

  private static Sources.Named parseNamedFile(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2
        || parts[1].isBlank()
        || !parts[0].strip().matches("[\\p{L}\\d_.-]{1,40}")) {
      throw new InputException(
          "Write '"
              + text
              + "' as NAME=PATH, as in hydrology=models/hydl. A name has up to 40 letters, digits,"
              + " and the signs - _ and .");
    }
    return new Sources.Named(parts[0].strip(), parsePath(parts[1].strip()));
  }

  private static String absolute(Path path) {
    Path absolute = path.toAbsolutePath();
    Path normal = absolute.normalize();
    try {
      // Through a symbolic link, ".." leads elsewhere than it seems to.
      boolean same = !Files.exists(absolute) || Files.isSameFile(absolute, normal);
      return (same ? normal : absolute).toString();
    } catch (IOException e) {
      return absolute.toString();
    }
  }

  private static Map<String, String> parseAssignments(List<String> texts) {
    Map<String, String> values = new TreeMap<>();
    for (String text : texts) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw new InputException(
            "Write '" + text + "' as KEY=VALUE. 'geocumul models' lists the keys.");
      }
      values.put(text.substring(0, sign).strip(), text.substring(sign + 1).strip());
    }
    return values;
  }

  private static boolean parseTruth(String text) {
    if (!text.matches("(?i)true|false")) {
      throw OptionType.refusal("true or false", text);
    }
    return Boolean.parseBoolean(text);
  }

  private static double parseNumber(String text) {
    if (!text.matches("(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")
        || Double.isInfinite(Double.parseDouble(text))) {
      throw OptionType.refusal("a number of 0 or more, with a decimal point", text);
    }
    return Double.parseDouble(text);
  }
}
