package org.geocumul.analysis.comparison;

import java.util.List;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.TableView;
import org.geocumul.api.Progress;
import org.geocumul.chart.Chart;
import org.geocumul.options.Option;
import org.geocumul.options.OptionTypes;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** Compares models by {@link CrossValidation}. */
public final class CrossValidationAnalysis extends ComparisonAnalysis {

  public static final Analysis INSTANCE = new CrossValidationAnalysis();

  public static final Option<Integer> YEARS =
      Option.of("years", "Years removed (0 for all)", OptionTypes.count(0), 0)
          .byDefault("0, for every eligible year")
          .help("Remove only so many years from each station, evenly spread.");

  private CrossValidationAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "crossvalidate",
        "Cross-validation",
        "Compare models by how well they predict a year removed from each station.",
        "Writes crossvalidation.csv and report.html.");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(MODELS, YEARS, KEEP_NOISE);
  }

  @Override
  Option<Integer> cases() {
    return YEARS;
  }

  @Override
  public void compute(Run run) {
    Progress progress = run.stage("Cross-validating", 1);
    run.add(ScoreTables.CROSS_VALIDATION, new CrossValidation(trial(run, progress)).run(progress));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(ScoreTables.CROSS_VALIDATION);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    return List.of(
        ScoreTables.pooled(ScoreTables.CROSS_VALIDATION, findings)
            .titled("Error in predicting the removed values, over all stations"));
  }

  @Override
  public List<TableView<?>> views() {
    return List.of(ScoreTables.pooledFirst(ScoreTables.CROSS_VALIDATION));
  }

  @Override
  public List<Chart> charts(StationIndex index) {
    return new ComparisonPlots(comparison(index.result().run().request().options()))
        .crossValidation(index.findings().rows(ScoreTables.CROSS_VALIDATION));
  }
}
