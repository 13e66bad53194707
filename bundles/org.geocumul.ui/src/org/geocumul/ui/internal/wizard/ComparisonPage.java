package org.geocumul.ui.internal.wizard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.options.CommaList;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Column;
import org.geocumul.ui.internal.widgets.RecordTable;

/** The models to compare, and how to score them. */
final class ComparisonPage extends FormPage {
  private final Option<?> compared;

  /** {@code compared} is the option that lists the models. */
  ComparisonPage(RunWizard wizard, Option<?> compared) {
    super(
        wizard,
        "Models to Compare",
        "Choose the models and the test. The first model that you tick is the baseline.");
    this.compared = compared;
  }

  @Override
  void fill(Composite grid) {
    Consumer<String> store = bind(compared);
    ownEntries(grid);
    comparedModels(grid, store);
    entry(grid, CommonOptions.SET);
    if (wizard.asksForData()) {
      entries(grid, Option.Group.MODEL);
    }
    ModelPage.showRefused(grid, wizard.models());
  }

  private void comparedModels(Composite grid, Consumer<String> store) {
    Map<String, String> labels = new LinkedHashMap<>();
    wizard.models().accepted().forEach(model -> labels.put(model.id(), model.label()));
    labels.putAll(compared.type().choices());
    List<String> chosen = new ArrayList<>(CommaList.items(form.get(compared)));
    RecordTable<String> table =
        new RecordTable<>(
            grid,
            SWT.CHECK,
            List.of(
                Column.text("Model", id -> id),
                Column.text("Role", id -> chosen.indexOf(id) == 0 ? "baseline" : ""),
                Column.text("Description", id -> labels.getOrDefault(id, "Not installed"))));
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
    table.setRows(Stream.concat(chosen.stream(), labels.keySet().stream()).distinct().toList());
  }
}
