package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.StationSeries;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.linalg.Workers;

/** A network on a grid: each station's means, and the covariance between stations in each slot. */
final class SampledNetwork {
  private final Map<String, StationMeans> means = new TreeMap<>();
  private final Map<Long, List<Source>> sources = new TreeMap<>();
  private final Map<Long, InputSolution> solutions = new TreeMap<>();
  private final EpochGrid grid;
  private boolean hasLooseRows;

  /** An input solution, with each of its stations' row; −1 where the row is gone. */
  private record Source(InputSolution solution, int[] rows) {}

  SampledNetwork(Network network, EpochGrid grid, PostSeismic postSeismic, Workers workers) {
    this.grid = grid;
    Map<String, long[]> slots = assignSlots(network);
    Map<String, List<Event>> events =
        network.events().stream().collect(Collectors.groupingBy(Event::station));
    Map<String, List<RegressorMeans>> regressors = RegressorMeans.of(network);
    Function<StationSeries, StationMeans> average =
        series -> {
          String id = series.station().id();

          return new StationMeans(
              series,
              Objects.requireNonNull(slots.get(id)),
              events.getOrDefault(id, List.of()),
              regressors.getOrDefault(id, List.of()),
              grid,
              postSeismic);
        };
    workers.map(network.series(), average).forEach(one -> means.put(one.sampled().id(), one));
    List<Long> filled = List.copyOf(sources.keySet());
    List<InputSolution> merged = workers.map(filled, this::merge);
    IntStream.range(0, filled.size()).forEach(i -> solutions.put(filled.get(i), merged.get(i)));
  }

  EpochGrid grid() {
    return grid;
  }

  /** By id. */
  List<SampledStation> stations() {
    return means.values().stream().map(StationMeans::sampled).toList();
  }

  /** By slot. */
  Map<Long, InputSolution> solutions() {
    return solutions;
  }

  /** One transformation a slot is right only if a slot holds one solution and nothing else. */
  void requireOneFramePerSlot() {
    if (hasLooseRows && !sources.isEmpty()) {
      throw new InputException(
          "--helmert cannot mix SINEX solutions with coordinate series, whose frames differ. Give"
              + " one kind of input.");
    }
    for (List<Source> inSlot : sources.values()) {
      if (inSlot.size() > 1) {
        throw new InputException(
            "--helmert needs one solution an epoch, but "
                + inSlot.get(0).solution.name()
                + " and "
                + inSlot.get(1).solution.name()
                + " fall in the same one. Use --sampling native, and give one sequence of"
                + " solutions.");
      }
    }
  }

  void report(boolean meansWereAsked, Consumer<Notice> warnings) {
    means.forEach(
        (id, station) -> {
          if (station.merged() > 0 && !meansWereAsked) {
            warnings.accept(
                Notice.caution(
                    "values-merged",
                    id,
                    station.merged()
                        + " values share an epoch with another, and were averaged with it."));
          }
          if (station.badCorrelations() > 0) {
            warnings.accept(
                Notice.caution(
                    "impossible-correlations",
                    id,
                    station.badCorrelations()
                        + " epochs have impossible correlations between components, which were"
                        + " taken as zero."));
          }
        });
    long sparser =
        stations().stream()
            .map(station -> SeriesRows.mjd(station.rows()))
            .filter(mjd -> mjd.length > 20 && EpochGrid.medianSpacing(mjd) > 6 * grid.stepDays())
            .count();
    if (sparser > 0 && sparser < means.size() && grid.stepDays() < EpochGrid.GPS_WEEKS.stepDays()) {
      warnings.accept(
          Notice.caution(
              "sparse-stations",
              "",
              sparser
                  + " stations are sampled far less often than the others. If their values are"
                  + " weekly means, use --sampling weekly: here each is taken as one epoch's."));
    }
    int across = means.values().stream().mapToInt(StationMeans::acrossBreaks).sum();
    if (across > 0) {
      warnings.accept(
          Notice.note(
              "means-cut-at-step",
              "",
              across
                  + " values were left out of means, being on the shorter side of a"
                  + " discontinuity."));
    }
  }

  /** A row of a solution goes in the solution's slot, whatever its own epoch. */
  private Map<String, long[]> assignSlots(Network network) {
    Map<String, double[]> times = new HashMap<>();
    Map<String, long[]> slots = new HashMap<>();
    Map<String, BitSet> claimed = new HashMap<>();
    for (StationSeries series : network.series()) {
      double[] mjd = SeriesRows.mjd(series);
      times.put(series.station().id(), mjd);
      slots.put(series.station().id(), Arrays.stream(mjd).mapToLong(grid::slot).toArray());
    }
    for (InputSolution solution : network.solutions()) {
      Source source = new Source(solution, new int[solution.stations().size()]);
      for (int i = 0; i < source.rows.length; i++) {
        String id = solution.stations().get(i);
        int row =
            Arrays.binarySearch(times.getOrDefault(id, new double[0]), solution.stationMjd(i));
        BitSet taken = claimed.computeIfAbsent(id, key -> new BitSet());
        source.rows[i] = row < 0 || taken.get(row) ? -1 : row;
        if (source.rows[i] >= 0) {
          taken.set(row);
          Objects.requireNonNull(slots.get(id))[row] = grid.slot(solution.mjd());
        }
      }
      if (Arrays.stream(source.rows).anyMatch(row -> row >= 0)) {
        sources.computeIfAbsent(grid.slot(solution.mjd()), slot -> new ArrayList<>()).add(source);
      }
    }
    hasLooseRows =
        times.entrySet().stream()
            .anyMatch(
                entry ->
                    claimed.getOrDefault(entry.getKey(), new BitSet()).cardinality()
                        < entry.getValue().length);
    return slots;
  }

  /**
   * The means' covariance is Σ W V W over the slot's solutions. A station's own block stays in its
   * series.
   */
  private InputSolution merge(long slot) {
    List<Source> inSlot = Objects.requireNonNull(sources.get(slot));
    if (inSlot.size() == 1 && isUnchanged(inSlot.get(0), slot)) {
      return inSlot.get(0).solution;
    }
    List<String> ids =
        inSlot.stream()
            .flatMap(
                source ->
                    IntStream.range(0, source.rows.length)
                        .filter(i -> source.rows[i] >= 0)
                        .mapToObj(source.solution.stations()::get))
            .distinct()
            .sorted()
            .toList();
    List<Source> withMatrix =
        inSlot.stream().filter(source -> source.solution.hasCovariance()).toList();
    double[] lower = new double[withMatrix.isEmpty() ? 0 : PackedTriangle.length(3 * ids.size())];
    withMatrix.forEach(source -> addWeighted(source, ids, lower));
    InputSolution first = inSlot.get(0).solution;
    return new InputSolution(
        first.name(),
        inSlot.size() == 1 ? first.mjd() : grid.mjd(slot),
        ids,
        ids.stream().mapToDouble(id -> meanMjd(id, slot)).toArray(),
        lower);
  }

  private boolean isUnchanged(Source source, long slot) {
    return IntStream.range(0, source.rows.length)
        .allMatch(
            i -> {
              String id = source.solution.stations().get(i);
              return source.rows[i] < 0
                  ? !means.containsKey(id) || !meansOf(id).hasSlot(slot)
                  : meanMjd(id, slot) == source.solution.stationMjd(i)
                      && meansOf(id).isAlone(source.rows[i]);
            });
  }

  private void addWeighted(Source source, List<String> ids, double[] lower) {
    int[] target = new int[3 * source.rows.length];
    double[] weight = new double[target.length];
    for (int i = 0; i < target.length; i++) {
      String id = source.solution.stations().get(i / 3);
      if (source.rows[i / 3] >= 0) {
        target[i] = 3 * Collections.binarySearch(ids, id) + i % 3;
        weight[i] = meansOf(id).weight(source.rows[i / 3], i % 3);
      }
    }
    for (int i = 0; i < target.length; i++) {
      for (int j = 0; j <= i && weight[i] != 0; j++) {
        lower[PackedTriangle.index(target[i], target[j])] +=
            weight[i] * weight[j] * source.solution.covarianceMm2(i, j);
      }
    }
  }

  private double meanMjd(String id, long slot) {
    return meansOf(id).sampled().rows().mjd(meansOf(id).rowOf(slot));
  }

  private StationMeans meansOf(String id) {
    return Objects.requireNonNull(means.get(id));
  }
}
