package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.analysis.StationPlot;
import org.geocumul.chart.View;
import org.geocumul.ui.internal.chart.ChartView;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.widgets.Controls;

/** The selected station's plots, from which its series is corrected. */
final class StationCharts implements Pane {
  private static final int REACH_PIXELS = 8;

  private final EditorSession session;
  private final List<StationPlot> plots;
  private final Combo stations;
  private final Combo kinds;
  private final ChartPane pane;
  private final SeriesEdits edits;
  private final Consumer<String> readout;
  private String station = "";

  StationCharts(Composite parent, EditorSession session, List<StationPlot> plots) {
    this.session = session;
    this.plots = plots;
    edits = new SeriesEdits(parent.getShell(), session);
    Composite panel = Controls.panel(parent, 1);
    Composite bar = Controls.bar(panel, 5);
    stations = new Combo(bar, SWT.READ_ONLY);
    stations.setToolTipText("Station");
    kinds = new Combo(bar, SWT.READ_ONLY);
    kinds.setItems(plots.stream().map(StationPlot::title).toArray(String[]::new));
    kinds.select(0);
    kinds.setLayoutData(new GridData());
    Controls.show(kinds, plots.size() > 1);
    readout = Controls.readout(bar);
    pane = new ChartPane(panel, session, new Picks(), this::fillMenu);
    if (plots.stream().allMatch(StationPlot::isAgainstTime)) {
      Controls.button(
              bar,
              "Add Discontinuity…",
              () -> edits.askDiscontinuity(station, pane.view().view().cursorMjd()))
          .setToolTipText("Click the plot to mark the day, or right-click it to add or remove one");
      Controls.button(bar, "Exclude…", () -> edits.askExclusion(station, Double.NaN, Double.NaN))
          .setToolTipText("Or drag across the plot with Shift held down");
    }
    stations.addListener(SWT.Selection, event -> session.select(List.of(stations.getText())));
    kinds.addListener(SWT.Selection, event -> showChart());
  }

  void markEpoch(double mjd) {
    pane.view().change(view -> view.withCursor(mjd));
  }

  @Override
  public void update(EditorSession.Change change) {
    if (change == EditorSession.Change.RESULT) {
      stations.setItems(session.stations().toArray(String[]::new));
      stations.requestLayout();
    }
    String first = session.selected().stream().findFirst().orElse("");
    if (!first.equals(station)) {
      station = first;
      pane.view().change(view -> View.PLAIN);
    }
    stations.select(stations.indexOf(station));
    Corrections pending = session.pending();
    pane.view()
        .change(view -> view.withPending(pending.added(), pending.removed(), pending.excluded()));
    showChart();
  }

  @Override
  public List<Figure> figures() {
    return pane.figures();
  }

  private void showChart() {
    StationPlot plot = plots.get(kinds.getSelectionIndex());
    pane.show(
        plot.of(session.index(), station),
        station + "-",
        "This result has no such plot of " + station + ".");
  }

  private void fillMenu(IMenuManager menu) {
    ChartView view = pane.view();
    view.mjdNearPointer(0)
        .ifPresent(
            mjd ->
                edits.fillMenu(
                    menu,
                    station,
                    mjd,
                    view.mjdNearPointer(-REACH_PIXELS).orElse(mjd),
                    view.mjdNearPointer(REACH_PIXELS).orElse(mjd)));
  }

  private final class Picks implements ChartView.Picks {
    @Override
    public void hover(String description) {
      readout.accept(description);
    }

    @Override
    public void epoch(double mjd) {
      markEpoch(mjd);
    }

    @Override
    public void stretch(double fromMjd, double toMjd) {
      edits.askExclusion(station, fromMjd, toMjd);
    }
  }
}
