package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Resampling;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.cumulation.trajectory.AskedTerms;
import org.geocumul.cumulation.trajectory.Breaks;
import org.geocumul.noise.fit.Medians;

/** Takes one station's weighted means over the slots of a grid, never across a discontinuity. */
final class StationMeans {
  private static final List<Component> COMPONENTS = List.of(Component.values());

  private final StationSeries series;
  private final double[][] sigmas = new double[3][];
  private final double[][] weights;
  private final Map<Long, Integer> rowOfSlot = new HashMap<>();
  private final SampledStation sampled;
  private int acrossBreaks;
  private int merged;
  private int badCorrelations;

  /** {@code slots} has each row's slot. */
  StationMeans(
      StationSeries series,
      long[] slots,
      List<Event> events,
      List<RegressorMeans> regressors,
      EpochGrid grid,
      PostSeismic postSeismic) {
    this.series = series;
    Breaks breaks =
        new Breaks(
            events.stream().flatMap(event -> event.discontinuity().stream()).toList(), series);
    weights = new double[3][series.size()];
    COMPONENTS.forEach(component -> sigmas[component.ordinal()] = sigmas(component));
    Map<Long, List<Integer>> bySlot = new TreeMap<>();
    for (int row = 0; row < slots.length; row++) {
      bySlot.computeIfAbsent(slots[row], slot -> new ArrayList<>()).add(row);
    }
    StationSeries.Builder means = SeriesRows.emptyLike(series);
    List<DataSpan> epochs = new ArrayList<>();
    List<List<Integer>> sides = new ArrayList<>();
    bySlot.forEach(
        (slot, inSlot) -> {
          rowOfSlot.put(slot, rowOfSlot.size());
          List<Integer> side = largestSide(inSlot, breaks);
          addMean(side, means);
          sides.add(side);
          epochs.add(new DataSpan(series.mjd(side.get(0)), series.mjd(side.get(side.size() - 1))));
        });
    StationSeries rows = means.build();
    sampled =
        new SampledStation(
            rows,
            bySlot.keySet().stream().mapToLong(Long::longValue).toArray(),
            epochs,
            breaks,
            AskedTerms.of(
                events,
                regressors.stream()
                    .map(one -> one.sampled(rows, meansOf(one, sides), grid))
                    .toList()),
            postSeismic);
  }

  SampledStation sampled() {
    return sampled;
  }

  boolean hasSlot(long slot) {
    return rowOfSlot.containsKey(slot);
  }

  /** Whether an input row is its own mean. */
  boolean isAlone(int row) {
    return COMPONENTS.stream()
        .allMatch(
            component ->
                weights[component.ordinal()][row] == 1
                    || Double.isNaN(series.displacementMm(row, component)));
  }

  int rowOf(long slot) {
    return Objects.requireNonNull(rowOfSlot.get(slot));
  }

  /** An input value's share in its mean. */
  double weight(int row, int component) {
    return weights[component][row];
  }

  /** Rows left out because most of their slot lies across a discontinuity. */
  int acrossBreaks() {
    return acrossBreaks;
  }

  /** Rows that share their slot with an earlier one. */
  int merged() {
    return merged;
  }

  int badCorrelations() {
    return badCorrelations;
  }

  private SeriesRows.Values meansOf(RegressorMeans regressor, List<List<Integer>> sides) {
    double spanDays = Resampling.spanDays(series);
    return (mean, component) -> {
      double[] shares = weights[component.ordinal()];
      return sides.get(mean).stream()
          .filter(row -> shares[row] != 0)
          .mapToDouble(row -> shares[row] * regressor.at(component, series.mjd(row), spanDays))
          .sum();
    };
  }

  /** A missing sigma is the series' median one, or 1 mm where the series has none. */
  private double[] sigmas(Component component) {
    double[] given =
        IntStream.range(0, series.size())
            .mapToDouble(row -> series.sigmaMm(row, component))
            .toArray();
    double[] valid = Arrays.stream(given).filter(StationMeans::isValid).toArray();
    double typical = valid.length == 0 ? 1 : Medians.of(valid);
    return Arrays.stream(given).map(sigma -> isValid(sigma) ? sigma : typical).toArray();
  }

  private static boolean isValid(double sigma) {
    return sigma > 0 && Double.isFinite(sigma);
  }

  private List<Integer> largestSide(List<Integer> rows, Breaks breaks) {
    if (rows.size() == 1) {
      return rows;
    }
    List<Integer> largest =
        Collections.max(
            rows.stream()
                .collect(
                    Collectors.groupingBy(
                        row -> breaks.interval(series.mjd(row)), TreeMap::new, Collectors.toList()))
                .values(),
            Comparator.comparingInt(List::size));
    acrossBreaks += rows.size() - largest.size();
    merged += largest.size() - 1;
    return largest;
  }

  private void addMean(List<Integer> rows, StationSeries.Builder means) {
    double[] values = new double[3];
    double first = series.mjd(rows.get(0));
    double delay = 0;
    int present = 0;
    for (int c = 0; c < 3; c++) {
      if (weigh(rows, c)) {
        present++;
        for (int row : rows) {
          values[c] +=
              weights[c][row] == 0
                  ? 0
                  : weights[c][row] * series.displacementMm(row, COMPONENTS.get(c));
          delay += weights[c][row] * (series.mjd(row) - first);
        }
      } else {
        values[c] = Double.NaN;
      }
    }
    double[][] covariance = covariance(rows);
    double[] sigma = {
      Math.sqrt(covariance[0][0]), Math.sqrt(covariance[1][1]), Math.sqrt(covariance[2][2])
    };
    for (int c = 0; c < 3; c++) {
      sigma[c] = sigma[c] > 0 ? sigma[c] : sigmas[c][rows.get(0)];
    }
    double mjd =
        Math.min(series.mjd(rows.get(rows.size() - 1)), first + delay / Math.max(1, present));
    means.add(
        mjd,
        new Enu(values[0], values[1], values[2]),
        new Enu(sigma[0], sigma[1], sigma[2]),
        covariance[1][0] / (sigma[0] * sigma[1]),
        covariance[2][0] / (sigma[0] * sigma[2]),
        covariance[2][1] / (sigma[1] * sigma[2]));
  }

  /** False if the rows have no value of this component. */
  private boolean weigh(List<Integer> rows, int c) {
    double total = 0;
    for (int row : rows) {
      weights[c][row] =
          Double.isFinite(series.displacementMm(row, COMPONENTS.get(c)))
              ? 1 / (sigmas[c][row] * sigmas[c][row])
              : 0;
      total += weights[c][row];
    }
    if (total == 0) {
      return false;
    }
    for (int row : rows) {
      weights[c][row] /= total;
    }
    return true;
  }

  private double[][] covariance(List<Integer> rows) {
    double[][] lower = new double[3][3];
    for (int row : rows) {
      boolean usable = hasUsableCorrelations(row);
      badCorrelations += usable ? 0 : 1;
      for (int a = 0; a < 3; a++) {
        for (int b = usable ? 0 : a; b <= a; b++) {
          lower[a][b] +=
              weights[a][row]
                  * sigmas[a][row]
                  * series.correlation(row, COMPONENTS.get(a), COMPONENTS.get(b))
                  * sigmas[b][row]
                  * weights[b][row];
        }
      }
    }
    return lower;
  }

  private boolean hasUsableCorrelations(int row) {
    double en = series.correlation(row, Component.EAST, Component.NORTH);
    double eu = series.correlation(row, Component.EAST, Component.UP);
    double nu = series.correlation(row, Component.NORTH, Component.UP);
    return Math.abs(en) < 1 && 1 + 2 * en * eu * nu - en * en - eu * eu - nu * nu > 1e-9;
  }
}
