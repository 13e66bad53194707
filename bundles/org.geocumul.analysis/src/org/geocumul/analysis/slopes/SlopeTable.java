package org.geocumul.analysis.slopes;

import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The median slopes beside the fitted velocities. */
public final class SlopeTable {
  private static final int DECIMALS = 6;

  public static final Table<SlopeComparison> MEDIAN_SLOPES =
      declare(new Columns<>())
          .titled(
              "Median slopes",
              "A second opinion, in mm/yr: the median of the slopes between values a year apart,"
                  + " which needs no noise model and resists unlisted steps. Δ is that less the"
                  + " fitted velocity.");

  private SlopeTable() {}

  private static Table<SlopeComparison> declare(Columns<SlopeComparison> columns) {
    var station = columns.station(SlopeComparison::station);
    var segment = columns.integer("segment", SlopeComparison::segment).shown("Segment").detail();
    var start = columns.epoch("start", "start_mjd", SlopeComparison::startMjd);
    var end = columns.epoch("end", "end_mjd", SlopeComparison::endMjd);
    var fitted = columns.enu("fitted_*_mm_yr", DECIMALS, SlopeComparison::fitted);
    var fittedSigma = columns.enu("sigma_fitted_*_mm_yr", DECIMALS, SlopeComparison::fittedSigma);
    var median = columns.enu("median_*_mm_yr", DECIMALS, SlopeComparison::median).shown("*", 2);
    var medianSigma =
        columns
            .enu("sigma_median_*_mm_yr", DECIMALS, SlopeComparison::medianSigma)
            .sigmaOf(median, 2);
    columns
        .enu("difference_*_mm_yr", DECIMALS, SlopeComparison::difference)
        .shown("Δ *", 2)
        .explained("The median slope less the fitted velocity");
    columns
        .text("disagree", SecondOpinion::disputed)
        .shown("Disagree")
        .explained("The components that differ by over 3 sigmas");
    return columns.table(
        "median_slopes.csv",
        row ->
            new SlopeComparison(
                station.in(row),
                segment.in(row),
                start.in(row),
                end.in(row),
                fitted.in(row),
                fittedSigma.in(row),
                median.in(row),
                medianSigma.in(row)));
  }
}
