package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.TableView;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.screening.Screening;
import org.geocumul.analysis.slopes.SecondOpinion;
import org.geocumul.analysis.slopes.SlopeComparison;
import org.geocumul.analysis.slopes.SlopeTable;
import org.geocumul.analysis.stability.Stability;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.analysis.stability.StabilityWarnings;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** Positions and velocities, screened for suspect stations. */
public final class CumulateAnalysis implements Analysis {

  public static final Analysis INSTANCE = new CumulateAnalysis();

  private CumulateAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "cumulate",
        "Cumulation",
        "Estimate positions and velocities, with their covariance.",
        "Writes velocities.csv, positions.csv, residuals.csv, noise.csv, report.html and, where the"
            + " input has absolute coordinates, solution.snx.");
  }

  @Override
  public Topic topic() {
    return new Topic("solution", "Velocities", "&Cumulate", "velocities");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(CommonOptions.SINEX);
  }

  @Override
  public void compute(Run run) {
    EngineSession.Cumulated cumulated = run.cumulate(1);
    Solution solution = cumulated.solution();
    List<Notice> warnings = new ArrayList<>(Screening.of(solution, cumulated.noise(), run));
    List<SlopeComparison> slopes = SecondOpinion.on(solution, run.session().workers());
    run.add(SlopeTable.MEDIAN_SLOPES, slopes);
    warnings.addAll(solution.notices());
    warnings.addAll(SecondOpinion.cautions(slopes, run.settings().auto()));
    Stability stability = Stability.of(run.prepared(), cumulated, run.session().workers());
    run.add(StabilityTables.CHANGES, stability.changes());
    run.add(StabilityTables.NETWORK, stability.network());
    warnings.addAll(StabilityWarnings.of(stability, run.settings()));
    run.keep(solution.toBuilder().notices(warnings).build());
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(SlopeTable.MEDIAN_SLOPES, StabilityTables.CHANGES, StabilityTables.NETWORK);
  }

  @Override
  public List<TableView<?>> views() {
    return List.of(TableView.whole(SlopeTable.MEDIAN_SLOPES));
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    Solution solution = findings.solution().orElseGet(() -> Solution.builder().build());
    String setting =
        " (model "
            + solution.model()
            + (solution.frame().isEmpty() ? "" : ", frame " + solution.frame())
            + ")";
    return List.of(
        solution.velocities().isEmpty()
            ? Overview.positions(findings)
                .titled("Positions without velocities, in mm unless marked" + setting)
            : Overview.velocities(findings).titled("Velocities in mm/yr" + setting));
  }

  @Override
  public List<StationPlot> stationPlots() {
    return List.of(
        SeriesPlots.SERIES, SeriesPlots.ASEISMIC, SeriesPlots.RESIDUALS, SeriesPlots.SPLIT);
  }

  @Override
  public boolean isIn(Findings findings) {
    return findings.solution().isPresent();
  }

  @Override
  public Findings addTo(Findings others, Findings own) {
    return own.solution().map(others::withSolution).orElse(others).taking(tables(), own);
  }
}
