package org.geocumul.store.internal.tables;

import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.ShortSeriesScore;
import org.geocumul.store.internal.csv.Columns;
import org.geocumul.store.internal.csv.Table;

/** Model comparisons, predictions and candidate steps. */
final class AnalysisTables {
  static final Table<CrossValidationScore> CROSS_VALIDATION = crossValidation(new Columns<>());
  static final Table<ShortSeriesScore> SHORT_SERIES = shortSeries(new Columns<>());
  static final Table<Prediction> PREDICTIONS = predictions(new Columns<>());
  static final Table<OffsetCandidate> OFFSETS = offsets(new Columns<>(), "offsets.csv");

  /** Other commands' candidates have their own file, as offsets.csv is often their input. */
  static final Table<OffsetCandidate> SUSPECTED = offsets(new Columns<>(), "suspected_offsets.csv");

  private AnalysisTables() {}

  private static Table<CrossValidationScore> crossValidation(
      Columns<CrossValidationScore> columns) {
    var model = columns.text("model", CrossValidationScore::model);
    var station = columns.text("station", CrossValidationScore::station);
    var component = columns.component(CrossValidationScore::component);
    var count = columns.integer("count", CrossValidationScore::count);
    var rms = columns.fixed("rms_mm", 6, CrossValidationScore::rmsMm);
    var change = columns.fixed("change_percent", 3, CrossValidationScore::changePercent);
    return columns.table(
        "crossvalidation.csv",
        row ->
            new CrossValidationScore(
                model.in(row),
                station.in(row),
                component.in(row),
                count.in(row),
                rms.in(row),
                change.in(row)));
  }

  private static Table<ShortSeriesScore> shortSeries(Columns<ShortSeriesScore> columns) {
    var model = columns.text("model", ShortSeriesScore::model);
    var station = columns.text("station", ShortSeriesScore::station);
    var component = columns.component(ShortSeriesScore::component);
    var windows = columns.integer("windows", ShortSeriesScore::windows);
    var error = columns.fixed("mean_abs_error_mm_yr", 6, ShortSeriesScore::meanAbsErrorMmYr);
    var z = columns.fixed("z_rms", 6, ShortSeriesScore::zRms);
    var change = columns.fixed("change_percent", 3, ShortSeriesScore::changePercent);
    return columns.table(
        "shortseries.csv",
        row ->
            new ShortSeriesScore(
                model.in(row),
                station.in(row),
                component.in(row),
                windows.in(row),
                error.in(row),
                z.in(row),
                change.in(row)));
  }

  private static Table<Prediction> predictions(Columns<Prediction> columns) {
    var station = columns.text("station", Prediction::station);
    var component = columns.component(Prediction::component);
    var mjd = columns.epoch("date", "mjd", Prediction::mjd);
    var observed = columns.fixed("observed_mm", 4, Prediction::observedMm);
    columns.fixed("predicted_mm", 4, p -> p.trajectoryMm() + p.colouredMm());
    var sigma = columns.fixed("sigma_mm", 4, Prediction::sigmaMm);
    var trajectory = columns.fixed("trajectory_mm", 4, Prediction::trajectoryMm);
    var coloured = columns.fixed("coloured_mm", 4, Prediction::colouredMm);
    var white = columns.fixed("white_mm", 4, Prediction::whiteMm);
    return columns.table(
        "predictions.csv",
        row ->
            new Prediction(
                station.in(row),
                component.in(row),
                mjd.in(row),
                observed.in(row),
                trajectory.in(row),
                coloured.in(row),
                white.in(row),
                sigma.in(row)));
  }

  private static Table<OffsetCandidate> offsets(Columns<OffsetCandidate> columns, String fileName) {
    var station = columns.text("station", OffsetCandidate::station);
    var mjd = columns.instant("date", OffsetCandidate::mjd);
    var size = columns.enu("*_mm", 4, OffsetCandidate::sizeMm);
    var statistic = columns.fixed("statistic", 3, OffsetCandidate::statistic);
    var threshold = columns.fixed("threshold", 3, OffsetCandidate::threshold);
    var sigma = columns.enu("sigma_*_mm", 4, OffsetCandidate::sigmaMm);
    return columns.table(
        fileName,
        row ->
            new OffsetCandidate(
                station.in(row),
                mjd.in(row),
                size.in(row),
                sigma.in(row),
                statistic.in(row),
                threshold.in(row)));
  }
}
