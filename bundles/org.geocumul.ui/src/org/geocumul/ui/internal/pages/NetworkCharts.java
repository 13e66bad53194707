package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.analysis.StationIndex;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Zoom;
import org.geocumul.ui.internal.chart.ChartView;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.widgets.Controls;

/** One of some charts of the network, with the selected stations highlighted. */
final class NetworkCharts implements Pane {
  private final EditorSession session;
  private final Function<StationIndex, List<Chart>> source;
  private final Composite panel;
  private final Combo chooser;
  private final ChartPane pane;
  private List<Chart> charts = List.of();
  private boolean hidesWhenEmpty;

  NetworkCharts(
      Composite parent, EditorSession session, Function<StationIndex, List<Chart>> source) {
    this.session = session;
    this.source = source;
    panel = Controls.panel(parent, 1);
    Composite bar = Controls.bar(panel, 2);
    chooser = new Combo(bar, SWT.READ_ONLY);
    chooser.setLayoutData(new GridData());
    Consumer<String> readout = Controls.readout(bar);
    ChartView.Picks picks =
        new ChartView.Picks() {
          @Override
          public void station(String id) {
            session.select(List.of(id));
          }

          @Override
          public void hover(String description) {
            readout.accept(description);
          }
        };
    pane = new ChartPane(panel, session, picks, menu -> {});
    chooser.addListener(
        SWT.Selection,
        event -> {
          pane.view().zoom(Zoom.NONE);
          showChosen();
        });
  }

  NetworkCharts hiddenWhenEmpty() {
    hidesWhenEmpty = true;
    return this;
  }

  @Override
  public void update(EditorSession.Change change) {
    if (change == EditorSession.Change.RESULT) {
      charts = source.apply(session.index());
      Controls.show(panel, !hidesWhenEmpty || !charts.isEmpty());
      String chosen = chooser.getText();
      chooser.setItems(charts.stream().map(one -> one.heading().title()).toArray(String[]::new));
      chooser.select(Math.max(0, chooser.indexOf(chosen)));
      chooser.requestLayout();
      chooser.setEnabled(charts.size() > 1);
      showChosen();
    }
    pane.view().change(view -> view.withSelected(Set.copyOf(session.selected())));
  }

  @Override
  public List<Figure> figures() {
    return pane.figures();
  }

  private void showChosen() {
    pane.show(
        charts.stream().skip(Math.max(0, chooser.getSelectionIndex())).findFirst(),
        "",
        "This result has nothing to draw here.");
  }
}
