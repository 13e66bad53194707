package org.geocumul.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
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
import org.geocumul.ui.internal.widgets.RecordTable;

/** The models to compare, and how to score them. */
final class ComparisonPage extends FormPage {
  ComparisonPage(RunWizard wizard) {
    super(
        wizard,
        "Models to Compare",
        "Choose the models and the test. The first model that you tick is the baseline.");
  }

  @Override
  void fill(Composite grid) {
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
                Column.text("Role", id -> chosen.indexOf(id) == 0 ? "baseline" : ""),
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
