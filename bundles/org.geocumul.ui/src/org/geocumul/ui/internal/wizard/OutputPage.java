package org.geocumul.ui.internal.wizard;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.options.Option;
import org.geocumul.ui.internal.form.FormReading;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.PathInputs;

/** The analysis's own options, the resources to use and the result folder. */
final class OutputPage extends FormPage {
  /** Whether other pages come before, and the folder is the user's to choose. */
  private final boolean wholeRun;

  OutputPage(RunWizard wizard, boolean wholeRun) {
    super(
        wizard,
        wholeRun ? "Options and Output" : "Options",
        wholeRun
            ? "Choose where to write the result."
            : "The data and the other settings are those of the open result.");
    this.wholeRun = wholeRun;
  }

  @Override
  void fill(Composite grid) {
    if (wholeRun) {
      PathInputs.folder(
          grid,
          FormReading.FOLDER_LABEL,
          form.folder(),
          bind(FormReading.FOLDER_KEY, form::setFolder));
    }
    if (form.takesOneModel()) {
      ownEntries(grid);
    }
    if (wholeRun) {
      heading(grid, Option.Group.RESOURCES.title());
      entries(grid, Option.Group.RESOURCES)
          .keySet()
          .forEach(option -> wide(Controls.hint(grid, option.label() + ": " + option.help())));
    } else {
      wide(
          Controls.hint(
              grid,
              "It is written beside the open result, in the folder "
                  + wizard.reading().folder().getFileName()
                  + "."));
    }
  }

  /** As the last page, it answers for every entry. */
  @Override
  Optional<String> problem() {
    return super.problem().or(() -> wizard.reading().problems().values().stream().findFirst());
  }
}
