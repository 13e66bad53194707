package org.geocumul.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.SeriesRows;

/** Takes values out of a network and puts them back. */
final class Cuts {
  private Cuts() {}

  /** Without rejecting outliers: for values that have been screened once already. */
  static PreparedNetwork prepareAsItIs(
      EngineSession session, Network network, Settings settings, Progress progress) {
    return session.prepare(
        network, settings.toBuilder().outlierSigmas(Double.POSITIVE_INFINITY).build(), progress);
  }

  /** At most one stretch a station. */
  static Network without(Network network, List<Exclusion> stretches) {
    Map<String, Exclusion> byStation = byStation(stretches);
    return network.withSeries(
        network.series().stream()
            .map(
                series -> {
                  Exclusion stretch = byStation.get(series.station().id());
                  return stretch == null
                      ? series
                      : series.keeping(row -> !stretch.covers(series.mjd(row)));
                })
            .toList());
  }

  /** The stretch's station keeps that stretch alone; the others are left whole. */
  static Network keepingOnly(Network network, Exclusion stretch) {
    return replace(network, inside(series(network, stretch.station()), stretch));
  }

  static Network replace(Network network, StationSeries series) {
    return network.withSeries(
        network.series().stream()
            .map(old -> old.station().id().equals(series.station().id()) ? series : old)
            .toList());
  }

  static StationSeries series(Network network, String station) {
    return network.series().stream()
        .filter(series -> series.station().id().equals(station))
        .findFirst()
        .orElseThrow();
  }

  static StationSeries inside(StationSeries series, Exclusion stretch) {
    return series.keeping(row -> stretch.covers(series.mjd(row)));
  }

  /** The training data with the stretches put back, in the components that survived the cut. */
  static Network restored(PreparedNetwork training, Network whole, List<Exclusion> stretches) {
    Map<String, Exclusion> byStation = byStation(stretches);
    Map<String, Set<Component>> components =
        training.series().stream()
            .collect(
                Collectors.groupingBy(
                    series -> series.station().id(),
                    Collectors.mapping(ResidualSeries::component, Collectors.toSet())));
    List<StationSeries> joined = new ArrayList<>();
    for (StationSeries kept : training.network().series()) {
      String id = kept.station().id();
      Exclusion stretch = byStation.get(id);
      joined.add(
          stretch == null
              ? kept
              : join(
                  kept, inside(series(whole, id), stretch), components.getOrDefault(id, Set.of())));
    }
    return whole.withSeries(joined);
  }

  private static StationSeries join(
      StationSeries kept, StationSeries removed, Set<Component> components) {
    StationSeries.Builder joined = SeriesRows.emptyLike(kept);
    int next = 0;
    for (int row = 0; row < removed.size(); row++) {
      while (next < kept.size() && kept.mjd(next) < removed.mjd(row)) {
        joined.addRow(kept, next++);
      }
      addLess(joined, removed, row, component -> components.contains(component) ? 0 : Double.NaN);
    }
    IntStream.range(next, kept.size()).forEach(row -> joined.addRow(kept, row));
    return joined.build();
  }

  /** Copies a row, less so many millimetres in each component. */
  static void addLess(
      StationSeries.Builder target, StationSeries source, int row, ToDoubleFunction<Component> mm) {
    target.add(
        source.mjd(row),
        SeriesRows.enu(
            component -> source.displacementMm(row, component) - mm.applyAsDouble(component)),
        SeriesRows.enu(component -> source.sigmaMm(row, component)),
        source.correlation(row, Component.EAST, Component.NORTH),
        source.correlation(row, Component.EAST, Component.UP),
        source.correlation(row, Component.NORTH, Component.UP));
  }

  private static Map<String, Exclusion> byStation(List<Exclusion> stretches) {
    return stretches.stream().collect(Collectors.toMap(Exclusion::station, stretch -> stretch));
  }
}
