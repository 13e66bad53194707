package org.geocumul.store.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;

/** A request, or part of one, as text. Files are absolute. */
public record Options(Map<Option, List<String>> values) {
  public static final Options NONE = new Options(Map.of());

  public Options {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Every option that applies to the request's operation, defaults included. */
  public static Options of(Request request) {
    Map<Option, List<String>> values = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      if (option.appliesTo(request.operation())) {
        values.put(option, RequestFormatter.format(option, request));
      }
    }
    return new Options(values);
  }

  public static Options defaults(Operation operation) {
    return of(
        Request.of(operation, Sources.of(List.of()), Selection.ALL, Settings.builder().build()));
  }

  /** Empty if the option is not given. */
  public List<String> get(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Sets an option whose relative paths start from {@code base}. */
  public Options with(Option option, List<String> given, Path base) {
    Map<Option, List<String>> changed = new HashMap<>(values);
    changed.put(option, given.stream().map(value -> checked(option, value, base)).toList());
    return new Options(changed);
  }

  /**
   * Takes each option that {@code later} has from there. Model settings are merged key by key,
   * unless the model changes.
   */
  public Options overriddenBy(Options later) {
    Map<Option, List<String>> merged = new HashMap<>(values);
    merged.putAll(later.values);
    boolean sameModels =
        Stream.of(Option.MODEL, Option.MODELS)
            .allMatch(
                option -> later.get(option).isEmpty() || later.get(option).equals(get(option)));
    List<String> modelSettings = new ArrayList<>(sameModels ? get(Option.SET) : List.of());
    modelSettings.addAll(later.get(Option.SET));
    merged.put(Option.SET, modelSettings);
    return new Options(merged);
  }

  /**
   * Completes these options with the defaults, and ignores those of other operations.
   *
   * @throws InputException naming the option, if a value is not valid
   */
  public Request toRequest(Operation operation) {
    return new RequestParser(this, operation).request();
  }

  /** The command line of a request, without the options that are at their defaults. */
  public static List<String> arguments(Request request, Path folder) {
    Options given = of(request);
    Options defaults = defaults(request.operation());
    List<String> arguments = new ArrayList<>(List.of(request.operation().command()));
    given.values.forEach(
        (option, values) -> {
          // The default model may change from one version to the next.
          if (option == Option.MODEL
              || option == Option.MODELS
              || !values.equals(defaults.get(option))) {
            arguments.addAll(arguments(option, values));
          }
        });
    arguments.addAll(List.of("--out", folder.toAbsolutePath().toString()));
    return List.copyOf(arguments);
  }

  private static List<String> arguments(Option option, List<String> values) {
    if (option == Option.INPUTS) {
      return values;
    }
    return switch (option.shape()) {
      case FLAG -> List.of(option.flag());
      case LIST -> List.of(option.flag(), CommaList.join(values));
      default -> values.stream().flatMap(value -> Stream.of(option.flag(), value)).toList();
    };
  }

  /** An empty value is most often a script's unset variable, so it is not taken for "none". */
  private static String checked(Option option, String value, Path base) {
    String name = option == Option.INPUTS ? "INPUT" : option.flag();
    if (value.isBlank()) {
      throw new InputException(name + " has an empty value. Give one, or leave it out.");
    }
    try {
      return option.namesFile(value) ? RequestFormatter.path(base.resolve(value)) : value.strip();
    } catch (InvalidPathException e) {
      throw new InputException(
          name + ": '" + value + "' is not a valid path (" + e.getReason() + ").");
    }
  }
}
