package org.geocumul.ui.internal.wizard;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.Inputs;

/** The covariance model, with entries made from its declaration. */
final class ModelPage extends FormPage {
  ModelPage(RunWizard wizard) {
    super(
        wizard,
        "Covariance Model",
        "Choose how the noise is correlated in time and between stations.");
  }

  @Override
  void fill(Composite grid) {
    InstalledModels models = wizard.models();
    Combo combo =
        Inputs.choice(
            grid,
            CommonOptions.MODEL.label(),
            Inputs.worded(models.ids(), id -> id + " – " + models.find(id).orElseThrow().label()),
            form.get(CommonOptions.MODEL),
            bind(CommonOptions.MODEL));
    ScrolledComposite scroller = new ScrolledComposite(grid, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(300, 200).applyTo(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit(scroller));
    combo.addListener(SWT.Selection, event -> showModel(scroller));
    showModel(scroller);
    var unused = bind(CommonOptions.SET);
    entries(grid, Option.Group.MODEL);
    showRefused(grid, models);
  }

  static void showRefused(Composite grid, InstalledModels models) {
    if (!models.refused().isEmpty()) {
      heading(grid, "Installed, but refused");
      Text reasons = new Text(grid, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
      reasons.setText(String.join("\n", models.refused()));
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .hint(300, 3 * reasons.getLineHeight())
          .applyTo(reasons);
    }
  }

  private void showModel(ScrolledComposite scroller) {
    Stream.of(scroller.getChildren()).forEach(Control::dispose);
    Composite details = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(details);
    wizard
        .models()
        .find(form.get(CommonOptions.MODEL))
        .ifPresent(model -> describe(details, model));
    scroller.setContent(details);
    fit(scroller);
  }

  private void describe(Composite details, ModelDescription model) {
    wide(Controls.note(details, model.description().strip().replaceAll("\\s+", " ")));
    wide(Controls.note(details, "From the plug-in " + model.bundle() + "."));
    if (!model.settings().isEmpty()) {
      heading(details, "Settings");
    }
    Map<String, String> given = form.modelSettings(model.id());
    for (SettingDescription setting : model.settings()) {
      // Only departures from the defaults are kept, so that a model's new default takes effect.
      Consumer<String> store =
          text -> {
            given.put(setting.key(), text.strip());
            given.remove(setting.key(), setting.defaultValue());
            wizard.changed();
          };
      settingEntry(
              details, setting, given.getOrDefault(setting.key(), setting.defaultValue()), store)
          .setToolTipText(setting.key() + ": " + setting.expected());
      if (!setting.description().isBlank()) {
        Controls.label(details, "");
        Controls.hint(details, setting.description().strip().replaceAll("\\s+", " "));
      }
    }
  }

  private static Control settingEntry(
      Composite grid, SettingDescription setting, String value, Consumer<String> store) {
    return switch (setting.type()) {
      case CHOICE ->
          Inputs.choice(
              grid,
              setting.label(),
              Inputs.worded(setting.choices(), UnaryOperator.identity()),
              value,
              store);
      case BOOLEAN -> Inputs.check(grid, setting.label(), value, store);
      case NUMBER, INTEGER, TEXT -> Inputs.text(grid, setting.label(), value, store);
    };
  }

  private static void fit(ScrolledComposite scroller) {
    int width = scroller.getClientArea().width;
    if (scroller.getContent() != null && width > 0) {
      scroller.setMinHeight(scroller.getContent().computeSize(width, SWT.DEFAULT).y);
    }
  }
}
