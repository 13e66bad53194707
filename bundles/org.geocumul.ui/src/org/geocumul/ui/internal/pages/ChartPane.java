package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.chart.Zoom;
import org.geocumul.ui.internal.chart.ChartView;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.export.ExportFormat;
import org.geocumul.ui.internal.export.Exporter;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.widgets.Controls;

/** A chart with its caption and its context menu. */
final class ChartPane {
  private final EditorSession session;
  private final ChartView view;
  private final Label caption;
  private String fileNamePrefix = "";

  ChartPane(
      Composite parent,
      EditorSession session,
      ChartView.Picks picks,
      Consumer<IMenuManager> moreItems) {
    this.session = session;
    view = new ChartView(parent, picks);
    caption = Controls.hint(parent, "");
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(moreItems::accept);
    menu.addMenuListener(this::fillMenu);
    view.control().setMenu(menu.createContextMenu(view.control()));
    view.control().addListener(SWT.Dispose, event -> menu.dispose());
  }

  static IAction action(String text, Runnable body) {
    return new Action(text) {
      @Override
      public void run() {
        body.run();
      }
    };
  }

  ChartView view() {
    return view;
  }

  void show(Optional<Chart> chart, String prefix, String whyNone) {
    fileNamePrefix = prefix;
    view.show(chart.orElse(null), whyNone);
    Controls.setText(caption, chart.map(one -> one.heading().caption()).orElse(""));
  }

  /** The highlight and the cursor are the screen's alone. */
  List<Figure> figures() {
    View plain = View.PLAIN.withZoom(view.view().zoom());
    return view
        .chart()
        .filter(chart -> view.control().isVisible())
        .map(chart -> new Figure(fileNamePrefix + chart.heading().id(), chart, plain))
        .stream()
        .toList();
  }

  private void fillMenu(IMenuManager menu) {
    menu.add(new Separator());
    IAction showAll = action("Show &All", () -> view.zoom(Zoom.NONE));
    showAll.setEnabled(!view.view().zoom().equals(Zoom.NONE));
    menu.add(showAll);
    menu.add(new Separator());
    for (ExportFormat format : List.of(ExportFormat.SVG, ExportFormat.PNG)) {
      menu.add(
          action(
              "Export " + format.label(),
              () ->
                  new Exporter(view.control().getShell(), session.study())
                      .export(format, figures())));
    }
  }
}
