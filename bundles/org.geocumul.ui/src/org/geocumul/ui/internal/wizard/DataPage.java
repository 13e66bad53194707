package org.geocumul.ui.internal.wizard;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionType;
import org.geocumul.ui.internal.form.Departures;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.PathInputs;
import org.jspecify.annotations.Nullable;

/** The series or solutions, and the catalogues that go with them. */
final class DataPage extends FormPage {
  private @Nullable Text summary;
  private @Nullable Text departures;

  DataPage(RunWizard wizard) {
    super(
        wizard,
        "Data",
        "Add position series or SINEX solutions, one path a line. Formats are recognised by their"
            + " content.");
  }

  @Override
  void fill(Composite grid) {
    entry(grid, CommonOptions.INPUTS);
    entry(grid, CommonOptions.COLUMNS);
    Controls.label(grid, "");
    summary = passage(grid, 4);
    heading(grid, "Catalogues (optional)");
    entries(grid, Option.Group.FILES);
    departures = wide(passage(grid, 3));
  }

  @Override
  void formChanged() {
    if (departures != null) {
      departures.setText(Departures.describe(form, wizard.models().accepted()));
    }
  }

  @Override
  void inventoryChanged() {
    if (summary != null) {
      // The title area has room for two lines only.
      summary.setText(wizard.inventory().failure().orElse(wizard.inventory().summary()));
    }
  }

  @Override
  Optional<String> problem() {
    return super.problem()
        .or(
            () ->
                wizard
                    .inventory()
                    .failure()
                    .map(cause -> "The inputs cannot be read. The cause is given below."));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    finishTyping();
  }

  @Override
  Control entry(Composite grid, Option<?> option) {
    if (!RunWizard.INVENTORIED.contains(option) || option.shape() != OptionType.Shape.FILES) {
      return super.entry(grid, option);
    }
    Consumer<String> store = bind(option);
    Consumer<String> edit =
        value -> {
          // A pasted, dropped or browsed path is whole.
          wizard.setTypingPath(Math.abs(value.length() - form.get(option).length()) == 1);
          store.accept(value);
        };
    Text text =
        PathInputs.list(grid, option.label(), option.isPositional(), form.get(option), edit);
    text.setToolTipText(option.help());
    text.addListener(SWT.FocusOut, event -> finishTyping());
    return text;
  }

  /** Of a fixed height, so that a long text moves no other control. */
  private static Text passage(Composite grid, int lines) {
    Text text = new Text(grid, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setBackground(grid.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
    GridDataFactory.fillDefaults().hint(300, lines * text.getLineHeight()).applyTo(text);
    return text;
  }

  private void finishTyping() {
    wizard.setTypingPath(false);
    wizard.changed();
  }
}
