package org.geocumul.analysis.solution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** Fitted series, one row for each station, component and epoch. */
public final class ResidualTable {
  private static final int DECIMALS = 4;

  /** A row of the file. */
  public record Value(
      String station,
      Component component,
      double mjd,
      double observedMm,
      double whiteSigmaMm,
      double trajectoryMm,
      double colouredMm) {
    double residualMm() {
      return observedMm - trajectoryMm;
    }
  }

  public static final Table<Value> RESIDUALS = residuals(new Columns<>()).writtenEvenIfEmpty();

  private ResidualTable() {}

  public static Stream<Value> rows(FittedSeries series) {
    return IntStream.range(0, series.size())
        .mapToObj(
            row ->
                new Value(
                    series.station(),
                    series.component(),
                    series.mjd(row),
                    series.observedMm(row),
                    series.whiteSigmaMm(row),
                    series.trajectoryMm(row),
                    series.colouredMm(row)));
  }

  /** Holds the rows of one series at a time. */
  public static List<FittedSeries> read(Path folder) {
    List<FittedSeries> series = new ArrayList<>();
    List<Value> pending = new ArrayList<>();
    RESIDUALS
        .file()
        .read(
            folder,
            value -> {
              if (!pending.isEmpty() && !sameSeries(pending.get(0), value)) {
                series.add(gather(pending));
                pending.clear();
              }
              pending.add(value);
            });
    if (!pending.isEmpty()) {
      series.add(gather(pending));
    }
    return series;
  }

  private static boolean sameSeries(Value first, Value second) {
    return first.component() == second.component() && first.station().equals(second.station());
  }

  private static FittedSeries gather(List<Value> rows) {
    return new FittedSeries(
        rows.get(0).station(),
        rows.get(0).component(),
        rows.stream().mapToDouble(Value::mjd).toArray(),
        rows.stream().mapToDouble(Value::observedMm).toArray(),
        rows.stream().mapToDouble(Value::whiteSigmaMm).toArray(),
        rows.stream().mapToDouble(Value::trajectoryMm).toArray(),
        rows.stream().mapToDouble(Value::colouredMm).toArray());
  }

  private static Table<Value> residuals(Columns<Value> columns) {
    var station = columns.station(Value::station);
    var component = columns.component(Value::component);
    var mjd = columns.epoch("date", "mjd", Value::mjd);
    var observed = columns.fixed("observed_mm", DECIMALS, Value::observedMm);
    var trajectory = columns.fixed("trajectory_mm", DECIMALS, Value::trajectoryMm);
    columns.fixed("residual_mm", DECIMALS, Value::residualMm);
    var coloured = columns.fixed("coloured_mm", DECIMALS, Value::colouredMm);
    columns.fixed("white_mm", DECIMALS, value -> value.residualMm() - value.colouredMm());
    var sigma = columns.fixed("white_sigma_mm", DECIMALS, Value::whiteSigmaMm);
    return columns.table(
        "residuals.csv",
        row ->
            new Value(
                station.in(row),
                component.in(row),
                mjd.in(row),
                observed.in(row),
                sigma.in(row),
                trajectory.in(row),
                coloured.in(row)));
  }
}
