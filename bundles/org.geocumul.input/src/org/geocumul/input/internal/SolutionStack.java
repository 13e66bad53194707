package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.internal.HeldSolution.Position;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;

/** Turns solutions into a series for each station, and covariances that match these series. */
final class SolutionStack {
  private record Occurrence(HeldSolution solution, Position position) {}

  private final List<HeldSolution> solutions;
  private final Identities identities;
  private final Map<String, List<Occurrence>> byStation = new HashMap<>();
  private final Set<Position> used = Collections.newSetFromMap(new IdentityHashMap<>());

  SolutionStack(List<HeldSolution> held, Identities identities) {
    this.identities = identities;
    solutions = new ArrayList<>(held);
    solutions.sort(Comparator.comparingDouble(HeldSolution::mjd).thenComparing(HeldSolution::name));
    for (HeldSolution solution : solutions) {
      for (Position position : solution.positions()) {
        byStation
            .computeIfAbsent(identities.id(position.marker()), id -> new ArrayList<>())
            .add(new Occurrence(solution, position));
      }
    }
  }

  /** Empty if the station is in no solution. */
  Optional<StationSeries> series(Station station, BadRows badRows) {
    List<Occurrence> all = byStation.getOrDefault(station.id(), List.of());
    if (all.isEmpty()) {
      return Optional.empty();
    }
    AbsoluteSeries series = new AbsoluteSeries();
    List<String> frames = new ArrayList<>();
    for (Occurrence occurrence : distinct(all, badRows)) {
      Position position = occurrence.position();
      series.addWithGeocentric(position.mjd(), position.position(), position.uncertainty());
      frames.add(occurrence.solution().frame());
      used.add(position);
    }
    return Optional.of(Joining.inFrame(series.build(station), Joining.commonFrame(frames)));
  }

  /** The days behind each position of a station, by its epoch; NaN where that is not known. */
  Map<Double, Double> spanDays(String id) {
    Map<Double, Double> days = new HashMap<>();
    for (Occurrence occurrence : byStation.getOrDefault(id, List.of())) {
      Position position = occurrence.position();
      DataSpan span = occurrence.solution().ownsSpans() ? position.span() : null;
      if (used.contains(position)) {
        days.put(position.mjd(), span == null ? Double.NaN : span.endMjd() - span.startMjd());
      }
    }
    return days;
  }

  /** Of the positions that {@link #release} has kept, in increasing time. */
  Map<String, List<DataSpan>> dataSpans() {
    Map<String, List<DataSpan>> spans = new HashMap<>();
    byStation.forEach(
        (id, all) ->
            all.stream()
                .filter(occurrence -> occurrence.solution().ownsSpans())
                .map(Occurrence::position)
                .filter(used::contains)
                .flatMap(position -> Stream.ofNullable(position.span()))
                .forEach(span -> spans.computeIfAbsent(id, key -> new ArrayList<>()).add(span)));
    return spans;
  }

  /** The solutions, over the rows that the final series still have. Call it once. */
  List<InputSolution> release(List<StationSeries> network) {
    Map<String, LocalFrame> axes = new HashMap<>();
    for (StationSeries series : network) {
      String id = series.station().id();
      Set<Double> epochs = new HashSet<>();
      for (int row = 0; row < series.size(); row++) {
        if (!Double.isNaN(series.displacementMm(row, Component.UP))) {
          epochs.add(series.mjd(row));
        }
      }
      byStation.getOrDefault(id, List.of()).stream()
          .filter(occurrence -> !epochs.contains(occurrence.position().mjd()))
          .forEach(occurrence -> used.remove(occurrence.position()));
      series.origin().ifPresent(origin -> axes.put(id, LocalFrame.at(series.station())));
    }
    used.removeIf(position -> !axes.containsKey(identities.id(position.marker())));
    List<InputSolution> released = new ArrayList<>();
    for (HeldSolution solution : solutions) {
      released.add(
          solution.release(
              place -> used.contains(solution.positions().get(place)),
              identities::id,
              id -> Objects.requireNonNull(axes.get(id))));
    }
    released.removeIf(solution -> solution.stations().isEmpty());
    return released;
  }

  /** A row belongs to one solution, and a solution has one row of a station: the most precise. */
  private static List<Occurrence> distinct(List<Occurrence> all, BadRows badRows) {
    TreeMap<Double, Occurrence> byEpoch = new TreeMap<>();
    Set<HeldSolution> seen = new HashSet<>();
    Comparator<Occurrence> bestFirst =
        Comparator.comparingDouble(one -> one.position().varianceMm2());
    for (Occurrence next : all.stream().sorted(bestFirst).toList()) {
      double mjd = next.position().mjd();
      var near = byEpoch.higherEntry(mjd - SeriesRow.SAME_EPOCH_DAYS);
      boolean taken = near != null && near.getKey() < mjd + SeriesRow.SAME_EPOCH_DAYS;
      if (next.solution().hasCovariance() && !isValid(next.position().uncertainty())) {
        badRows.count(BadRows.Kind.SIGMA, mjd);
      } else if (taken || !seen.add(next.solution())) {
        badRows.count(BadRows.Kind.LESS_PRECISE, mjd);
      } else {
        byEpoch.put(mjd, next);
      }
    }
    return List.copyOf(byEpoch.values());
  }

  private static boolean isValid(Uncertainty sigmas) {
    return sigmas.firstMm() > 0
        && sigmas.secondMm() > 0
        && sigmas.thirdMm() > 0
        && sigmas.hasPossibleCorrelations();
  }
}
