package org.geocumul.ui.internal.wizard;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.geocumul.ui.internal.form.Field;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.Inputs;
import org.geocumul.ui.internal.widgets.PathInputs;

/** A page of entries bound to the form, which shows the first problem among them. */
abstract class FormPage extends WizardPage {
  final RunWizard wizard;
  final Form form;
  private final Set<Field> fields = EnumSet.noneOf(Field.class);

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
        .filter(problem -> fields.contains(problem.getKey()))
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
        form.get(Field.INPUTS).isBlank()
            ? null
            : problem.map(LegacyActionTools::escapeMnemonics).orElse(null));
    setPageComplete(problem.isEmpty());
  }

  /** Makes this page answer for a field, and returns what stores its text. */
  final Consumer<String> bind(Field field) {
    fields.add(field);
    return text -> {
      form.set(field, text);
      wizard.changed();
    };
  }

  final Text text(Composite grid, Field field, String hint) {
    Text text = Inputs.text(grid, field.label(), form.get(field), bind(field));
    text.setMessage(hint);
    text.setToolTipText(hint);
    return text;
  }

  /** The choices come in pairs: a value, then its wording. */
  final Combo choice(Composite grid, Field field, String... pairs) {
    List<String> all = List.of(pairs);
    List<String> values = IntStream.range(0, pairs.length / 2).mapToObj(i -> pairs[2 * i]).toList();
    return Inputs.choice(
        grid,
        field.label(),
        values,
        value -> all.get(2 * values.indexOf(value) + 1),
        form.get(field),
        bind(field));
  }

  final void check(Composite grid, Field field) {
    Inputs.check(grid, field.label(), form.get(field), bind(field));
  }

  final void file(Composite grid, Field field, String hint) {
    Text text = PathInputs.file(grid, field.label(), form.get(field), bind(field));
    text.setMessage(hint);
    text.setToolTipText(hint);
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
