package org.geocumul.analysis.comparison;

import java.util.List;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.TableView;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.chart.Chart;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.OptionTypes;
import org.geocumul.options.Options;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** Compares models on {@link ShortSeries}. */
public final class ShortSeriesAnalysis extends ComparisonAnalysis {

  public static final Analysis INSTANCE = new ShortSeriesAnalysis();

  public static final Option<Integer> WEEKS =
      Option.of("weeks", "Short series (weeks)", OptionTypes.count(8), 100)
          .help("The length to which a station is cut.");
  public static final Option<Integer> WINDOWS =
      Option.of("windows", "Windows (0 for all)", OptionTypes.count(0), 0)
          .byDefault("0, for every eligible one")
          .help("Try only so many windows of each station, evenly spread.");

  private ShortSeriesAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "shortseries",
        "Short-series test",
        "Compare models by the velocity error of stations cut short.",
        "Writes shortseries.csv and report.html.");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(MODELS, WEEKS, WINDOWS, KEEP_NOISE);
  }

  @Override
  Option<Integer> cases() {
    return WINDOWS;
  }

  @Override
  public void check(Options options, InstalledModels models) {
    if (hasTies(options)) {
      throw new OptionException(
          options.isDefault(CommonOptions.TIE) ? CommonOptions.TIE_WITHIN : CommonOptions.TIE,
          "shortseries cannot go with ties: a station that is cut would take its velocity from its"
              + " partner, whatever the model. Drop them.");
    }
    super.check(options, models);
  }

  @Override
  public void compute(Run run) {
    if (run.network().reference().isPresent()
        && run.settings().helmert() != Settings.Helmert.NONE) {
      throw new InputException(
          "shortseries cannot go with --datum FILE: a station that is cut would be drawn to the"
              + " reference's velocity, which comes from its whole series. Use --datum internal, without --datum-stations.");
    }
    Progress progress = run.stage("", 1);
    run.add(
        ScoreTables.SHORT_SERIES,
        new ShortSeries(trial(run, progress), run.options().get(WEEKS)).run(progress));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(ScoreTables.SHORT_SERIES);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    return List.of(
        ScoreTables.pooled(ScoreTables.SHORT_SERIES, findings)
            .titled("Velocity error of series cut short, over all stations"));
  }

  @Override
  public List<TableView<?>> views() {
    return List.of(ScoreTables.pooledFirst(ScoreTables.SHORT_SERIES));
  }

  @Override
  public List<Chart> charts(StationIndex index) {
    Options options = index.result().run().request().options();
    return new ComparisonPlots(comparison(options))
        .shortSeries(index.findings().rows(ScoreTables.SHORT_SERIES), options.get(WEEKS));
  }
}
