package org.geocumul.ui.internal.form;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.run.Operation;

/**
 * Keeps the wizard's last entries. All operations share them, but for the result folder.
 * Corrections are not kept: they belong to a result.
 */
public final class FormMemory {
  private static final String SECTION = "wizard";
  private static final String VERSION_KEY = "version";
  private static final String VERSION = "1";
  private static final String MODEL_PREFIX = "model:";

  private final IDialogSettings root;

  public FormMemory(IDialogSettings root) {
    this.root = root;
  }

  /** Entries stored by another version of this format give way to the defaults. */
  public Form recall(Operation operation, List<ModelDescription> models) {
    Form form = new Form(operation);
    form.set(
        Field.OUTPUT,
        Path.of(System.getProperty("user.home"), "geocumul-results", folderName(form)).toString());
    IDialogSettings stored = root.getSection(SECTION);
    if (stored == null || !VERSION.equals(stored.get(VERSION_KEY))) {
      return form;
    }
    for (Field field : Field.values()) {
      String[] lines = stored.getArray(key(field, form));
      if (lines != null) {
        form.set(field, String.join("\n", lines));
      }
    }
    models.forEach(model -> recallSettings(stored, model, form));
    return form;
  }

  public void remember(Form form) {
    IDialogSettings stored = root.getSection(SECTION);
    if (stored == null || !VERSION.equals(stored.get(VERSION_KEY))) {
      stored = root.addNewSection(SECTION);
      stored.put(VERSION_KEY, VERSION);
    }
    for (Field field : Field.values()) {
      // The settings file keeps no line break within a value.
      stored.put(key(field, form), form.get(field).lines().toArray(String[]::new));
    }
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

  private static String key(Field field, Form form) {
    return field == Field.OUTPUT ? field.name() + ":" + folderName(form) : field.name();
  }

  private static String folderName(Form form) {
    return form.comparesModels() ? "compare" : form.operation().command();
  }
}
