package org.geocumul.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;

/**
 * The entries of the later pages that change a result and are not at their defaults. They may be
 * remembered from a run on other data, and the wizard can finish without showing them.
 */
public final class Departures {
  private static final int LONGEST_VALUE = 30;

  private Departures() {}

  /** Empty if there are none. */
  public static String describe(Form form, List<ModelDescription> models) {
    List<String> entries = new ArrayList<>();
    for (Option<?> option : form.analysis().options()) {
      boolean hasOwnEntries = option.equals(CommonOptions.SET) && form.takesOneModel();
      boolean matters = option.changesResult() || option.group() == Option.Group.OWN;
      boolean isOnFirstPage =
          option.group() == Option.Group.FILES && !Form.EVENT_OPTIONS.contains(option);
      if (matters && !isOnFirstPage && !hasOwnEntries) {
        add(entries, option.label(), form.get(option), Form.initial(option));
      }
    }
    for (ModelDescription model : models) {
      if (form.takesOneModel() && model.id().equals(form.get(CommonOptions.MODEL))) {
        for (SettingDescription setting : model.settings()) {
          String usual = setting.defaultValue();
          String value = form.modelSettings(model.id()).getOrDefault(setting.key(), usual);
          add(entries, setting.label(), value, usual);
        }
      }
    }
    return entries.isEmpty() ? "" : "Set on the next pages — " + String.join("; ", entries) + ".";
  }

  private static void add(List<String> entries, String label, String typed, String usual) {
    String value = typed.strip();
    if (!value.isEmpty() && !value.equalsIgnoreCase(usual)) {
      entries.add(
          label
              + ": "
              + (value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value));
    }
  }
}
