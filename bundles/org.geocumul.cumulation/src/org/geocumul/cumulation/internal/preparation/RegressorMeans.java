package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Regressor;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Resampling;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.SeriesRows;

/** Samples one regressor like its station's values. */
final class RegressorMeans {

  /** A prediction has no more epochs than this. */
  private static final int MOST_SLOTS = 200_000;

  private final Regressor regressor;
  private final Map<Component, Resampling> components = new EnumMap<>(Component.class);

  RegressorMeans(Regressor regressor) {
    this.regressor = regressor;
    for (Component component : Component.values()) {
      components.put(component, new Resampling(regressor.series(), component));
    }
  }

  /** By station, then name. */
  static Map<String, List<RegressorMeans>> of(Network network) {
    return network.regressors().stream()
        .filter(one -> one.series().size() > 0)
        .sorted(Comparator.comparing(Regressor::name))
        .map(RegressorMeans::new)
        .collect(Collectors.groupingBy(one -> one.regressor.series().station().id()));
  }

  /** Without the values that lack a regressor: any number in its place would make a step. */
  static Network withoutUncovered(Network network, Consumer<Notice> warnings) {
    Map<String, List<RegressorMeans>> byStation = of(network);
    List<StationSeries> covered = new ArrayList<>();
    for (StationSeries series : network.series()) {
      StationSeries kept = series;
      for (RegressorMeans one : byStation.getOrDefault(series.station().id(), List.of())) {
        kept = one.covered(kept, warnings);
      }
      covered.add(kept);
    }
    return network.withSeries(covered);
  }

  private StationSeries covered(StationSeries series, Consumer<Notice> warnings) {
    Set<Component> fitted = EnumSet.noneOf(Component.class);
    BitSet uncovered = new BitSet();
    for (Component component : Component.values()) {
      int[] rows =
          IntStream.range(0, series.size())
              .filter(row -> Double.isFinite(series.displacementMm(row, component)))
              .toArray();
      int[] lacking =
          Arrays.stream(rows).filter(row -> !covers(component, series.mjd(row))).toArray();
      if (lacking.length < rows.length) {
        fitted.add(component);
        Arrays.stream(lacking).forEach(uncovered::set);
      } else if (rows.length > 0 && !resampling(component).isEmpty()) {
        String text = "The regressor %s is left out of %s: it covers none of the values.";
        warnings.accept(
            Notice.caution(
                "regressor-left-out",
                series.station().id(),
                text.formatted(regressor.name(), component.label())));
      }
    }
    if (uncovered.isEmpty()) {
      return series;
    }
    String text = "Values that the regressor %s does not cover are left out, at %s of %s epochs.";
    warnings.accept(
        Notice.caution(
            "regressor-gap",
            series.station().id(),
            text.formatted(regressor.name(), uncovered.cardinality(), series.size())));
    return SeriesRows.withValues(
        series,
        (row, component) ->
            fitted.contains(component) && !covers(component, series.mjd(row))
                ? Double.NaN
                : series.displacementMm(row, component));
  }

  /** Its mean over a span about an epoch; at the edge of a gap, its value at the epoch. */
  double at(Component component, double mjd, double spanDays) {
    double mean = resampling(component).at(mjd, spanDays);
    return Double.isNaN(mean) ? resampling(component).at(mjd, 0) : mean;
  }

  /**
   * With a row for each of a station's means, and one for each epoch of the grid from the first on,
   * for predictions.
   *
   * @param atMeans the regressor, averaged with the weights of the values of each mean
   */
  Regressor sampled(StationSeries means, SeriesRows.Values atMeans, EpochGrid grid) {
    Map<Double, Enu> rows = new TreeMap<>();
    StationSeries given = regressor.series();
    long first = grid.slot(means.mjd(0));
    // A monthly value stands for a fortnight more.
    long last = Math.min(grid.slot(given.mjd(given.size() - 1) + 17), first + MOST_SLOTS);
    for (long slot = first; slot <= last; slot++) {
      double mjd = grid.mjd(slot);
      rows.put(mjd, SeriesRows.enu(component -> at(component, mjd, grid.stepDays())));
    }
    for (int i = 0; i < means.size(); i++) {
      int row = i;
      rows.put(
          means.mjd(row),
          SeriesRows.enu(
              component ->
                  Double.isFinite(means.displacementMm(row, component))
                      ? atMeans.get(row, component)
                      : at(component, means.mjd(row), grid.stepDays())));
    }
    StationSeries.Builder table = StationSeries.builder(given.station());
    Enu noSigmas = SeriesRows.enu(component -> Double.NaN);
    rows.forEach((mjd, values) -> table.add(mjd, values, noSigmas));
    return new Regressor(regressor.name(), table.build());
  }

  private boolean covers(Component component, double mjd) {
    return !Double.isNaN(resampling(component).at(mjd, 0));
  }

  private Resampling resampling(Component component) {
    return Objects.requireNonNull(components.get(component));
  }
}
