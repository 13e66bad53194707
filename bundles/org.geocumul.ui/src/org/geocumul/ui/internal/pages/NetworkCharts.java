package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Zoom;
import org.geocumul.report.Topic;
import org.geocumul.ui.internal.chart.ChartView;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.widgets.Controls;

/** One of the charts of some topics, with the selected stations highlighted. */
final class NetworkCharts implements Pane {
  private final Session session;
  private final List<Topic> topics;
  private final Combo chooser;
  private final ChartPane pane;
  private List<Chart> charts = List.of();

  NetworkCharts(Composite parent, Session session, Topic... topics) {
    this.session = session;
    this.topics = List.of(topics);
    Composite panel = Controls.panel(parent, 1);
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

  @Override
  public void update(Session.Change change) {
    if (change == Session.Change.RESULT) {
      charts = topics.stream().flatMap(topic -> session.charts().of(topic).stream()).toList();
      String chosen = chooser.getText();
      chooser.setItems(charts.stream().map(Chart::title).toArray(String[]::new));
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
