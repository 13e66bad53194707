package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.stat.StatUtils;

/**
 * A station's values as one row a week, which is all that slow motion needs. Its series are the
 * components that it has, east first. The arrays are not copies.
 */
public final class StationWeeks {
  /**
   * Further than this from the week's most typical day, a day is a blunder or lies across a step.
   */
  private static final double STRAY_SIGMAS = 7;

  private static final double MOST_ROUNDING_MM = 1;

  /** A component with fewer of the values than this would only hold the others back. */
  private static final double LEAST_SHARE = 0.25;

  private final PreparedStation source;
  private final List<PreparedSeries> kept;
  private final boolean isWeeklyInput;
  private final int[][] inputRows;
  private final double[][] epochs;
  private final double[] mjd;
  private final double[] inputScatterMm;
  private final double[][] valuesMm;
  private final double[][] relativeVariances;

  /** The components have mostly the same terms. */
  private final Map<Term, List<double[]>> termColumns = new HashMap<>();

  /** {@code stepDays} is the sampling of the source, which must still have its outliers. */
  public StationWeeks(PreparedStation source, double stepDays) {
    this.source = source;
    int most = source.series().stream().mapToInt(PreparedSeries::size).max().orElseThrow();
    kept = source.series().stream().filter(one -> one.size() > LEAST_SHARE * most).toList();
    StationSeries rows = source.sampled().rows();
    isWeeklyInput =
        Math.abs(EpochGrid.medianSpacing(SeriesRows.mjd(rows)) - EpochGrid.GPS_WEEKS.stepDays())
            < 0.5;
    inputScatterMm = kept.stream().mapToDouble(one -> scatterMm(one.alignedMm())).toArray();
    Map<Long, List<Integer>> byWeek = new TreeMap<>();
    for (int row : source.usedRows()) {
      long week =
          stepDays >= EpochGrid.GPS_WEEKS.stepDays()
              ? row
              : EpochGrid.GPS_WEEKS.slot(rows.mjd(row));
      byWeek.computeIfAbsent(week, key -> new ArrayList<>()).add(row);
    }
    inputRows = byWeek.values().stream().map(this::typical).toArray(int[][]::new);
    epochs =
        Arrays.stream(inputRows)
            .map(week -> Arrays.stream(week).mapToDouble(rows::mjd).toArray())
            .toArray(double[][]::new);
    mjd = Arrays.stream(epochs).mapToDouble(StatUtils::mean).toArray();
    valuesMm = new double[seriesCount()][size()];
    relativeVariances = new double[seriesCount()][size()];
    IntStream.range(0, seriesCount()).forEach(this::average);
  }

  /** The noise from one value to the next, which steps and slow motion do not inflate. */
  public static double scatterMm(double[] values) {
    double[] changes =
        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    if (changes.length < 2) {
      return StationNoise.LEAST_SIGMA_MM;
    }
    double usual = Medians.of(changes);
    double[] sizes = Arrays.stream(changes).map(change -> Math.abs(change - usual)).toArray();
    // Most changes of coarsely rounded values are equal, and the next size is the rounding's.
    double rounding =
        Arrays.stream(sizes).filter(size -> size > StationNoise.LEAST_SIGMA_MM).min().orElse(0);
    return Math.max(
        StationNoise.LEAST_SIGMA_MM,
        Math.max(
            Medians.sigmaOfAbsolute(sizes) / Math.sqrt(2),
            Math.min(MOST_ROUNDING_MM, rounding) / 2));
  }

  public Station station() {
    return source.station();
  }

  public String id() {
    return source.id();
  }

  public int size() {
    return mjd.length;
  }

  public int seriesCount() {
    return kept.size();
  }

  public Component component(int series) {
    return kept.get(series).component();
  }

  /** The mean epoch of a row. */
  public double mjd(int row) {
    return mjd[row];
  }

  public double firstMjd(int row) {
    return epochs[row][0];
  }

  public double lastMjd(int row) {
    return epochs[row][epochs[row].length - 1];
  }

  /** The first row whose mean epoch is not before an epoch; the size if there is none. */
  public int rowFrom(double epochMjd) {
    int found = Arrays.binarySearch(mjd, epochMjd);
    return found >= 0 ? found : -found - 1;
  }

  /** Whether it has values on both sides of an epoch. */
  public boolean spans(double epochMjd) {
    return firstMjd(0) < epochMjd && epochMjd <= lastMjd(size() - 1);
  }

  /** The row of a weekly input that may be a mean over both sides of an epoch, if there is one. */
  public OptionalInt rowAstride(double epochMjd) {
    // A found date lies between two weeks, and it is the later one that would pass for a
    // relaxation.
    int row = rowFrom(epochMjd - 3.49);
    return isWeeklyInput
            && row > 0
            && row < size()
            && mjd[row] - epochMjd < 3.52
            && mjd[row] - mjd[row - 1] < 8
        ? OptionalInt.of(row)
        : OptionalInt.empty();
  }

  /** Whether no value lies between two epochs. */
  public boolean cannotTellApart(double firstMjd, double secondMjd) {
    int row = rowFrom(Math.min(firstMjd, secondMjd));
    return IntStream.range(Math.max(0, row - 1), Math.min(size(), row + 1))
        .allMatch(near -> shareFrom(near, firstMjd) == shareFrom(near, secondMjd));
  }

  /** About a plain fit of the listed events. */
  public double residualRmsMm(int series) {
    double[] residuals = kept.get(series).residualsMm();
    return Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);
  }

  /** NaN where the week has none. */
  public double[] valuesMm(int series) {
    return valuesMm[series];
  }

  /** 1 for a week of usual precision or better. */
  double[] relativeVariances(int series) {
    return relativeVariances[series];
  }

  /** The share of a row's values that lie at or after an epoch. */
  double shareFrom(int row, double epochMjd) {
    double[] week = epochs[row];
    int before = 0;
    while (before < week.length && week[before] < epochMjd) {
      before++;
    }
    return 1 - (double) before / week.length;
  }

  /** The columns that no event changes: a level, a velocity, and the series' other terms. */
  List<double[]> lastingColumns(int series) {
    List<double[]> columns = new ArrayList<>();
    columns.add(Arrays.stream(mjd).map(t -> 1).toArray());
    columns.add(Arrays.stream(mjd).map(t -> (t - mjd[0]) / Mjd.DAYS_PER_YEAR).toArray());
    for (Term term : kept.get(series).trajectory().otherTerms()) {
      columns.addAll(termColumns.computeIfAbsent(term, this::meanPartials));
    }
    return columns;
  }

  private List<double[]> meanPartials(Term term) {
    double[] partials = new double[term.unknowns().size()];
    double[][] means = new double[partials.length][size()];
    for (int row = 0; row < size(); row++) {
      for (double epoch : epochs[row]) {
        term.partials(epoch, partials, 0);
        for (int k = 0; k < partials.length; k++) {
          means[k][row] += partials[k] / epochs[row].length;
        }
      }
    }
    return List.of(means);
  }

  /** The input rows from one weekly row to another, those that the means left out included. */
  int[] inputRowsOver(int firstRow, int lastRow) {
    int[] last = inputRows[lastRow];
    return IntStream.rangeClosed(inputRows[firstRow][0], last[last.length - 1]).toArray();
  }

  double inputMjd(int inputRow) {
    return source.sampled().rows().mjd(inputRow);
  }

  /** NaN where it has none. */
  double inputMm(int series, int inputRow) {
    PreparedSeries one = kept.get(series);
    int row = one.rowOf(inputRow);
    return row < 0 ? Double.NaN : one.alignedMm()[row];
  }

  double inputScatterMm(int series) {
    return inputScatterMm[series];
  }

  /** A mean across a large step would belong to neither side. */
  private int[] typical(List<Integer> week) {
    if (week.size() == 1) {
      return new int[] {week.get(0)};
    }
    double[] medians = new double[seriesCount()];
    Arrays.setAll(
        medians,
        series -> Medians.of(week.stream().mapToDouble(row -> inputMm(series, row)).toArray()));
    int central =
        Collections.min(week, Comparator.comparingDouble(row -> sigmasFrom(medians, row)));
    double[] centre = new double[seriesCount()];
    Arrays.setAll(centre, series -> inputMm(series, central));
    return week.stream()
        .mapToInt(Integer::intValue)
        .filter(row -> sigmasFrom(centre, row) < STRAY_SIGMAS)
        .toArray();
  }

  private double sigmasFrom(double[] centreMm, int inputRow) {
    double most = 0;
    for (int series = 0; series < centreMm.length; series++) {
      double sigmas =
          Math.abs(inputMm(series, inputRow) - centreMm[series]) / inputScatterMm[series];
      most = sigmas > most ? sigmas : most;
    }
    return most;
  }

  private void average(int series) {
    double[] variances = relativeVariances[series];
    for (int row = 0; row < size(); row++) {
      double weights = 0;
      double sum = 0;
      for (int inputRow : inputRows[row]) {
        double value = inputMm(series, inputRow);
        if (!Double.isNaN(value)) {
          double weight =
              Math.pow(source.sampled().rows().sigmaMm(inputRow, component(series)), -2);
          weights += weight;
          sum += weight * value;
        }
      }
      valuesMm[series][row] = sum / weights;
      variances[row] = weights > 0 ? 1 / weights : Double.NaN;
    }
    double usual = Medians.of(variances);
    Arrays.setAll(variances, row -> Math.max(1, variances[row] / usual));
  }
}
