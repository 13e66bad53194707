package org.geocumul.store.internal.tables;

import org.geocumul.api.run.Variograms.Bin;
import org.geocumul.api.run.Variograms.Curve;
import org.geocumul.api.run.Variograms.SpaceTimeBin;
import org.geocumul.store.internal.csv.Columns;
import org.geocumul.store.internal.csv.Table;

/** The noise between stations. */
final class VariogramTables {
  static final Table<Bin> BINS = bins(new Columns<>());
  static final Table<Curve> CURVES = curves(new Columns<>());
  static final Table<SpaceTimeBin> SPACE_TIME = spaceTime(new Columns<>());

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
    var axes = columns.text("axes", Curve::axes);
    var kernel = columns.text("kernel", Curve::kernel);
    var nugget = columns.number("nugget", Curve::nugget);
    var sill = columns.number("sill", Curve::sill);
    var range = columns.number("range_deg", Curve::rangeDeg);
    var sigmaNugget = columns.number("sigma_nugget", Curve::sigmaNugget);
    var sigmaSill = columns.number("sigma_sill", Curve::sigmaSill);
    var sigmaRange = columns.number("sigma_range_deg", Curve::sigmaRangeDeg);
    var misfit = columns.number("rms_misfit", Curve::rmsMisfit);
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
