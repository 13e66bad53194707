package org.geocumul.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.geocumul.api.InputException;
import org.geocumul.api.Settings;
import org.geocumul.options.OptionType.Shape;

/**
 * All that there is to say of an option. Its key is its name in run.json and, after --, its flag.
 */
public final class Option<T> {

  /** A heading of the command line's help, and a place in the wizard. */
  public enum Group {
    FILES("Files"),
    SELECTION("Selection"),
    MODEL("Model"),
    TRAJECTORY("Sampling and trajectory"),
    FRAMES("Frames"),
    RESOURCES("Resources"),
    /** Declared by an analysis. */
    OWN("This command");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final Builder<T> declared;

  private Option(Builder<T> declared) {
    this.declared = declared;
  }

  /** Starts the declaration of an option that changes the result, in the group {@code OWN}. */
  public static <T> Builder<T> of(String key, String label, OptionType<T> type, T defaultValue) {
    return new Builder<>(key, label, type, defaultValue);
  }

  public String key() {
    return declared.key;
  }

  public String flag() {
    return declared.positional ? type().placeholder() : "--" + key();
  }

  public String label() {
    return declared.label;
  }

  public OptionType<T> type() {
    return declared.type;
  }

  public Shape shape() {
    return type().shape();
  }

  public T defaultValue() {
    return declared.defaultValue;
  }

  public List<String> defaultTexts() {
    return type().formatter().apply(defaultValue());
  }

  public Group group() {
    return declared.group;
  }

  /**
   * Whether it can change a number. Only results that agree in all such options are shown together.
   */
  public boolean changesResult() {
    return declared.changesResult;
  }

  /** Whether a command line gives its values without a flag. */
  public boolean isPositional() {
    return declared.positional;
  }

  /** Whether its texts are ids of covariance models, or else among its type's choices. */
  public boolean namesModels() {
    return declared.namesModels;
  }

  /** Sentences that end with the default. */
  public String help() {
    String usual = shape() == Shape.FLAG ? "" : describe(defaultTexts());
    return declared.help + (usual.isEmpty() ? "" : " Default: " + usual + ".");
  }

  /** A value for a reader. Files go by their names alone, since reports are passed on. */
  public String describe(List<String> texts) {
    if (texts.equals(defaultTexts()) && !declared.defaultMeaning.isEmpty()) {
      return declared.defaultMeaning;
    }
    return switch (shape()) {
      case FLAG -> texts.contains("true") ? "yes" : "no";
      case FILE, FILES -> texts.stream().map(Option::fileName).collect(Collectors.joining(", "));
      case REPEATED ->
          texts.stream()
              .map(text -> withPath(text, Option::fileName))
              .collect(Collectors.joining("; "));
      case ONE, LIST -> String.join(",", texts);
    };
  }

  /**
   * No text stands for the default.
   *
   * @throws OptionException if the value is not valid
   */
  public T parse(List<String> texts) {
    if (texts.isEmpty()) {
      return defaultValue();
    }
    if (texts.size() > 1 && shape().isSingle()) {
      throw new OptionException(this, "It is given twice. Keep one.");
    }
    // Most often a script's unset variable, so it is not taken for "none".
    if (texts.stream().anyMatch(String::isBlank)) {
      throw new OptionException(this, "It has an empty value. Give one, or leave it out.");
    }
    try {
      T value =
          type()
              .parser()
              .apply(shape().namesFiles() ? texts : texts.stream().map(String::strip).toList());
      // Settings has the last word on its values.
      var unused = applyTo(Settings.builder(), value).build();
      return value;
    } catch (InputException e) {
      throw new OptionException(this, String.valueOf(e.getMessage()));
    }
  }

  /** Makes the relative paths among some texts start from a folder. */
  public List<String> resolve(List<String> texts, Path base) {
    try {
      return texts.stream()
          .map(text -> withPath(text, path -> base.resolve(OptionTypes.parsePath(path)).toString()))
          .toList();
    } catch (InputException e) {
      throw new OptionException(this, String.valueOf(e.getMessage()));
    }
  }

  /** The file or folder that a text names, if any. */
  public Optional<String> pathIn(String text) {
    if (declared.namesFilesAfterNames && text.contains("=")) {
      return Optional.of(text.substring(text.indexOf('=') + 1).strip())
          .filter(one -> !one.isEmpty());
    }
    return namesFile(text) ? Optional.of(text) : Optional.empty();
  }

  /** The text with another spelling of its path, if it has one. */
  public String withPath(String text, UnaryOperator<String> spelling) {
    String name = declared.namesFilesAfterNames ? text.substring(0, text.indexOf('=') + 1) : "";
    return pathIn(text).map(path -> name + spelling.apply(path)).orElse(text);
  }

  /** A word that is the default, as "internal" is for the datum, names none. */
  public boolean namesFile(String text) {
    return shape().namesFiles()
        && !text.isBlank()
        && defaultTexts().stream().noneMatch(text::equalsIgnoreCase);
  }

  private static String fileName(String path) {
    return String.valueOf(Path.of(path).getFileName());
  }

  Settings.Builder applyTo(Settings.Builder settings, T value) {
    return declared.setter.apply(settings, value);
  }

  @Override
  public String toString() {
    return key();
  }

  /** A declaration, which its help ends. */
  public static final class Builder<T> {
    private final String key;
    private final String label;
    private final OptionType<T> type;
    private final T defaultValue;
    private String help = "";
    private String defaultMeaning = "";
    private Group group = Group.OWN;
    private boolean changesResult = true;
    private boolean positional;
    private boolean namesModels;
    private boolean namesFilesAfterNames;
    private Consumer<Option<T>> onDeclared = option -> {};
    private BiFunction<Settings.Builder, T, Settings.Builder> setter =
        (settings, value) -> settings;

    private Builder(String key, String label, OptionType<T> type, T defaultValue) {
      this.key = key;
      this.label = label;
      this.type = type;
      this.defaultValue = defaultValue;
    }

    /** Words for a default that does not speak for itself, such as 0 for every core. */
    public Builder<T> byDefault(String meaning) {
      defaultMeaning = meaning;
      return this;
    }

    public Builder<T> changesNoNumber() {
      changesResult = false;
      return this;
    }

    public Builder<T> namingModels() {
      namesModels = true;
      return this;
    }

    Builder<T> listedIn(Group value, List<Option<?>> list) {
      group = value;
      onDeclared = list::add;
      return this;
    }

    /** Its texts are NAME=PATH. */
    Builder<T> namingFilesAfterNames() {
      namesFilesAfterNames = true;
      return this;
    }

    Builder<T> positional() {
      positional = true;
      return this;
    }

    /** How the value reaches the engine. */
    Builder<T> sets(BiFunction<Settings.Builder, T, Settings.Builder> value) {
      setter = value;
      return this;
    }

    public Option<T> help(String sentences) {
      help = sentences;
      Option<T> option = new Option<>(this);
      onDeclared.accept(option);
      return option;
    }
  }
}
