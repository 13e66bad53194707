package org.geocumul.analysis.prediction;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.screening.Screening;
import org.geocumul.analysis.solution.SeriesPlots;
import org.geocumul.analysis.solution.Track;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Period;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Prediction;
import org.geocumul.chart.Chart;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionTypes;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** Every series at every step of the sampling, through its gaps and beyond its end. */
public final class PredictionAnalysis implements Analysis {

  public static final Analysis INSTANCE = new PredictionAnalysis();

  public static final Option<Optional<LocalDate>> UNTIL =
      Option.of("until", "Predict until", OptionTypes.day(), Optional.empty())
          .byDefault("a year after the data")
          .help("The last day to predict.");

  private static final int MOST_YEARS = 50;

  private PredictionAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "predict",
        "Prediction",
        "Predict positions, with uncertainties, in gaps and into the future.",
        "Writes predictions.csv and report.html.");
  }

  @Override
  public Topic topic() {
    return new Topic(
        "prediction", "Prediction", "&Predict", "prediction through the gaps and beyond the data");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(CommonOptions.SINEX, UNTIL);
  }

  @Override
  public void compute(Run run) {
    double untilMjd = untilMjd(run.options().get(UNTIL), run.prepared().epochsMjd());
    EngineSession.Cumulated cumulated = run.cumulate(0.5);
    Screening.of(cumulated.solution(), cumulated.noise(), run).forEach(run::warn);
    warnOfMissingSeasons(run, cumulated.solution());
    run.add(
        PredictionTable.PREDICTIONS,
        run.session()
            .predict(run.prepared(), cumulated.noise(), untilMjd, run.stage("Predicting", 0.5)));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(PredictionTable.PREDICTIONS);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    Map<String, Prediction> last = new LinkedHashMap<>();
    findings
        .rows(PredictionTable.PREDICTIONS)
        .forEach(row -> last.put(row.component() + row.station(), row));
    return List.of(
        PredictionTable.PREDICTIONS
            .sheet(List.copyOf(last.values()))
            .titled("Last predicted positions, in mm from each series' origin"));
  }

  @Override
  public List<StationPlot> stationPlots() {
    return List.of(new StationPlot("Prediction", true, PredictionAnalysis::plot));
  }

  private static Optional<Chart> plot(StationIndex index, String station) {
    return new SeriesPlots(index, station)
        .prediction(
            Groups.byComponent(
                    index.rows(PredictionTable.PREDICTIONS, station), Prediction::component)
                .values()
                .stream()
                .map(Track::of)
                .toList());
  }

  private static void warnOfMissingSeasons(Run run, Solution solution) {
    if (!Period.parseList(run.settings().periods()).contains(Period.ANNUAL)) {
      return;
    }
    Set<String> seasonal =
        solution.periodicTerms().stream()
            .filter(term -> term.periodDays() == Period.ANNUAL.days())
            .map(PeriodicTerm::station)
            .collect(Collectors.toSet());
    String message =
        "It has no annual term, so its predictions and their sigmas leave out seasonal motion.";
    solution.velocities().stream()
        .map(velocity -> velocity.station().id())
        .filter(id -> !seasonal.contains(id))
        .forEach(id -> run.warn(Notice.caution("prediction-without-seasons", id, message)));
  }

  private static double untilMjd(Optional<LocalDate> until, double[] epochsMjd) {
    double lastMjd = epochsMjd[epochsMjd.length - 1];
    if (until.isEmpty()) {
      return lastMjd + Mjd.DAYS_PER_YEAR;
    }
    double untilMjd = Math.nextDown(Mjd.startOf(until.get()) + 1);
    if (untilMjd < epochsMjd[0] || untilMjd > lastMjd + MOST_YEARS * Mjd.DAYS_PER_YEAR) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Cannot predict until %s. The data run from %s to %s: give a date from their start to"
                  + " %d years after their end.",
              until.get(),
              Mjd.toDate(epochsMjd[0]),
              Mjd.toDate(lastMjd),
              MOST_YEARS));
    }
    return untilMjd;
  }
}
