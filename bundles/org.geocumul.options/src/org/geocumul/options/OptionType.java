package org.geocumul.options;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geocumul.api.InputException;

/**
 * How an option's value is read from text and written back.
 *
 * @param placeholder what stands for the value in a synopsis
 * @param choices the texts to offer, in order, each with its wording
 * @param parser from one text or more; refuses with an {@link InputException}
 */
public record OptionType<T>(
    Shape shape,
    String placeholder,
    Map<String, String> choices,
    Function<List<String>, T> parser,
    Function<T, List<String>> formatter) {

  /** How many texts a value takes, and how a command line gives them. */
  public enum Shape {
    ONE,
    FLAG,
    FILE,
    /** Several, in one {@link CommaList}. */
    LIST,
    /** Several, by repeating the option. */
    REPEATED,
    FILES;

    public boolean isSingle() {
      return this == ONE || this == FLAG || this == FILE;
    }

    public boolean namesFiles() {
      return this == FILE || this == FILES;
    }
  }

  /** A value of one text. */
  public static <T> OptionType<T> of(
      String placeholder, Function<String, T> parser, Function<T, String> formatter) {
    return new OptionType<>(
        Shape.ONE,
        placeholder,
        Map.of(),
        texts -> parser.apply(texts.get(0)),
        value -> List.of(formatter.apply(value)));
  }

  /** Any number of this type's values. */
  public OptionType<List<T>> several(Shape how) {
    return new OptionType<>(
        how,
        placeholder,
        choices,
        texts -> texts.stream().map(text -> parser.apply(List.of(text))).toList(),
        values -> values.stream().flatMap(value -> formatter.apply(value).stream()).toList());
  }

  public OptionType<Optional<T>> optional() {
    return new OptionType<>(
        shape,
        placeholder,
        choices,
        parser.andThen(Optional::of),
        value -> value.map(formatter).orElse(List.of()));
  }

  /** Refuses a value that fails a test, and says what is wanted: "a number from 1 to 9". */
  public OptionType<T> where(Predicate<T> test, String wanted) {
    return new OptionType<>(
        shape,
        placeholder,
        choices,
        texts -> {
          T value = parser.apply(texts);
          if (!test.test(value)) {
            throw refusal(wanted, String.join(",", texts));
          }
          return value;
        },
        formatter);
  }

  /** Takes a word for a value that the type cannot spell, such as "off". */
  public OptionType<T> or(String word, T meaning) {
    return new OptionType<>(
        shape,
        word + "|" + placeholder,
        choices,
        texts -> texts.get(0).equalsIgnoreCase(word) ? meaning : parser.apply(texts),
        value -> meaning.equals(value) ? List.of(word) : formatter.apply(value));
  }

  public OptionType<T> offering(Map<String, String> wordings) {
    return new OptionType<>(shape, placeholder, wordings, parser, formatter);
  }

  OptionType<T> shaped(Shape how) {
    return new OptionType<>(how, placeholder, choices, parser, formatter);
  }

  static InputException refusal(String wanted, String text) {
    return new InputException("Give " + wanted + ", not '" + text + "'.");
  }
}
