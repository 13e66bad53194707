package org.geocumul.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Operation;
import org.geocumul.store.options.CommaList;
import org.geocumul.ui.internal.form.Entries;
import org.geocumul.ui.internal.form.Field;
import org.geocumul.ui.internal.widgets.Column;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.PathInputs;
import org.geocumul.ui.internal.widgets.RecordTable;

/** The operation's own options, the resources to use and the result folder. */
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
      PathInputs.folder(grid, Field.OUTPUT.label(), form.get(Field.OUTPUT), bind(Field.OUTPUT));
    }
    options(grid);
    if (wholeRun) {
      heading(grid, "Resources");
      text(grid, Field.THREADS, "0 for every core");
      text(grid, Field.NEIGHBOURHOOD, "Stations solved together; 0 for the exact solution");
      wide(
          Controls.note(
              grid,
              "A neighbourhood of 0 gives the exact solution; N solves"
                  + " groups of N stations apart, for networks too large for that."));
    } else {
      wide(
          Controls.hint(
              grid,
              "It is written beside the open result, in the folder "
                  + wizard.reading().folder().getFileName()
                  + "."));
    }
  }

  /** As the last page, it answers for every field. */
  @Override
  Optional<String> problem() {
    return super.problem().or(() -> wizard.reading().problems().values().stream().findFirst());
  }

  private void options(Composite grid) {
    switch (form.operation()) {
      case CROSSVALIDATE, SHORTSERIES -> comparison(grid);
      case VARIOGRAM -> {
        text(grid, Field.CLASSES, "How many classes of distance between stations");
        text(grid, Field.RESAMPLES, "For the 95% intervals");
        check(grid, Field.DENSITY_WEIGHTS);
      }
      case OFFSETS ->
          text(
              grid, Field.FALSE_ALARM, "The chance that a station without a step gets a candidate");
      case PREDICT -> text(grid, Field.UNTIL, "A date; empty for a year after the data");
      case NOISE -> check(grid, Field.RANK_NOISE);
      case CUMULATE, SPECTRUM -> {}
    }
  }

  private void comparison(Composite grid) {
    Combo method =
        choice(
            grid,
            Field.METHOD,
            Operation.CROSSVALIDATE.command(),
            "Cross-validation: predict years that were removed",
            Operation.SHORTSERIES.command(),
            "Short series: recover the velocity of a station cut short");
    Text years = text(grid, Field.YEARS, "0 for every eligible year");
    Text weeks = text(grid, Field.WEEKS, "The length to which a station is cut");
    Text windows = text(grid, Field.WINDOWS, "0 for every window");
    Runnable enable =
        () -> {
          years.setEnabled(form.operation() == Operation.CROSSVALIDATE);
          weeks.setEnabled(!years.getEnabled());
          windows.setEnabled(!years.getEnabled());
        };
    enable.run();
    method.addListener(SWT.Selection, event -> enable.run());
    check(grid, Field.KEEP_NOISE);
    comparedModels(grid);
    text(grid, Field.SHARED_SETTINGS, "KEY=VALUE,KEY=VALUE for the models that have them");
    ModelPage.showRefused(grid, wizard.models());
  }

  private void comparedModels(Composite grid) {
    Models models = wizard.models();
    Consumer<String> store = bind(Field.MODELS);
    List<String> chosen = new ArrayList<>(Entries.list(form.get(Field.MODELS)));
    RecordTable<String> table =
        new RecordTable<>(
            grid,
            SWT.CHECK,
            List.of(
                Column.text("Model", id -> id),
                Column.<String>text("Role", id -> chosen.indexOf(id) == 0 ? "baseline" : "")
                    .explained("The first model that you tick is the baseline"),
                Column.text("Description", models::label)));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(520, 170)
        .applyTo(table.control());
    table.bindChecks(
        chosen::contains,
        (id, ticked) -> {
          chosen.remove(id);
          if (ticked) {
            chosen.add(id);
          }
          table.refresh();
          store.accept(CommaList.join(chosen));
        });
    table.setRows(
        Stream.of(chosen, models.ids(), List.of(Comparison.COMMON_MODE))
            .flatMap(List::stream)
            .distinct()
            .toList());
  }
}
