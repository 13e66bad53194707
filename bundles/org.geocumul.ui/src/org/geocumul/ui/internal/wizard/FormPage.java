package org.geocumul.ui.internal.wizard;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.Inputs;
import org.geocumul.ui.internal.widgets.PathInputs;

/** A page of entries bound to the form, which shows the first problem among them. */
abstract class FormPage extends WizardPage {
  final RunWizard wizard;
  final Form form;
  private final Set<String> keys = new HashSet<>();

  FormPage(RunWizard wizard, String title, String description) {
    super(title, title, null);
    setDescription(description);
    this.wizard = wizard;
    form = wizard.form();
  }

  /** Fills a grid of two columns. */
  abstract void fill(Composite grid);

  void inventoryChanged() {}

  void formChanged() {}

  Optional<String> problem() {
    return wizard.reading().problems().entrySet().stream()
        .filter(problem -> keys.contains(problem.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  @Override
  public final void createControl(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).spacing(8, 6).applyTo(grid);
    fill(grid);
    setControl(grid);
    inventoryChanged();
    validate();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // The dialog gives the focus to a button after this call.
      Control page = getControl();
      page.getDisplay()
          .asyncExec(
              () ->
                  Optional.of(page)
                      .filter(control -> !control.isDisposed())
                      .ifPresent(Control::setFocus));
    }
  }

  final void validate() {
    formChanged();
    Optional<String> problem = problem();
    // An empty wizard opens with its prompt, not with an error.
    setErrorMessage(
        form.get(CommonOptions.INPUTS).isBlank()
            ? null
            : problem.map(LegacyActionTools::escapeMnemonics).orElse(null));
    setPageComplete(problem.isEmpty());
  }

  /** Makes this page answer for an entry, and returns what stores its text. */
  final Consumer<String> bind(String key, Consumer<String> store) {
    keys.add(key);
    return store.andThen(text -> wizard.changed());
  }

  final Consumer<String> bind(Option<?> option) {
    return bind(option.key(), text -> form.set(option, text));
  }

  /** Keeps an option from the pages that are filled earlier. */
  final void claim(Option<?> option) {
    keys.add(option.key());
  }

  final boolean answersFor(Option<?> option) {
    return keys.contains(option.key());
  }

  /** An entry for each option of a group that no page has yet. */
  final Map<Option<?>, Control> entries(Composite grid, Option.Group group) {
    Map<Option<?>, Control> entries = new LinkedHashMap<>();
    form.alternatives().stream()
        .flatMap(analysis -> analysis.options().stream())
        .filter(option -> option.group() == group && !wizard.hasEntry(option))
        .forEachOrdered(option -> entries.put(option, entry(grid, option)));
    return entries;
  }

  /** The analysis's own options, under the choice of the analysis if there is one to make. */
  final void ownEntries(Composite grid) {
    if (form.alternatives().size() == 1) {
      entries(grid, Option.Group.OWN);
      return;
    }
    Map<String, String> methods = new LinkedHashMap<>();
    form.alternatives().forEach(one -> methods.put(one.names().command(), one.names().outcome()));
    Combo method =
        Inputs.choice(grid, "Method", methods, form.analysis().names().command(), form::choose);
    Controls.label(grid, "");
    Label purpose = Controls.hint(grid, "");
    Map<Option<?>, Control> entries = entries(grid, Option.Group.OWN);
    Runnable enable =
        () -> {
          Controls.setText(purpose, form.analysis().names().purpose());
          entries.forEach(
              (option, entry) -> entry.setEnabled(form.analysis().options().contains(option)));
        };
    enable.run();
    method.addListener(
        SWT.Selection,
        event -> {
          enable.run();
          wizard.changed();
        });
  }

  /** Of the kind that the option's type calls for. */
  Control entry(Composite grid, Option<?> option) {
    String label = option.label();
    String value = form.get(option);
    Consumer<String> store = bind(option);
    Control entry =
        switch (option.shape()) {
          case FLAG -> Inputs.check(grid, label, value, store);
          case FILE -> PathInputs.file(grid, label, value, store);
          case FILES ->
              PathInputs.list(grid, label, option.equals(CommonOptions.SUBTRACT), value, store);
          case ONE, LIST, REPEATED ->
              option.type().choices().isEmpty()
                  ? Inputs.text(grid, label, value, store)
                  : Inputs.choice(grid, label, option.type().choices(), value, store);
        };
    String help = option.help() + Form.separatorHint(option);
    entry.setToolTipText(help);
    if (entry instanceof Text text) {
      text.setMessage(help);
    }
    return entry;
  }

  static void heading(Composite grid, String text) {
    Label label = Controls.label(grid, text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults()
        .span(2, 1)
        .indent(0, grid.getChildren().length > 1 ? 8 : 0)
        .applyTo(label);
  }

  static <C extends Control> C wide(C control) {
    ((GridData) control.getLayoutData()).horizontalSpan = 2;
    return control;
  }
}
