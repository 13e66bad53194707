package org.geocumul.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.store.options.CommaList;
import org.geocumul.store.options.Option;
import org.geocumul.store.options.Options;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Offers a request's options to picocli, and collects what was given, still as text. */
final class RequestOptions {
  private final Map<Option, ArgSpec> specs = new EnumMap<>(Option.class);

  RequestOptions(CommandSpec command, Predicate<Option> wanted, Options defaults) {
    Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    for (Option option : Stream.of(Option.values()).filter(wanted).toList()) {
      String[] help = HelpText.of("option." + option.key()).split(" \\| ", 3);
      if (option == Option.INPUTS) {
        PositionalParamSpec inputs =
            PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .paramLabel(help[1])
                .description(help[2])
                .build();
        command.addPositional(inputs);
        specs.put(option, inputs);
      } else {
        OptionSpec spec =
            spec(
                option,
                help[1],
                help[2].replace("{default}", String.join(",", defaults.get(option))));
        groups
            .computeIfAbsent(
                help[0],
                heading -> ArgGroupSpec.builder().validate(false).heading("%n" + heading + ":%n"))
            .addArg(spec);
        specs.put(option, spec);
      }
    }
    groups.values().forEach(group -> command.addArgGroup(group.build()));
  }

  static Path path(String option, String text) {
    try {
      if (!text.isBlank()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw new InputException(
          option + ": '" + text + "' is not a valid path (" + e.getReason() + ").");
    }
    throw new InputException(option + " has an empty value. Give a path.");
  }

  Options given() {
    Options options = Options.NONE;
    for (Map.Entry<Option, ArgSpec> entry : specs.entrySet()) {
      Option option = entry.getKey();
      List<String> values = values(option, entry.getValue());
      if (values.size() > 1 && option.shape().isSingle()) {
        throw new InputException(option.flag() + " is given twice. Keep one.");
      }
      if (!values.isEmpty()) {
        options = options.with(option, values, Path.of(""));
      }
    }
    return options;
  }

  private static List<String> values(Option option, ArgSpec spec) {
    List<String> texts = spec.originalStringValues();
    return switch (option.shape()) {
      case FLAG -> texts.isEmpty() ? texts : List.of(String.valueOf(spec.<Boolean>getValue()));
      case LIST -> texts.stream().flatMap(text -> CommaList.split(text).stream()).toList();
      default -> texts;
    };
  }

  private static OptionSpec spec(Option option, String label, String description) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.flag()).description(description).order(option.ordinal());
    if (option.shape() == Option.Shape.FLAG) {
      return builder.type(boolean.class).build();
    }
    return builder.type(String[].class).arity("1").paramLabel(label).build();
  }
}
