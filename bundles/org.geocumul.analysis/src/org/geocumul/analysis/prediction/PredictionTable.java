package org.geocumul.analysis.prediction;

import org.geocumul.api.run.Prediction;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The table of predictions. */
public final class PredictionTable {

  public static final Table<Prediction> PREDICTIONS = predictions(new Columns<>());

  private PredictionTable() {}

  private static Table<Prediction> predictions(Columns<Prediction> columns) {
    var station = columns.station(Prediction::station);
    var component = columns.component(Prediction::component);
    var mjd = columns.epoch("date", "mjd", Prediction::mjd).shown("Date");
    var observed = columns.fixed("observed_mm", 4, Prediction::observedMm);
    var predicted =
        columns
            .fixed("predicted_mm", 4, p -> p.trajectoryMm() + p.colouredMm())
            .shown("Position", 1);
    var sigma = columns.fixed("sigma_mm", 4, Prediction::sigmaMm).sigmaOf(predicted, 1);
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
}
