package org.geocumul.analysis.noise;

import org.geocumul.api.run.NoiseRanking;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The table of each temporal model's score on each series. */
public final class RankingTable {

  public static final Table<NoiseRanking> RANKING =
      ranking(new Columns<>()).titled("Ranks of the noise models", "A lower BIC is better.");

  private RankingTable() {}

  private static Table<NoiseRanking> ranking(Columns<NoiseRanking> columns) {
    var station = columns.station(NoiseRanking::station);
    var component = columns.component(NoiseRanking::component);
    var model = columns.text("model", NoiseRanking::model).shown("Noise model");
    var likelihood =
        columns
            .fixed("log_likelihood", 4, NoiseRanking::logLikelihood)
            .shown("Log-likelihood", 1)
            .detail();
    var bic = columns.fixed("bic", 4, NoiseRanking::bic).shown("BIC", 1);
    var rank = columns.integer("rank", NoiseRanking::rank).shown("Rank");
    return columns.table(
        "noise_ranking.csv",
        row ->
            new NoiseRanking(
                station.in(row),
                component.in(row),
                model.in(row),
                likelihood.in(row),
                bic.in(row),
                rank.in(row)));
  }
}
