package org.geocumul.analysis.offsets;

import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The table of candidate steps, which is valid as a list of discontinuities. */
public final class OffsetTable {

  public static final Table<OffsetCandidate> OFFSETS =
      offsets(new Columns<>())
          .titled(
              "Offset candidates",
              "Possible steps that no list has, in mm. The date is the first day after the step."
                  + " The velocities and trajectories on this page do not allow for them.")
          .writtenEvenIfEmpty();

  private OffsetTable() {}

  private static Table<OffsetCandidate> offsets(Columns<OffsetCandidate> columns) {
    var station = columns.station(OffsetCandidate::station);
    var mjd = columns.instant("date", OffsetCandidate::mjd).shown("Date");
    var size = columns.enu("*_mm", 4, OffsetCandidate::sizeMm).shown("*", 1);
    var statistic = columns.fixed("statistic", 3, OffsetCandidate::statistic).shown("Statistic", 1);
    var threshold = columns.fixed("threshold", 3, OffsetCandidate::threshold).shown("Threshold", 1);
    var sigma = columns.enu("sigma_*_mm", 4, OffsetCandidate::sigmaMm).sigmaOf(size, 1);
    return columns.table(
        "offsets.csv",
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
