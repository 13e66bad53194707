package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.result.Velocity;
import org.geocumul.table.Cell;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.CsvRow;
import org.geocumul.table.Numbers;
import org.geocumul.table.Table;

/** What a cumulation estimates. */
public final class EstimateTables {
  private static final int DECIMALS = 6;
  private static final Ecef NOWHERE = new Ecef(Double.NaN, Double.NaN, Double.NaN);
  private static final List<String> HELMERT_NAMES =
      List.of("tx_mm", "ty_mm", "tz_mm", "rx_mas", "ry_mas", "rz_mas", "scale_ppb");

  public static final Table<Velocity> VELOCITIES =
      velocities(new Columns<>())
          .titled("Velocities", "In mm/yr, with one standard deviation σ.")
          .writtenEvenIfEmpty();
  public static final Table<Position> POSITIONS =
      positions(new Columns<>())
          .titled(
              "Positions",
              "At their epochs, in mm unless marked, without periodic or post-seismic motion.")
          .writtenEvenIfEmpty();
  public static final Table<PeriodicTerm> PERIODIC = periodic(new Columns<>()).writtenEvenIfEmpty();
  public static final Table<TermEstimate> TERMS =
      terms(new Columns<>())
          .titled(
              "Accelerations and regressors",
              "Where there is an acceleration, the velocity is that at the reference epoch.");
  public static final Table<HelmertEstimate> HELMERT = helmert(new Columns<>());

  private EstimateTables() {}

  private static Table<Velocity> velocities(Columns<Velocity> columns) {
    var id = columns.station(v -> v.station().id());
    var segment = columns.integer("segment", Velocity::segment).shown("Segment").detail();
    var start = columns.epoch("start", "start_mjd", Velocity::startMjd).shown("From");
    var end = columns.epoch("end", "end_mjd", Velocity::endMjd).shown("To");
    var station = StationColumns.of(columns, id, Velocity::station);
    columns.show(Column.<Velocity>number("Lat (°)", 3, v -> v.station().latitudeDeg()).detail());
    columns.show(Column.<Velocity>number("Lon (°)", 3, v -> v.station().longitudeDeg()).detail());
    var rate = columns.enu("*_mm_yr", DECIMALS, Velocity::mmPerYear).shown("*", 2);
    var sigma = columns.enu("sigma_*_mm_yr", DECIMALS, Velocity::sigmaMmPerYear).sigmaOf(rate, 3);
    var correlation = columns.fixed("corr_east_north", DECIMALS, Velocity::eastNorthCorrelation);
    columns.show(
        Column.<Velocity>number(
                "ρ east-north",
                2,
                v -> Double.isNaN(v.mmPerYear().east()) ? Double.NaN : v.eastNorthCorrelation())
            .detail());
    return columns.table(
        "velocities.csv",
        row ->
            new Velocity(
                station.apply(row),
                segment.in(row),
                start.in(row),
                end.in(row),
                rate.in(row),
                sigma.in(row),
                correlation.in(row)));
  }

  private static Table<Position> positions(Columns<Position> columns) {
    var id = columns.station(p -> p.station().id());
    var segment = columns.integer("segment", Position::segment).shown("Segment").detail();
    var velocity = columns.integer("velocity_segment", Position::velocitySegment);
    var start = columns.epoch("start", "start_mjd", Position::startMjd).shown("From").detail();
    var end = columns.epoch("end", "end_mjd", Position::endMjd).shown("To").detail();
    var mean = columns.epoch("mean", "mean_mjd", Position::meanMjd);
    var epoch = columns.epoch("epoch", "epoch_mjd", Position::epochMjd);
    epoch.shown("Epoch").explained("The reference epoch, or the mean one if it has no velocity");
    var station = StationColumns.of(columns, id, Position::station);
    var shift = columns.enu("*_mm", DECIMALS, Position::displacementMm);
    var sigma = columns.enu("sigma_*_mm", DECIMALS, Position::sigmaMm);
    var x = columns.fixed("x_m", DECIMALS, p -> place(p).xMetres()).shown("X (m)", 4);
    var y = columns.fixed("y_m", DECIMALS, p -> place(p).yMetres()).shown("Y (m)", 4);
    var z = columns.fixed("z_m", DECIMALS, p -> place(p).zMetres()).shown("Z (m)", 4);
    for (Component axis : Component.values()) {
      // An absolute series' origin is one of its own rows, so its displacements would mean nothing.
      columns.show(
          Column.<Position>number(
                  Numbers.title(axis),
                  2,
                  p -> p.absolute() == null ? p.displacementMm().get(axis) : Double.NaN)
              .explained("From the series' origin"));
      columns.show(Column.number("σ " + axis.label(), 2, p -> p.sigmaMm().get(axis)));
    }
    return columns.table(
        "positions.csv",
        row ->
            new Position(
                station.apply(row),
                segment.in(row),
                velocity.in(row),
                start.in(row),
                end.in(row),
                mean.in(row),
                epoch.in(row),
                shift.in(row),
                sigma.in(row),
                x.in(row).isNaN() ? null : new Ecef(x.in(row), y.in(row), z.in(row))));
  }

  private static Ecef place(Position position) {
    return Objects.requireNonNullElse(position.absolute(), NOWHERE);
  }

  private static Table<PeriodicTerm> periodic(Columns<PeriodicTerm> columns) {
    var station = columns.station(PeriodicTerm::station);
    var component = columns.component(PeriodicTerm::component);
    var period = columns.number("period_days", PeriodicTerm::periodDays);
    var cosine = columns.fixed("cos_mm", DECIMALS, PeriodicTerm::cosineMm);
    var sine = columns.fixed("sin_mm", DECIMALS, PeriodicTerm::sineMm);
    var sigmaCosine = columns.fixed("sigma_cos_mm", DECIMALS, PeriodicTerm::sigmaCosineMm);
    var sigmaSine = columns.fixed("sigma_sin_mm", DECIMALS, PeriodicTerm::sigmaSineMm);
    columns.fixed("amplitude_mm", DECIMALS, term -> Math.hypot(term.cosineMm(), term.sineMm()));
    return columns.table(
        "periodic.csv",
        row ->
            new PeriodicTerm(
                station.in(row),
                component.in(row),
                period.in(row),
                cosine.in(row),
                sine.in(row),
                sigmaCosine.in(row),
                sigmaSine.in(row)));
  }

  private static Table<TermEstimate> terms(Columns<TermEstimate> columns) {
    var station = columns.station(TermEstimate::station);
    var component = columns.component(TermEstimate::component);
    var name = columns.text("name", TermEstimate::name).shown("Term");
    var unit = columns.text("unit", TermEstimate::unit);
    var value = columns.number("value", TermEstimate::value).shown("Value", 3);
    var sigma = columns.number("sigma", TermEstimate::sigma).sigmaOf(value, 3);
    columns.show(Column.text("Unit", TermEstimate::unit));
    return columns.table(
        "terms.csv",
        row ->
            new TermEstimate(
                station.in(row),
                component.in(row),
                name.in(row),
                unit.in(row),
                value.in(row),
                sigma.in(row)));
  }

  private static Table<HelmertEstimate> helmert(Columns<HelmertEstimate> columns) {
    var solution = columns.text("solution", HelmertEstimate::solution);
    var mjd = columns.epoch("date", "mjd", HelmertEstimate::mjd);
    var stations = columns.integer("stations", HelmertEstimate::stationCount);
    var values = sevenParameters(columns, "", HelmertEstimate::values);
    var sigmas = sevenParameters(columns, "sigma_", HelmertEstimate::sigmas);
    return columns.table(
        "helmert.csv",
        row ->
            new HelmertEstimate(
                solution.in(row),
                mjd.in(row),
                stations.in(row),
                values.apply(row),
                sigmas.apply(row)));
  }

  private static Function<CsvRow, List<Double>> sevenParameters(
      Columns<HelmertEstimate> columns,
      String prefix,
      Function<HelmertEstimate, List<Double>> values) {
    List<Cell<HelmertEstimate, Double>> cells = new ArrayList<>();
    for (String name : HELMERT_NAMES) {
      int index = cells.size();
      cells.add(columns.fixed(prefix + name, DECIMALS, h -> values.apply(h).get(index)));
    }
    return row -> cells.stream().map(cell -> cell.in(row)).toList();
  }
}
