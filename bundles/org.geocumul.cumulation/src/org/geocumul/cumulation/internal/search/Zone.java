package org.geocumul.cumulation.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;

/**
 * The stations that a shared event reaches. The ground moves smoothly, so the more of a station's
 * neighbours have the event, the less its own data need show.
 */
final class Zone {
  private static final int NEIGHBOURS = 4;

  /** The event is offered this far beyond the stations that have it. */
  static final double MARGIN_KM = 1000;

  /** Neighbours further off than this cannot decide for a station on their own. */
  private static final double DECIDING_KM = 500;

  /**
   * What one station's own data show of the event.
   *
   * @param statistic the drop in χ² that it brings, for each of its terms
   */
  record Sign(double statistic, boolean isFitted, Prices prices) {}

  private final Map<Integer, Sign> signs;
  private final Surroundings surroundings;
  private final Set<Integer> affected = new HashSet<>();

  /** Grows from the stations that have it. {@code signs} has those whose data span its date. */
  Zone(Map<Integer, Sign> signs, Surroundings surroundings) {
    this.signs = signs;
    this.surroundings = surroundings;
    signs.keySet().stream().filter(station -> sign(station).isFitted).forEach(affected::add);
    for (boolean grew = true; grew; ) {
      grew =
          affected.addAll(
              signs.keySet().stream()
                  .filter(station -> !affected.contains(station) && isDecided(station))
                  .toList());
    }
  }

  /** Those of one event, by station. */
  static Map<Integer, Sign> signsOf(SharedEvent event, List<Map<SharedEvent, Sign>> byStation) {
    Map<Integer, Sign> signs = new TreeMap<>();
    for (int station = 0; station < byStation.size(); station++) {
      Sign sign = byStation.get(station).get(event);
      if (sign != null) {
        signs.put(station, sign);
      }
    }
    return signs;
  }

  /** Whether a station is to have it, whatever a search with its neighbours' noise would say. */
  boolean isDecided(int station) {
    Sign sign = sign(station);
    long plain =
        nearest(station)
            .filter(
                other ->
                    surroundings.kilometres(station, other) < DECIDING_KM
                        && sign(other).statistic > sign(other).prices.step())
            .count();
    long count = affectedNeighbours(station);
    return plain >= NEIGHBOURS - 1
        || (count >= 2 && sign.statistic > sign.prices.expected())
        || (count == 1 && sign.statistic > sign.prices.potential() && isNear(station));
  }

  boolean isNear(int station) {
    return surroundings.around(station, MARGIN_KM).anyMatch(affected::contains);
  }

  /**
   * The statistic that an earthquake's step should have at each station, noise aside. Far from a
   * fault a step falls as the square of the distance, so the statistic falls as its fourth power.
   * The station with the clearest step stands for the epicentre, and the outer ones that show it
   * give the scale.
   */
  IntToDoubleFunction farField() {
    int centre =
        Collections.max(
            signs.keySet(), Comparator.comparingDouble(station -> sign(station).statistic));
    IntToDoubleFunction km = station -> surroundings.kilometres(centre, station);
    double edgeKm =
        affected.stream()
            .filter(station -> sign(station).statistic > sign(station).prices.step())
            .mapToDouble(km::applyAsDouble)
            .max()
            .orElse(0);
    double scale =
        Medians.of(
            signs.keySet().stream()
                .filter(
                    station ->
                        km.applyAsDouble(station) > edgeKm / 2
                            && km.applyAsDouble(station) <= edgeKm)
                .mapToDouble(
                    station ->
                        (sign(station).statistic - sign(station).prices.components())
                            * Math.pow(km.applyAsDouble(station), 4))
                .toArray());
    return station ->
        scale > 0 && km.applyAsDouble(station) < Coincidences.REACH_KM
            ? scale / Math.pow(Math.max(edgeKm, km.applyAsDouble(station)), 4)
            : 0;
  }

  long affectedNeighbours(int station) {
    return nearest(station).filter(affected::contains).count();
  }

  private IntStream nearest(int station) {
    return surroundings
        .around(station, Coincidences.REACH_KM)
        .filter(signs::containsKey)
        .limit(NEIGHBOURS);
  }

  private Sign sign(int station) {
    return Objects.requireNonNull(signs.get(station));
  }
}
