package org.geocumul.options;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Settings;
import org.jspecify.annotations.Nullable;

/** Valid values of options. One that was not given has its default. Files are absolute. */
public final class Options {

  public static final Options DEFAULTS = new Options(Map.of());

  /** Each as its type writes it, so that equal values have equal texts. No default is held. */
  private final Map<Option<?>, List<String>> texts;

  private Options(Map<Option<?>, List<String>> texts) {
    this.texts = texts;
  }

  public <T> T get(Option<T> option) {
    return option.parse(texts.getOrDefault(option, List.of()));
  }

  public List<String> texts(Option<?> option) {
    return texts.getOrDefault(option, option.defaultTexts());
  }

  public boolean isDefault(Option<?> option) {
    return !texts.containsKey(option);
  }

  public String describe(Option<?> option) {
    return option.describe(texts(option));
  }

  /**
   * Sets an option.
   *
   * @throws OptionException if the value is not valid
   */
  public <T> Options with(Option<T> option, T value) {
    return withTexts(option, option.type().formatter().apply(value));
  }

  /**
   * Sets an option as a user spelt it.
   *
   * @throws OptionException if the value is not valid
   */
  public <T> Options withTexts(Option<T> option, List<String> given) {
    Map<Option<?>, List<String>> changed = new HashMap<>(texts);
    changed.put(option, option.type().formatter().apply(option.parse(given)));
    changed.remove(option, option.defaultTexts());
    return new Options(changed);
  }

  /** Sets several options as a user spelt them. */
  public Options withAll(Map<Option<?>, List<String>> given) {
    Options next = this;
    for (Map.Entry<Option<?>, List<String>> entry : given.entrySet()) {
      next = next.withTexts(entry.getKey(), entry.getValue());
    }
    return next;
  }

  /** These values, with some options as others have them. */
  public Options taking(List<Option<?>> options, Options from) {
    return withAll(options.stream().collect(Collectors.toMap(option -> option, from::texts)));
  }

  /** Every file or folder that a value names. */
  public List<Path> files() {
    return texts.keySet().stream()
        .flatMap(option -> texts(option).stream().flatMap(text -> option.pathIn(text).stream()))
        .sorted()
        .map(Path::of)
        .toList();
  }

  /** What the engine is told. */
  public Settings settings() {
    Settings.Builder settings = Settings.builder();
    texts.keySet().forEach(option -> apply(option, settings));
    return settings.build();
  }

  /** An option's part of a command line. The default model is spelt out, since it may change. */
  public List<String> arguments(Option<?> option) {
    List<String> values = texts(option);
    if (option.isPositional()) {
      return values;
    }
    if (isDefault(option) && !option.namesModels()) {
      return List.of();
    }
    return switch (option.shape()) {
      case FLAG -> List.of(option.flag() + (values.contains("true") ? "" : "=false"));
      case LIST -> List.of(option.flag(), CommaList.join(values));
      default -> values.stream().flatMap(value -> Stream.of(option.flag(), value)).toList();
    };
  }

  private <T> void apply(Option<T> option, Settings.Builder settings) {
    option.applyTo(settings, get(option));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && texts.equals(options.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
