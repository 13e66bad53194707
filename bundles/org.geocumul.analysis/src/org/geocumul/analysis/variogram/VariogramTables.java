package org.geocumul.analysis.variogram;

import org.geocumul.analysis.variogram.Variograms.Bin;
import org.geocumul.analysis.variogram.Variograms.Curve;
import org.geocumul.analysis.variogram.Variograms.SpaceTimeBin;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The noise between stations. */
public final class VariogramTables {
  public static final Table<Bin> BINS = bins(new Columns<>());
  public static final Table<Curve> CURVES = curves(new Columns<>());
  public static final Table<SpaceTimeBin> SPACE_TIME = spaceTime(new Columns<>());

  private VariogramTables() {}

  private static Table<Bin> bins(Columns<Bin> columns) {
    var axes = columns.text("axes", Bin::axes);
    var distance = columns.number("distance_deg", Bin::distanceDeg);
    var pairs = columns.integer("pairs", Bin::pairs);
    var mean = columns.number("mean", Bin::mean);
    var median = columns.number("median", Bin::median);
    var low = columns.number("low_95", Bin::low);
    var high = columns.number("high_95", Bin::high);
    var covariance = columns.number("covariance", Bin::covariance);
    return columns.table(
        "variogram.csv",
        row ->
            new Bin(
                axes.in(row),
                distance.in(row),
                pairs.in(row),
                mean.in(row),
                median.in(row),
                low.in(row),
                high.in(row),
                covariance.in(row)));
  }

  private static Table<Curve> curves(Columns<Curve> columns) {
    var axes = columns.text("axes", Curve::axes).shown("Axes");
    var kernel = columns.text("kernel", Curve::kernel).shown("Kernel");
    var nugget = columns.number("nugget", Curve::nugget).shown("Nugget", 3);
    var sill = columns.number("sill", Curve::sill).shown("Sill", 3);
    var range = columns.number("range_deg", Curve::rangeDeg).shown("Range (°)", 2);
    var sigmaNugget = columns.number("sigma_nugget", Curve::sigmaNugget).sigmaOf(nugget, 3);
    var sigmaSill = columns.number("sigma_sill", Curve::sigmaSill).sigmaOf(sill, 3);
    var sigmaRange = columns.number("sigma_range_deg", Curve::sigmaRangeDeg).sigmaOf(range, 2);
    var misfit = columns.number("rms_misfit", Curve::rmsMisfit).shown("RMS misfit", 3);
    var last = columns.number("samples_to_deg", Curve::lastDeg);
    var samples = columns.numbers("samples", Curve::samples);
    return columns.table(
        "variogram_fits.csv",
        row ->
            new Curve(
                axes.in(row),
                kernel.in(row),
                nugget.in(row),
                sill.in(row),
                range.in(row),
                sigmaNugget.in(row),
                sigmaSill.in(row),
                sigmaRange.in(row),
                misfit.in(row),
                last.in(row),
                samples.in(row)));
  }

  private static Table<SpaceTimeBin> spaceTime(Columns<SpaceTimeBin> columns) {
    var axes = columns.text("axes", SpaceTimeBin::axes);
    var distance = columns.number("distance_deg", SpaceTimeBin::distanceDeg);
    var lag = columns.number("lag_days", SpaceTimeBin::lagDays);
    var count = columns.bigCount("count", SpaceTimeBin::count);
    var semivariance = columns.number("semivariance_mm2", SpaceTimeBin::semivarianceMm2);
    return columns.table(
        "variogram_spacetime.csv",
        row ->
            new SpaceTimeBin(
                axes.in(row), distance.in(row), lag.in(row), count.in(row), semivariance.in(row)));
  }
}
