package org.geocumul.analysis.spectrum;

import org.geocumul.api.Mjd;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The table of spectra. */
public final class SpectrumTable {

  public static final Table<SpectrumPoint> SPECTRUM = spectrum(new Columns<>());

  private SpectrumTable() {}

  private static Table<SpectrumPoint> spectrum(Columns<SpectrumPoint> columns) {
    var station = columns.station(SpectrumPoint::station);
    var component = columns.component(SpectrumPoint::component);
    var frequency =
        columns.number("cycles_per_year", SpectrumPoint::cyclesPerYear).shown("Cycles a year", 3);
    var power = columns.number("power_mm2_yr", SpectrumPoint::power);
    var model = columns.number("model_power_mm2_yr", SpectrumPoint::modelPower);
    columns.show(
        Column.number("Period (days)", 2, line -> Mjd.DAYS_PER_YEAR / line.cyclesPerYear()));
    columns.show(Column.number("Power / model", 1, SpectrumPoint::excess));
    return columns.table(
        "spectrum.csv",
        row ->
            new SpectrumPoint(
                station.in(row),
                component.in(row),
                frequency.in(row),
                power.in(row),
                model.in(row)));
  }
}
