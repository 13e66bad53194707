package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.geocumul.api.InputSolution;
import org.geocumul.solver.Noise;

/** V at any epoch: a station's own block from its series, the rest from the slot's solution. */
public final class FormalCovariance {
  private final Map<Long, InputSolution> solutions = new HashMap<>();
  private final Map<Long, int[]> places = new HashMap<>();
  private final Map<String, Integer> stationIndex = new HashMap<>();

  FormalCovariance(PreparedNetwork network) {
    network.members().forEach(station -> stationIndex.put(station.id(), stationIndex.size()));
    network
        .solutions()
        .forEach(
            (slot, solution) -> {
              if (solution.hasCovariance() && solution.stations().size() > 1) {
                int[] place = new int[stationIndex.size()];
                Arrays.fill(place, -1);
                for (int i = 0; i < solution.stations().size(); i++) {
                  Integer station = stationIndex.get(solution.stations().get(i));
                  if (station != null) {
                    place[station] = i;
                  }
                }
                solutions.put(slot, solution);
                places.put(slot, place);
              }
            });
  }

  public boolean linksStations() {
    return !solutions.isEmpty();
  }

  /** Between the given rows of the given series, which share a slot. */
  public Noise.White at(long slot, PreparedSeries[] series, int[] rows) {
    InputSolution solution = solutions.get(slot);
    int[] index = new int[series.length];
    Arrays.fill(index, -1);
    int[] place = places.get(slot);
    for (int i = 0; i < index.length && place != null; i++) {
      int station = place[Objects.requireNonNull(stationIndex.get(series[i].station().id()))];
      index[i] = station < 0 ? -1 : 3 * station + series[i].component().ordinal();
    }
    return (a, b) -> {
      if (series[a].sampled().equals(series[b].sampled())) {
        return series[a].formalSigmaMm(rows[a])
            * series[b].formalSigmaMm(rows[b])
            * series[a]
                .sampled()
                .rows()
                .correlation(
                    series[a].stationRows()[rows[a]], series[a].component(), series[b].component());
      }
      return solution == null || index[a] < 0 || index[b] < 0
          ? 0
          : solution.covarianceMm2(index[a], index[b]);
    };
  }
}
