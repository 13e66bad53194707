package org.geocumul.ui.internal.form;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.options.CommaList;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionType;
import org.geocumul.options.Options;

/** The wizard's entries as they were typed, valid or not: one text for each option. */
public final class Form {

  /** The entry for the stations that leaves none out. */
  public static final String EVERY_STATION = "*";

  /** The options that share a page of their own, whatever their groups. */
  public static final List<Option<?>> EVENT_OPTIONS =
      List.of(
          CommonOptions.AUTO,
          CommonOptions.EARTHQUAKES,
          CommonOptions.RELAXATION,
          CommonOptions.ACCELERATION,
          CommonOptions.SUBTRACT,
          CommonOptions.REGRESSOR);

  private Analysis analysis;
  private final Map<Option<?>, String> entries = new HashMap<>();
  private final Map<String, Map<String, String>> modelSettings = new TreeMap<>();
  private Corrections corrections = Corrections.NONE;
  private String folder = "";

  public Form(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The form that reads back as this request. */
  public static Form of(Request request, Path folder) {
    return of(request.analysis(), request, folder);
  }

  /** The form for another analysis on the same data. */
  public static Form of(Analysis analysis, Request request, Path folder) {
    Form form = new Form(analysis);
    form.take(request.analysis().options(), request.options());
    if (request.analysis().options().contains(CommonOptions.MODEL)) {
      form.modelSettings(request.get(CommonOptions.MODEL)).putAll(request.get(CommonOptions.SET));
      if (form.takesOneModel()) {
        // They must not be remembered as those of a comparison.
        form.entries.remove(CommonOptions.SET);
      }
    }
    form.corrections = Corrections.of(request);
    form.folder = folder.toString();
    return form;
  }

  /** Fills the entries of some options. Corrections have none. */
  public void take(List<Option<?>> some, Options values) {
    some.stream()
        .filter(option -> !Corrections.OPTIONS.contains(option))
        .forEach(option -> entries.put(option, entry(option, values.texts(option))));
  }

  public Analysis analysis() {
    return analysis;
  }

  /** The analyses among which the wizard lets the user choose. */
  public List<Analysis> alternatives() {
    return Analyses.of(analysis.topic());
  }

  public void choose(String command) {
    alternatives().stream()
        .filter(one -> one.names().command().equals(command))
        .forEach(one -> analysis = one);
  }

  /** If so, it has an entry for each of that model's settings; if not, one for all models'. */
  public boolean takesOneModel() {
    return analysis.options().contains(CommonOptions.MODEL);
  }

  public String get(Option<?> option) {
    return entries.getOrDefault(option, initial(option));
  }

  /** Other inputs start again from all their stations, lest an old choice drop some unseen. */
  public void set(Option<?> option, String text) {
    if (option.equals(CommonOptions.INPUTS) && !text.strip().equals(get(option).strip())) {
      entries.remove(CommonOptions.ONLY);
    }
    entries.put(option, text);
  }

  /** An entry as a command line would give it. */
  List<String> texts(Option<?> option) {
    String text = get(option).strip();
    if (option.equals(CommonOptions.SET) && takesOneModel()) {
      return CommonOptions.SET.type().formatter().apply(modelSettings(get(CommonOptions.MODEL)));
    }
    if (text.isEmpty() || text.equals(initial(option))) {
      return List.of();
    }
    return switch (shape(option)) {
      case FILES -> parts(text, "\\R");
      case REPEATED -> parts(text, ";");
      case LIST -> CommaList.items(text);
      case ONE, FLAG, FILE -> List.of(text);
    };
  }

  /** The values typed for one model's settings: a live map. */
  public Map<String, String> modelSettings(String model) {
    return modelSettings.computeIfAbsent(model, id -> new TreeMap<>());
  }

  Set<String> modelsWithSettings() {
    return modelSettings.keySet();
  }

  public Corrections corrections() {
    return corrections;
  }

  public void setCorrections(Corrections value) {
    corrections = value;
  }

  /** Where the result goes. */
  public String folder() {
    return folder;
  }

  public void setFolder(String text) {
    folder = text;
  }

  /** How several values are typed in one entry, where the option's help does not show it. */
  public static String separatorHint(Option<?> option) {
    String one = option.type().placeholder();
    return option.shape() == OptionType.Shape.REPEATED
        ? " Write " + entry(option, List.of(one, one)) + "."
        : "";
  }

  static String initial(Option<?> option) {
    return entry(option, option.defaultTexts());
  }

  private static String entry(Option<?> option, List<String> texts) {
    if (option.equals(CommonOptions.ONLY) && texts.isEmpty()) {
      return EVERY_STATION;
    }
    return switch (shape(option)) {
      case FILES, FILE ->
          texts.stream().filter(option::namesFile).collect(Collectors.joining("\n"));
      case REPEATED -> String.join("; ", texts);
      case LIST -> CommaList.join(texts);
      case ONE, FLAG -> String.join("", texts);
    };
  }

  /** Settings are typed with commas between them. */
  private static OptionType.Shape shape(Option<?> option) {
    return option.equals(CommonOptions.SET) ? OptionType.Shape.LIST : option.shape();
  }

  private static List<String> parts(String text, String separator) {
    return Stream.of(text.split(separator))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
