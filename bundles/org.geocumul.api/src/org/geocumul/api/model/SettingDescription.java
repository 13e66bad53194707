package org.geocumul.api.model;

import java.util.List;
import java.util.Optional;

/**
 * A setting that a model declares.
 *
 * @param choices the values of a {@link Type#CHOICE}
 * @param minimum the least value of a number, which may be infinite
 */
public record SettingDescription(
    String key,
    String label,
    String description,
    Type type,
    String defaultValue,
    List<String> choices,
    double minimum,
    double maximum) {
  /** The kind of value. */
  public enum Type {
    CHOICE,
    NUMBER,
    INTEGER,
    BOOLEAN,
    TEXT
  }

  public SettingDescription {
    choices = List.copyOf(choices);
  }

  /** What is wrong with a value, if anything. */
  public Optional<String> problemWith(String value) {
    boolean valid =
        switch (type) {
          case CHOICE -> choices.contains(value);
          case NUMBER ->
              value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") && inRange(value);
          case INTEGER -> value.matches("[-+]?\\d{1,9}") && inRange(value);
          case BOOLEAN -> value.equals("true") || value.equals("false");
          case TEXT -> true;
        };
    return valid
        ? Optional.empty()
        : Optional.of("The setting '" + key + "' takes " + expected() + ", not '" + value + "'.");
  }

  /** The valid values, in words. */
  public String expected() {
    String range =
        (Double.isFinite(minimum) ? " from " + minimum : "")
            + (Double.isFinite(maximum) ? " up to " + maximum : "");
    return switch (type) {
      case CHOICE -> String.join(" or ", choices);
      case NUMBER -> "a number" + range;
      case INTEGER -> "a whole number" + range;
      case BOOLEAN -> "true or false";
      case TEXT -> "text";
    };
  }

  private boolean inRange(String value) {
    double number = Double.parseDouble(value);
    return number >= minimum && number <= maximum;
  }
}
