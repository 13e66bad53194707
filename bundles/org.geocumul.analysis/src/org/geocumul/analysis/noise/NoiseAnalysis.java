package org.geocumul.analysis.noise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.NoiseTable;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.TableView;
import org.geocumul.analysis.Topic;
import org.geocumul.api.InputException;
import org.geocumul.chart.Chart;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.NoiseRankings;
import org.geocumul.options.Option;
import org.geocumul.options.OptionTypes;
import org.geocumul.options.Options;
import org.geocumul.table.Column;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/**
 * The noise of each series under the run's model, and on request the ranks of the temporal models.
 */
public final class NoiseAnalysis implements Analysis {

  public static final Analysis INSTANCE = new NoiseAnalysis();

  public static final Option<Boolean> RANK =
      Option.of("rank", "Rank the noise models by BIC", OptionTypes.flag(), false)
          .help("Also rank the noise models by BIC, in noise_ranking.csv.");

  private NoiseAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "noise",
        "Noise estimate",
        "Estimate the noise of each series.",
        "Writes noise.csv, which --noise takes back, and report.html.");
  }

  @Override
  public Topic topic() {
    return new Topic("noise", "Noise", "Estimate &Noise", "noise parameters");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(RANK);
  }

  @Override
  public Options inFull(Options options) {
    return options.with(RANK, true);
  }

  @Override
  public void compute(Run run) {
    run.warnOfSolverOptions();
    boolean ranks = run.options().get(RANK);
    FittedNoise noise = run.fit(ranks ? 0.2 : 1);
    if (ranks) {
      run.add(
          RankingTable.RANKING,
          NoiseRankings.rank(
              List.copyOf(run.prepared().series()),
              run.prepared().epochsMjd(),
              new FitCache(),
              run.session().workers(),
              run.stage("Ranking noise models", 0.8)));
    } else if (noise.model().seriesNoise().isEmpty()) {
      throw new InputException(
          "Model "
              + noise.modelId()
              + " estimates no noise for each series. Choose another, such as flicker or scs.");
    }
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(NoiseTable.NOISE, RankingTable.RANKING);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    Map<String, String> best = new HashMap<>();
    findings.rows(RankingTable.RANKING).stream()
        .filter(row -> row.rank() == 1)
        .forEach(row -> best.put(row.component() + row.station(), row.model()));
    return List.of(
        TableView.whole(NoiseTable.NOISE)
            .of(findings)
            .with(
                Column.text(
                    "Lowest BIC", row -> best.getOrDefault(row.component() + row.station(), ""))));
  }

  @Override
  public List<TableView<?>> views() {
    return List.of(TableView.whole(NoiseTable.NOISE), TableView.whole(RankingTable.RANKING));
  }

  @Override
  public List<Chart> charts(StationIndex index) {
    return NoisePlots.of(
        index.findings().rows(NoiseTable.NOISE), index.findings().rows(RankingTable.RANKING));
  }
}
