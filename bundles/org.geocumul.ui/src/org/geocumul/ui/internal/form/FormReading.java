package org.geocumul.ui.internal.form;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Request;
import org.geocumul.api.InputException;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.OptionType;
import org.geocumul.options.Options;

/** A form read as a request. A faulty entry is listed, and its default stands in for it. */
public final class FormReading {

  public static final String FOLDER_LABEL = "Result folder";

  /** Stands for the result folder among the keys of the options. */
  public static final String FOLDER_KEY = "out";

  private final Map<String, String> problems = new LinkedHashMap<>();
  private final Request request;
  private Path folder = Path.of("");

  public FormReading(Form form, InstalledModels models) {
    Analysis analysis = form.analysis();
    Options options = Options.DEFAULTS;
    for (Option<?> option : analysis.options()) {
      try {
        options = options.withTexts(option, texts(form, option));
      } catch (OptionException e) {
        refuse(option, e.reason());
      } catch (InputException e) {
        refuse(option, String.valueOf(e.getMessage()));
      }
    }
    request = form.corrections().applyTo(new Request(analysis, options));
    for (OptionException problem : request.problems(models)) {
      analysis.options().stream()
          .filter(option -> option.key().equals(problem.key()))
          .forEach(option -> refuse(option, problem.reason()));
    }
    try {
      folder = outputFolder(form.folder().strip(), request.get(CommonOptions.INPUTS));
    } catch (InputException e) {
      problems.put(FOLDER_KEY, FOLDER_LABEL + ": " + e.getMessage());
    }
  }

  public Request request() {
    return request;
  }

  public Path folder() {
    return folder;
  }

  /** By the key of the option. The request is fit to run only if there is none. */
  public Map<String, String> problems() {
    return Collections.unmodifiableMap(problems);
  }

  private static List<String> texts(Form form, Option<?> option) {
    // In a list of ticks, none ticked must not pass for the default.
    if (form.get(option).isBlank()
        && option.shape() == OptionType.Shape.LIST
        && !Form.initial(option).isEmpty()) {
      throw new InputException("Choose at least one.");
    }
    return form.texts(option).stream()
        .map(text -> option.withPath(text, path -> TypedPaths.existing(path).toString()))
        .toList();
  }

  private static Path outputFolder(String text, List<Path> inputs) {
    if (text.isEmpty()) {
      throw new InputException("Choose where to write the result.");
    }
    Path output = TypedPaths.full(text);
    for (Path part = output; part != null; part = part.getParent()) {
      if (Files.isRegularFile(part)) {
        throw new InputException(part + " is a file, not a folder.");
      }
    }
    if (inputs.contains(output)) {
      throw new InputException("This folder is an input. Choose another.");
    }
    return output;
  }

  private void refuse(Option<?> option, String reason) {
    problems.putIfAbsent(option.key(), option.label() + ": " + reason);
  }
}
