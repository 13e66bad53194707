package org.geocumul.ui.internal.wizard;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.geocumul.analysis.solution.DataTables;
import org.geocumul.api.run.StationSpan;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.form.StationChoice;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.Inputs;
import org.geocumul.ui.internal.widgets.RecordTable;

/** The stations with their spans, and the period to use. */
@SuppressWarnings("NullAway.Init") // The wizard calls fill first.
final class StationsPage extends FormPage {
  private RecordTable<StationSpan> table;
  private Label summary;
  private Text filter;
  private StationChoice choice;

  StationsPage(RunWizard wizard) {
    super(wizard, "Stations", "Choose the stations and the period to use.");
  }

  @Override
  void fill(Composite grid) {
    var unused = bind(CommonOptions.ONLY);
    Composite bar = wide(Controls.bar(grid, 4));
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> showStations());
    summary = Controls.note(bar, "");
    Controls.button(bar, "Choose All", () -> choose(table.rows(), true))
        .setToolTipText("All that the filter shows");
    Controls.button(bar, "Choose None", () -> choose(table.rows(), false))
        .setToolTipText("None that the filter shows");
    table = new RecordTable<>(grid, SWT.CHECK, DataTables.SPANS.sheet(List.of()).columns());
    wide(table.control());
    table.bindChecks(
        span -> choice.isChosen(span.station()), (span, chosen) -> choose(List.of(span), chosen));
    entries(grid, Option.Group.SELECTION);
    if (form.corrections().size() > 0) {
      Corrections corrections = form.corrections();
      String label = "Keep the result's " + Numbers.count(corrections.size(), "correction");
      Inputs.check(
          grid,
          label,
          "true",
          keep -> {
            form.setCorrections(Boolean.parseBoolean(keep) ? corrections : Corrections.NONE);
            wizard.changed();
          });
    }
  }

  @Override
  void inventoryChanged() {
    choice =
        new StationChoice(
            form, wizard.inventory().stations().stream().map(StationSpan::station).toList());
    showStations();
  }

  private void showStations() {
    List<StationSpan> all = wizard.inventory().stations();
    String part = filter.getText().strip().toUpperCase(Locale.ROOT);
    table.setRows(
        all.stream()
            .filter(span -> span.station().id().toUpperCase(Locale.ROOT).contains(part))
            .toList());
    Controls.setText(summary, all.isEmpty() ? wizard.inventory().summary() : choice.summary());
  }

  private void choose(List<StationSpan> spans, boolean chosen) {
    if (!spans.isEmpty()) {
      choice.choose(spans.stream().map(StationSpan::station).toList(), chosen);
      table.refresh();
      Controls.setText(summary, choice.summary());
      wizard.changed();
    }
  }
}
