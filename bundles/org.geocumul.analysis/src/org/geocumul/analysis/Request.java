package org.geocumul.analysis;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.Options;

/** All that is needed to repeat a run. */
public record Request(Analysis analysis, Options options) {

  public String command() {
    return analysis.names().command();
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public <T> Request with(Option<T> option, T value) {
    return new Request(analysis, options.with(option, value));
  }

  /**
   * The request of an analysis on the same data: with the options that it takes, some of them
   * replaced as a user spelt them. Model settings are merged key by key, unless other models are
   * named.
   */
  public Request repeatedAs(Analysis other, Map<Option<?>, List<String>> given) {
    Options next = Options.DEFAULTS.taking(other.options(), options).withAll(given);
    boolean sameModels =
        given.keySet().stream()
            .filter(Option::namesModels)
            .allMatch(
                option ->
                    analysis.options().contains(option)
                        && next.texts(option).equals(options.texts(option)));
    List<String> modelSettings =
        new ArrayList<>(sameModels ? options.texts(CommonOptions.SET) : List.of());
    modelSettings.addAll(given.getOrDefault(CommonOptions.SET, List.of()));
    return new Request(other, next.withTexts(CommonOptions.SET, modelSettings));
  }

  /** What is wrong with it that can be told without any data. */
  public List<OptionException> problems(InstalledModels models) {
    List<OptionException> problems = new ArrayList<>();
    if (options.isDefault(CommonOptions.INPUTS)) {
      problems.add(
          new OptionException(
              CommonOptions.INPUTS,
              "There is no input. Give the files or folders that hold the series or solutions."));
    }
    LocalDate from = get(CommonOptions.FROM).orElse(LocalDate.MIN);
    LocalDate to = get(CommonOptions.TO).orElse(LocalDate.MAX);
    if (to.isBefore(from)) {
      problems.add(
          new OptionException(
              CommonOptions.TO, to + " is before the first day, " + from + ". Swap them."));
    }
    try {
      analysis.check(options, models);
    } catch (OptionException e) {
      problems.add(e);
    }
    return problems;
  }

  /** The command line that repeats it, command first, without the options at their defaults. */
  public List<String> arguments(Path folder) {
    List<String> arguments = new ArrayList<>(List.of(command()));
    analysis.options().forEach(option -> arguments.addAll(options.arguments(option)));
    arguments.addAll(List.of("--out", folder.toAbsolutePath().toString()));
    return List.copyOf(arguments);
  }
}
