package org.geocumul.analysis.spectrum;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The table of spectra. */
public final class SpectrumTable {

  /** One series at one frequency. */
  public record Line(String station, Component component, Spectrum.Point point) {
    double excess() {
      return point.power() / point.modelPower();
    }
  }

  public static final Table<Line> SPECTRUM = spectrum(new Columns<>());

  private SpectrumTable() {}

  public static List<Line> rows(List<Spectrum> spectra) {
    return spectra.stream()
        .flatMap(
            one ->
                one.points().stream().map(point -> new Line(one.station(), one.component(), point)))
        .toList();
  }

  private static Table<Line> spectrum(Columns<Line> columns) {
    var station = columns.station(Line::station);
    var component = columns.component(Line::component);
    var frequency =
        columns
            .number("cycles_per_year", line -> line.point().cyclesPerYear())
            .shown("Cycles a year", 3);
    var power = columns.number("power_mm2_yr", line -> line.point().power());
    var model = columns.number("model_power_mm2_yr", line -> line.point().modelPower());
    columns.show(
        Column.number(
            "Period (days)", 2, line -> Mjd.DAYS_PER_YEAR / line.point().cyclesPerYear()));
    columns.show(Column.number("Power / model", 1, Line::excess));
    return columns.table(
        "spectrum.csv",
        row ->
            new Line(
                station.in(row),
                component.in(row),
                new Spectrum.Point(frequency.in(row), power.in(row), model.in(row))));
  }
}
