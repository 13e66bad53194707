package org.geocumul.analysis.comparison;

import java.util.Comparator;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.TableView;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** The tables of models' scores. */
public final class ScoreTables {

  private static final String CAPTION =
      "The change is against the first model. ALL pools the stations.";

  public static final Table<CrossValidationScore> CROSS_VALIDATION =
      crossValidation(new Columns<>()).titled("Cross-validation scores", CAPTION);
  public static final Table<ShortSeriesScore> SHORT_SERIES =
      shortSeries(new Columns<>()).titled("Short-series scores", CAPTION);

  private ScoreTables() {}

  /** Each series' models come side by side, still with the baseline first. */
  static <R extends ModelScore> TableView<R> pooledFirst(Table<R> table) {
    Comparator<R> pooled = Comparator.comparing(score -> !score.isPooled());
    return findings ->
        table.sheet(
            findings.rows(table).stream()
                .sorted(pooled.thenComparing(R::station).thenComparing(R::component))
                .toList());
  }

  static <R extends ModelScore> Sheet<R> pooled(Table<R> table, Findings findings) {
    return table
        .sheet(pooledFirst(table).of(findings).rows().stream().filter(R::isPooled).toList())
        .without(column -> column.kind() == Column.Kind.STATION);
  }

  private static Table<CrossValidationScore> crossValidation(
      Columns<CrossValidationScore> columns) {
    var model = columns.text("model", ModelScore::model);
    var station = columns.station(ModelScore::station);
    var component = columns.component(ModelScore::component);
    columns.show(Column.text("Model", ModelScore::model));
    var count = columns.integer("count", CrossValidationScore::count).shown("Values");
    var rms = columns.fixed("rms_mm", 6, CrossValidationScore::rmsMm);
    rms.shown("RMS (mm)", 3).explained("Error in predicting the removed values");
    var change =
        columns.fixed("change_percent", 3, ModelScore::changePercent).shown("Change (%)", 1);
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
    var model = columns.text("model", ModelScore::model);
    var station = columns.station(ModelScore::station);
    var component = columns.component(ModelScore::component);
    columns.show(Column.text("Model", ModelScore::model));
    var windows = columns.integer("windows", ShortSeriesScore::windows).shown("Windows");
    var error =
        columns
            .fixed("mean_abs_error_mm_yr", 6, ShortSeriesScore::meanAbsErrorMmYr)
            .shown("Mean absolute error (mm/yr)", 3);
    var z = columns.fixed("z_rms", 6, ShortSeriesScore::zRms);
    z.shown("RMS z", 2).explained("Errors over their sigmas: near 1 if the sigmas are honest");
    var change =
        columns
            .fixed("change_percent", 3, ModelScore::changePercent)
            .shown("Change in error (%)", 1);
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
}
