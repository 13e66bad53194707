package org.geocumul.ui.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.options.Option;

/**
 * Keeps the wizard's last entries. All analyses share them, but for the result folder. Corrections
 * are not kept: they belong to a result.
 */
public final class FormMemory {
  private static final String SECTION = "wizard";
  private static final String VERSION_KEY = "version";
  private static final String VERSION = "1";
  private static final String MODEL_PREFIX = "model:";

  private static final String METHOD_KEY = "METHOD";

  /** The entries that format 1 does not name after their options. */
  private static final Map<String, String> OTHER_KEYS =
      Map.of(
          "stations",
          "COORDINATES",
          "psd",
          "POST_SEISMIC",
          "tie",
          "TIES",
          "tie-within",
          "TIE_METRES",
          "set",
          "SHARED_SETTINGS",
          "rank",
          "RANK_NOISE");

  private final IDialogSettings root;

  public FormMemory(IDialogSettings root) {
    this.root = root;
  }

  /** Entries stored by another version of this format give way to the defaults. */
  public Form recall(Analysis analysis, List<ModelDescription> models) {
    Form form = new Form(analysis);
    form.setFolder(
        Path.of(System.getProperty("user.home"), "geocumul-results", folderName(form)).toString());
    IDialogSettings stored = root.getSection(SECTION);
    if (stored == null || !VERSION.equals(stored.get(VERSION_KEY))) {
      return form;
    }
    for (Option<?> option : Analyses.options()) {
      entry(stored, key(option)).ifPresent(text -> form.set(option, text));
    }
    // The menu asks for the first of a topic, and leaves the choice to the user.
    if (analysis.equals(form.alternatives().get(0))) {
      entry(stored, METHOD_KEY).ifPresent(form::choose);
    }
    entry(stored, folderKey(form)).ifPresent(form::setFolder);
    models.forEach(model -> recallSettings(stored, model, form));
    return form;
  }

  public void remember(Form form) {
    IDialogSettings stored = root.getSection(SECTION);
    if (stored == null || !VERSION.equals(stored.get(VERSION_KEY))) {
      stored = root.addNewSection(SECTION);
      stored.put(VERSION_KEY, VERSION);
    }
    for (Option<?> option : Analyses.options()) {
      put(stored, key(option), form.get(option));
    }
    if (form.alternatives().size() > 1) {
      put(stored, METHOD_KEY, form.analysis().names().command());
    }
    put(stored, folderKey(form), form.folder());
    for (String model : form.modelsWithSettings()) {
      IDialogSettings section = stored.addNewSection(MODEL_PREFIX + model);
      form.modelSettings(model).forEach(section::put);
    }
  }

  /** Only what the model still declares: an update may have dropped a setting. */
  private static void recallSettings(IDialogSettings stored, ModelDescription model, Form form) {
    IDialogSettings section = stored.getSection(MODEL_PREFIX + model.id());
    for (SettingDescription setting : model.settings()) {
      String value = section == null ? null : section.get(setting.key());
      if (value != null) {
        form.modelSettings(model.id()).put(setting.key(), value);
      }
    }
  }

  private static Optional<String> entry(IDialogSettings stored, String key) {
    return Optional.ofNullable(stored.getArray(key)).map(lines -> String.join("\n", lines));
  }

  /** The settings file keeps no line break within a value. */
  private static void put(IDialogSettings stored, String key, String text) {
    stored.put(key, text.lines().toArray(String[]::new));
  }

  private static String key(Option<?> option) {
    return OTHER_KEYS.getOrDefault(
        option.key(), option.key().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static String folderKey(Form form) {
    return "OUTPUT:" + folderName(form);
  }

  private static String folderName(Form form) {
    return form.takesOneModel() ? form.analysis().names().command() : "compare";
  }
}
