package org.geocumul.cli.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.InputException;
import org.geocumul.options.CommaList;
import org.geocumul.options.Option;
import org.geocumul.options.OptionType;
import org.geocumul.options.OptionTypes;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Offers options to picocli, and collects what was given, still as text. */
final class RequestOptions {

  private final Map<Option<?>, ArgSpec> specs = new LinkedHashMap<>();

  RequestOptions(CommandSpec command, List<Option<?>> options) {
    Map<Option.Group, ArgGroupSpec.Builder> groups = new EnumMap<>(Option.Group.class);
    for (Option<?> option : options) {
      if (option.isPositional()) {
        PositionalParamSpec spec =
            PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .paramLabel(option.type().placeholder())
                .description(help(option))
                .build();
        command.addPositional(spec);
        specs.put(option, spec);
      } else {
        OptionSpec spec = spec(option, options.indexOf(option));
        groups
            .computeIfAbsent(
                option.group(),
                group ->
                    ArgGroupSpec.builder().validate(false).heading("%n" + group.title() + ":%n"))
            .addArg(spec);
        specs.put(option, spec);
      }
    }
    groups.values().forEach(group -> command.addArgGroup(group.build()));
  }

  static Path path(String option, String text) {
    if (text.isBlank()) {
      throw new InputException(option + " has an empty value. Give a path.");
    }
    try {
      return OptionTypes.parsePath(text);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage());
    }
  }

  Map<Option<?>, List<String>> given() {
    Map<Option<?>, List<String>> given = new LinkedHashMap<>();
    specs.forEach((option, spec) -> given.put(option, texts(option, spec)));
    given.values().removeIf(List::isEmpty);
    return given;
  }

  private static List<String> texts(Option<?> option, ArgSpec spec) {
    List<String> texts = spec.originalStringValues();
    return switch (option.shape()) {
      case FLAG -> texts.isEmpty() ? texts : List.of(String.valueOf(spec.<Boolean>getValue()));
      case LIST -> texts.stream().flatMap(text -> CommaList.split(text).stream()).toList();
      default -> texts;
    };
  }

  private static OptionSpec spec(Option<?> option, int order) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.flag()).description(help(option)).order(order);
    if (option.shape() == OptionType.Shape.FLAG) {
      return builder.type(boolean.class).build();
    }
    return builder.type(String[].class).arity("1").paramLabel(option.type().placeholder()).build();
  }

  /** Picocli takes it for a format. */
  private static String help(Option<?> option) {
    boolean repeats =
        !option.shape().isSingle()
            && option.shape() != OptionType.Shape.LIST
            && !option.isPositional();
    return option.help().replace("%", "%%") + (repeats ? " Repeatable." : "");
  }
}
