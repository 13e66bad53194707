package org.geocumul.analysis.solution;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.run.Prediction;
import org.geocumul.chart.plot.Xy;

/** One component of a station by row, in mm, whether fitted or predicted. It has a row or more. */
public record Track(
    Component component,
    int size,
    IntToDoubleFunction mjd,
    IntToDoubleFunction observed,
    IntToDoubleFunction trajectory,
    IntToDoubleFunction coloured,
    IntToDoubleFunction sigma) {
  /** East, north and up, as far as the solution has them. */
  static List<Track> fitted(StationIndex index, String station) {
    return index.series(station).stream()
        .filter(one -> one.size() > 0)
        .sorted(Comparator.comparing(FittedSeries::component))
        .map(Track::of)
        .toList();
  }

  private static Track of(FittedSeries series) {
    return new Track(
        series.component(),
        series.size(),
        series::mjd,
        series::observedMm,
        series::trajectoryMm,
        series::colouredMm,
        row -> Double.NaN);
  }

  public static Track of(List<Prediction> rows) {
    return new Track(
        rows.get(0).component(),
        rows.size(),
        row -> rows.get(row).mjd(),
        row -> rows.get(row).observedMm(),
        row -> rows.get(row).trajectoryMm(),
        row -> rows.get(row).colouredMm(),
        row -> rows.get(row).sigmaMm());
  }

  double mjdAt(int row) {
    return mjd.applyAsDouble(row);
  }

  double residualMm(int row) {
    return observed.applyAsDouble(row) - trajectory.applyAsDouble(row);
  }

  double whiteMm(int row) {
    return residualMm(row) - coloured.applyAsDouble(row);
  }

  double predictedMm(int row) {
    return trajectory.applyAsDouble(row) + coloured.applyAsDouble(row);
  }

  Xy points(IntToDoubleFunction value) {
    return Xy.of(size, mjd, value);
  }

  /** Rows that lie further apart have a gap between them. */
  double gapDays() {
    double usualDays = (mjdAt(size - 1) - mjdAt(0)) / Math.max(1, size - 1);
    return Math.max(30, 4 * usualDays);
  }

  /** Broken across gaps, where a straight line would misstate a curve. */
  Xy line(IntToDoubleFunction value) {
    double gapDays = gapDays();
    return points(value).brokenBefore(row -> mjdAt(row) - mjdAt(row - 1) > gapDays);
  }
}
