package org.geocumul.ui.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.ShortSeriesScore;
import org.geocumul.report.StationPlot;
import org.geocumul.report.Topic;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.form.Numbers;
import org.geocumul.ui.internal.session.Review;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.widgets.Column;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.RecordTable;
import org.geocumul.ui.internal.widgets.SpanColumns;

/** Arranges each page's tables and charts. */
final class PageLayouts {
  private final Session session;

  PageLayouts(Session session) {
    this.session = session;
  }

  List<Pane> build(Page page, Composite parent) {
    return switch (page) {
      case VELOCITIES -> velocities(parent);
      case MAP -> List.of(new NetworkCharts(parent, session, Topic.MAPS));
      case OFFSETS -> offsets(parent);
      case CORRECTIONS -> corrections(parent);
      case NOISE -> noise(parent);
      case VARIOGRAM -> variogram(parent);
      case SPECTRUM -> spectrum(parent);
      case COMPARISON -> comparison(parent);
      case PREDICTION -> List.of(new StationCharts(parent, session, StationPlot.PREDICTION));
      case NETWORK -> network(parent);
      case WARNINGS -> warnings(parent);
      case RUN -> run(parent);
    };
  }

  private List<Pane> velocities(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    SashForm left = Controls.sash(across, SWT.VERTICAL);
    Composite top = Controls.panel(left, 1);
    Label units = Controls.note(top, "");
    List<Pane> panes =
        List.of(
            change ->
                Controls.setText(
                    units,
                    Tables.velocitiesNote(
                        velocitiesOf(session.findings()), positionsOf(session.findings()))),
            table(top, Tables.VELOCITIES, row -> row.station().id(), PageLayouts::velocitiesOf)
                .hiddenWhenEmpty(),
            table(
                    top,
                    Tables.POSITIONS,
                    row -> row.station().id(),
                    findings ->
                        velocitiesOf(findings).isEmpty() ? positionsOf(findings) : List.of())
                .hiddenWhenEmpty(),
            new NetworkCharts(left, session, Topic.MAPS),
            series(across));
    left.setWeights(35, 65);
    return panes;
  }

  private List<Pane> offsets(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    Composite left = Controls.panel(across, 1);
    Composite bar = Controls.bar(left, 4);
    Label count = Controls.note(bar, "");
    LinkedTable<OffsetCandidate> list =
        table(left, Tables.offsets(session), OffsetCandidate::station, Findings::offsets);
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
          int found = session.findings().offsets().size();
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

  private List<Pane> corrections(Composite parent) {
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
            CorrectionRow.COLUMNS,
            CorrectionRow::station,
            findings -> CorrectionRow.of(session.review().corrections(), session.applied()));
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

  private List<Pane> noise(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    SashForm tables = Controls.sash(down, SWT.HORIZONTAL);
    List<Pane> panes =
        List.of(
            table(tables, Tables.NOISE, SeriesNoise::station, Findings::noise),
            table(tables, Tables.RANKING, NoiseRanking::station, Findings::noiseRanking)
                .hiddenWhenEmpty(),
            new NetworkCharts(down, session, Topic.NOISE));
    tables.setWeights(55, 45);
    down.setWeights(35, 65);
    return panes;
  }

  private List<Pane> variogram(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    List<Pane> panes =
        List.of(
            new NetworkCharts(down, session, Topic.VARIOGRAM),
            table(down, Tables.CURVES, row -> "", findings -> findings.variograms().curves())
                .hiddenWhenEmpty());
    down.setWeights(72, 28);
    return panes;
  }

  private List<Pane> spectrum(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    return List.of(
        new NetworkCharts(across, session, Topic.SPECTRUM),
        new StationCharts(across, session, StationPlot.SPECTRUM));
  }

  private List<Pane> comparison(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    return List.of(
        table(
                across,
                Tables.CROSS_VALIDATION,
                CrossValidationScore::station,
                findings ->
                    pooledFirst(
                        findings.crossValidation(),
                        CrossValidationScore::station,
                        CrossValidationScore::component))
            .hiddenWhenEmpty(),
        table(
                across,
                Tables.SHORT_SERIES,
                ShortSeriesScore::station,
                findings ->
                    pooledFirst(
                        findings.shortSeries(),
                        ShortSeriesScore::station,
                        ShortSeriesScore::component))
            .hiddenWhenEmpty(),
        new NetworkCharts(across, session, Topic.COMPARISON));
  }

  private List<Pane> network(Composite parent) {
    SashForm across = Controls.sash(parent, SWT.HORIZONTAL);
    SashForm left = Controls.sash(across, SWT.VERTICAL);
    Pane spans = table(left, SpanColumns.all(), row -> row.station().id(), Findings::stations);
    Composite positions = Controls.panel(left, 1);
    Controls.note(positions, "Positions at their epochs, in mm unless marked");
    List<Pane> panes =
        List.of(
            spans,
            table(positions, Tables.POSITIONS, row -> row.station().id(), PageLayouts::positionsOf),
            change -> Controls.show(positions, !positionsOf(session.findings()).isEmpty()),
            new NetworkCharts(across, session, Topic.SPANS, Topic.HELMERT));
    across.setWeights(58, 42);
    return panes;
  }

  private List<Pane> warnings(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    LinkedTable<Notice> list =
        table(
            down,
            Tables.WARNINGS,
            Notice::station,
            findings -> Tables.WARNINGS.get(0).sort(findings.warnings(), true));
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

  private List<Pane> run(Composite parent) {
    SashForm down = Controls.sash(parent, SWT.VERTICAL);
    List<Pane> panes =
        List.of(
            table(down, Tables.FACTS, row -> "", findings -> RunFacts.of(session.study())),
            table(
                down,
                Tables.INPUTS,
                row -> "",
                findings -> session.study().merged().run().inputs()));
    down.setWeights(65, 35);
    return panes;
  }

  private StationCharts series(Composite parent) {
    return new StationCharts(
        parent, session, StationPlot.SERIES, StationPlot.RESIDUALS, StationPlot.SPLIT);
  }

  private <T> LinkedTable<T> table(
      Composite parent,
      List<Column<T>> columns,
      Function<T, String> station,
      Function<Findings, List<T>> rows) {
    return new LinkedTable<>(
        parent, session, columns, station, () -> rows.apply(session.findings()));
  }

  private static List<Velocity> velocitiesOf(Findings findings) {
    return findings.solution().map(Solution::velocities).orElse(List.of());
  }

  private static List<Position> positionsOf(Findings findings) {
    return findings.solution().map(Solution::positions).orElse(List.of());
  }

  private static Pane whileSelected(RecordTable<?> table, Button... buttons) {
    Runnable enable =
        () -> Stream.of(buttons).forEach(button -> button.setEnabled(!table.selection().isEmpty()));
    table.onSelection(rows -> enable.run());
    return change -> enable.run();
  }

  /** Each series' models come side by side, still with the baseline first. */
  private static <T> List<T> pooledFirst(
      List<T> scores, Function<T, String> station, Function<T, Component> component) {
    Comparator<T> pooled =
        Comparator.comparing(score -> !station.apply(score).equals(CrossValidationScore.ALL));
    return scores.stream().sorted(pooled.thenComparing(station).thenComparing(component)).toList();
  }
}
