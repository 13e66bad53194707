package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.RunTables;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.TableView;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.slopes.SlopeComparison;
import org.geocumul.analysis.slopes.SlopeTable;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.solution.EventViews;
import org.geocumul.analysis.solution.Overview;
import org.geocumul.analysis.stability.StabilityPlots;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.InputFile;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.session.Review;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.RecordTable;

/** Arranges each page's tables and charts. */
final class PageLayouts {
  private final EditorSession session;

  PageLayouts(EditorSession session) {
    this.session = session;
  }

  /** The analyses' tables, above their charts of the network and of the selected station. */
  List<Pane> topic(Composite parent, Topic topic) {
    List<Analysis> analyses = Analyses.of(topic);
    List<TableView<?>> views = analyses.stream().flatMap(one -> one.views().stream()).toList();
    List<StationPlot> plots =
        analyses.stream().flatMap(one -> one.stationPlots().stream()).toList();
    List<Pane> panes = new ArrayList<>();
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    if (!views.isEmpty()) {
      SashForm tables = Controls.sash(down, SWT.HORIZONTAL);
      views.forEach(view -> panes.add(table(tables, view).hiddenWhenEmpty()));
    }
    SashForm charts = Controls.sash(down, SWT.HORIZONTAL);
    NetworkCharts network =
        new NetworkCharts(
            charts,
            session,
            index -> analyses.stream().flatMap(one -> one.charts(index).stream()).toList());
    panes.add(plots.isEmpty() ? network : network.hiddenWhenEmpty());
    if (!plots.isEmpty()) {
      panes.add(new StationCharts(charts, session, plots));
    }
    if (!views.isEmpty()) {
      down.setWeights(35, 65);
    }
    return panes;
  }

  List<Pane> map(Composite parent) {
    return List.of(new NetworkCharts(parent, session, Overview::maps));
  }

  List<Pane> velocities(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    SashForm left = Controls.sash(across, SWT.VERTICAL);
    Composite top = Controls.panel(left, 1);
    Label units = Controls.note(top, "");
    List<Pane> panes =
        List.of(
            change -> Controls.setText(units, velocitiesNote(session.findings())),
            table(top, Overview::velocities).hiddenWhenEmpty(),
            table(
                    top,
                    findings ->
                        Overview.positions(
                            findings.ofSolution(Solution::velocities).isEmpty()
                                ? findings
                                : Findings.NONE))
                .hiddenWhenEmpty(),
            new NetworkCharts(left, session, Overview::maps),
            series(across));
    left.setWeights(35, 65);
    return panes;
  }

  /** The second opinion on the velocities, above the selected station's series. */
  List<Pane> slopes(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    Composite top = Controls.panel(down, 1);
    TableView<SlopeComparison> view = TableView.whole(SlopeTable.MEDIAN_SLOPES);
    Label note = Controls.note(top, "");
    Pane caption =
        change -> {
          Sheet<?> sheet = view.of(session.findings());
          String text =
              sheet.rows().isEmpty() ? "This result has no median slopes." : sheet.caption();
          Controls.setText(note, text);
        };
    List<Pane> panes = List.of(caption, table(top, view), series(down));
    down.setWeights(40, 60);
    return panes;
  }

  /**
   * The verdict and the parts' velocities, above their charts and the selected station's series.
   */
  List<Pane> stability(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    Composite top = Controls.panel(down, 1);
    Label note = Controls.note(top, "");
    Pane parts = table(top, TableView.whole(StabilityTables.CHANGES));
    SashForm charts = Controls.sash(down, SWT.HORIZONTAL);
    List<Pane> panes =
        List.of(
            change -> Controls.setText(note, stabilityNote(session.findings())),
            parts,
            new NetworkCharts(charts, session, StabilityPlots::of).hiddenWhenEmpty(),
            series(charts));
    down.setWeights(30, 70);
    return panes;
  }

  private static String stabilityNote(Findings findings) {
    return StabilityTables.verdict(findings)
        .map(Warning::message)
        .orElse("This result has no test of the stability of its velocities.");
  }

  /** The table above the maps of earthquakes and the selected event's series. */
  List<Pane> events(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    Composite top = Controls.panel(down, 1);
    Label note = Controls.note(top, "");
    LinkedTable<EventEstimate> list = table(top, EventViews::events);
    Pane terms = table(down, EventViews::terms).hiddenWhenEmpty();
    SashForm charts = Controls.sash(down, SWT.HORIZONTAL);
    Pane maps =
        new NetworkCharts(
                charts,
                session,
                index -> EventViews.maps(index).stream().flatMap(List::stream).toList())
            .hiddenWhenEmpty();
    StationCharts plot = series(charts);
    list.table()
        .onSelection(
            rows -> rows.stream().findFirst().ifPresent(row -> plot.markEpoch(row.event().mjd())));
    down.setWeights(35, 15, 65);
    return List.of(
        change -> Controls.setText(note, eventsNote(session.findings())), list, terms, maps, plot);
  }

  static String eventsNote(Findings findings) {
    Sheet<EventEstimate> events = EventViews.events(findings);
    if (!events.rows().isEmpty()) {
      return events.caption();
    }
    return findings.ofSolution(Solution::discontinuities).isEmpty()
        ? "This result has no events."
        : "This result lacks the table of events. Run it again for the sizes of its steps.";
  }

  List<Pane> offsets(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    Composite left = Controls.panel(across, 1);
    Composite bar = Controls.bar(left, 4);
    Label count = Controls.note(bar, "");
    LinkedTable<OffsetCandidate> list = table(left, this::candidates);
    StationCharts plot = series(across);
    list.table()
        .onSelection(rows -> rows.stream().findFirst().ifPresent(row -> plot.markEpoch(row.mjd())));
    Pane buttons =
        whileSelected(
            list.table(),
            Controls.button(
                bar,
                "Accept",
                () -> session.decide(list.table().selection(), Review.Decision.ACCEPTED)),
            Controls.button(
                bar,
                "Reject",
                () -> session.decide(list.table().selection(), Review.Decision.REJECTED)),
            Controls.button(
                bar,
                "Reopen",
                () -> session.decide(list.table().selection(), Review.Decision.UNDECIDED)));
    Pane counter =
        change -> {
          int found = session.findings().rows(OffsetTable.OFFSETS).size();
          Controls.setText(
              count,
              found == 0
                  ? "No unlisted step was found."
                  : Numbers.count(found, "candidate")
                      + ", "
                      + session.openCandidates().size()
                      + " undecided; steps in mm");
        };
    return List.of(list, plot, buttons, counter);
  }

  List<Pane> corrections(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    Composite left = Controls.panel(across, 1);
    Composite bar = Controls.bar(left, 2);
    Controls.note(
        bar,
        "Right-click a plot to add or remove a discontinuity. Drag across it with Shift to exclude"
            + " data.");
    LinkedTable<CorrectionRow> list =
        table(
            left,
            findings ->
                Sheet.of(
                    "",
                    CorrectionRow.COLUMNS,
                    CorrectionRow.of(session.review().corrections(), session.applied())));
    StationCharts plot = series(across);
    list.table()
        .onSelection(rows -> rows.stream().findFirst().ifPresent(row -> plot.markEpoch(row.mjd())));
    UnaryOperator<Corrections> revertSelected =
        old -> {
          Corrections next = old;
          for (CorrectionRow row : list.table().selection()) {
            next = row.revert().apply(next);
          }
          return next;
        };
    return List.of(
        list,
        plot,
        whileSelected(
            list.table(),
            Controls.button(bar, "Revert", () -> session.correct("Revert", revertSelected))));
  }

  List<Pane> network(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    SashForm left = Controls.sash(across, SWT.VERTICAL);
    Pane spans = table(left, Overview::spans);
    Composite positions = Controls.panel(left, 1);
    Controls.note(positions, "Positions at their epochs, in mm unless marked");
    List<Pane> panes =
        List.of(
            spans,
            table(positions, Overview::positions),
            change ->
                Controls.show(
                    positions, !session.findings().ofSolution(Solution::positions).isEmpty()),
            new NetworkCharts(
                across,
                session,
                index ->
                    Stream.concat(
                            Overview.spanChart(index).stream(), Overview.helmert(index).stream())
                        .toList()));
    across.setWeights(58, 42);
    return panes;
  }

  List<Pane> warnings(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    LinkedTable<Notice> list = table(down, findings -> RunTables.warnings(findings.warnings()));
    Text whole = new Text(down, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    down.setWeights(85, 15);
    Runnable spell =
        () ->
            whole.setText(
                list.table().selection().stream()
                    .map(Notice::text)
                    .collect(Collectors.joining("\n")));
    list.table().onSelection(rows -> spell.run());
    return List.of(list, change -> spell.run());
  }

  List<Pane> run(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    List<Pane> panes =
        List.of(
            table(down, findings -> StudyFacts.of(session.study())),
            table(
                down,
                findings ->
                    RunTables.inputs(session.study().merged().run().inputs())
                        .without(Column::isDetail)
                        .with(Column.text("Path", file -> file.path().toString()))
                        .with(Column.text("SHA-256", InputFile::sha256))));
    down.setWeights(65, 35);
    return panes;
  }

  private StationCharts series(Composite parent) {
    return new StationCharts(parent, session, CumulateAnalysis.INSTANCE.stationPlots());
  }

  private <T> LinkedTable<T> table(Composite parent, TableView<T> view) {
    return new LinkedTable<>(parent, session, view);
  }

  /** With the decision on each, right after its station and date. */
  private Sheet<OffsetCandidate> candidates(Findings findings) {
    Sheet<OffsetCandidate> sheet = TableView.whole(OffsetTable.OFFSETS).of(findings);
    List<Column<OffsetCandidate>> columns = new ArrayList<>(sheet.columns());
    columns.add(
        2,
        Column.text(
            "Decision", row -> session.review().decisionOn(row).name().toLowerCase(Locale.ROOT)));
    columns.replaceAll(column -> column.kind() == Column.Kind.SIGMA ? column.detail() : column);
    return Sheet.of(sheet.title(), columns, sheet.rows());
  }

  /** Without velocities, the positions stand in their place. */
  static String velocitiesNote(Findings findings) {
    if (!findings.ofSolution(Solution::velocities).isEmpty()) {
      return "Velocities and their standard deviations, in mm/yr";
    }
    boolean estimated =
        findings.ofSolution(Solution::positions).stream()
            .anyMatch(position -> position.velocitySegment() > 0);
    return (estimated
            ? "The velocities are gone from the folder."
            : "The data are too short for velocities.")
        + " These are positions, in mm unless marked.";
  }

  private static Pane whileSelected(RecordTable<?> table, Button... buttons) {
    Runnable enable =
        () -> Stream.of(buttons).forEach(button -> button.setEnabled(!table.selection().isEmpty()));
    table.onSelection(rows -> enable.run());
    return change -> enable.run();
  }
}
