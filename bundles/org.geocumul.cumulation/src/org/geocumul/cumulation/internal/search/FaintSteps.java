package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Scan;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Seeks steps that are too small to see at any one station, by adding up the evidence of
 * neighbours. Noise that they share adds up too, so a sum is judged against the same stations' sums
 * in other weeks.
 */
final class FaintSteps {
  private static final int GROUP = 20;
  private static final int FEWEST = 8;

  /** The chance that a network of noise alone gets such a step. */
  private static final double FALSE_ALARM = 0.001;

  /** The sums' usual size is known only roughly, from some dozens of independent weeks. */
  private static final double MARGIN = 1.25;

  /** Real noise has heavier tails than χ², so a week must also lead all others by this factor. */
  private static final double LEAD = 1.5;

  /** No one station makes a faint step. */
  private static final double CLIP_SIGMAS = 3;

  /** A step raises the sums of the weeks around it too. */
  private static final double ECHO_DAYS = 183;

  /** {@code excess} is a sum over its threshold. */
  record Faint(long week, List<Integer> stations, double excess) {
    double mjd() {
      return EpochGrid.GPS_WEEKS.mjd(week) - EpochGrid.GPS_WEEKS.stepDays() / 2;
    }
  }

  /** By station, then week: the east and north sizes of a step before it, over their sigmas. */
  private final List<Map<Long, double[]>> sigmas;

  private final double chance;

  private FaintSteps(List<Map<Long, double[]>> sigmas) {
    this.sigmas = sigmas;
    chance = FALSE_ALARM * GROUP / Math.max(GROUP, sigmas.stream().mapToInt(Map::size).sum());
  }

  /** Empty for a station without both horizontal components. */
  static Map<Long, double[]> sigmasOf(EventFit fit) {
    StationWeeks weeks = fit.weeks();
    Map<Long, double[]> sigmas = new HashMap<>();
    if (weeks.seriesCount() < 2 || weeks.component(1) != Component.NORTH) {
      return sigmas;
    }
    Scan scan = fit.scan();
    for (int row = 1; row < weeks.size(); row++) {
      long week = EpochGrid.GPS_WEEKS.slot(weeks.mjd(row));
      if (week - EpochGrid.GPS_WEEKS.slot(weeks.mjd(row - 1)) == 1 && scan.step(row) > 0) {
        sigmas.put(
            week,
            new double[] {clipped(scan.stepSigmas(0, row)), clipped(scan.stepSigmas(1, row))});
      }
    }
    return sigmas;
  }

  private static double clipped(double sigmas) {
    return Math.max(-CLIP_SIGMAS, Math.min(CLIP_SIGMAS, sigmas));
  }

  /** The clearest first, and none within half a year of a clearer one at the same stations. */
  static List<Faint> find(
      List<Map<Long, double[]>> sigmas, Surroundings surroundings, Workers workers) {
    FaintSteps search = new FaintSteps(sigmas);
    List<Faint> all =
        workers
            .map(
                sigmas.size(),
                centre ->
                    search.clearest(
                        IntStream.concat(
                                IntStream.of(centre),
                                surroundings.around(centre, Coincidences.REACH_KM))
                            .limit(GROUP)
                            .sorted()
                            .toArray()))
            .stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Faint::excess).reversed())
            .toList();
    List<Faint> kept = new ArrayList<>();
    for (Faint faint : all) {
      if (kept.stream()
          .noneMatch(
              other ->
                  Math.abs(other.mjd() - faint.mjd()) < ECHO_DAYS
                      && !Collections.disjoint(other.stations, faint.stations))) {
        kept.add(faint);
      }
    }
    return kept;
  }

  /** The stations' mean step in a week, and the sum of squares of theirs about it. */
  private record WeekSums(long week, int count, double east, double north, double squares) {
    static WeekSums of(long week, List<double[]> steps) {
      double east = steps.stream().mapToDouble(step -> step[0]).average().orElseThrow();
      double north = steps.stream().mapToDouble(step -> step[1]).average().orElseThrow();
      return new WeekSums(
          week,
          steps.size(),
          east,
          north,
          steps.stream()
              .mapToDouble(step -> Math.pow(step[0] - east, 2) + Math.pow(step[1] - north, 2))
              .sum());
    }

    int freedom() {
      return 2 * (count - 1);
    }
  }

  private Optional<Faint> clearest(int[] group) {
    Map<Long, List<double[]>> byWeek = new TreeMap<>();
    Arrays.stream(group)
        .forEach(
            station ->
                sigmas
                    .get(station)
                    .forEach(
                        (week, step) ->
                            byWeek.computeIfAbsent(week, key -> new ArrayList<>()).add(step)));
    List<WeekSums> weeks =
        byWeek.entrySet().stream()
            .filter(week -> week.getValue().size() >= FEWEST)
            .map(week -> WeekSums.of(week.getKey(), week.getValue()))
            .toList();
    double apart =
        Medians.of(weeks.stream().mapToDouble(week -> week.squares / week.freedom()).toArray());
    // Each step has unit variance, so what the stations do not have apart they have in common.
    double common = Math.max(0, 1 - apart);
    double usual =
        Math.max(
            1,
            Medians.of(weeks.stream().mapToDouble(week -> together(week, common, apart)).toArray())
                / Math.log(4));
    Map<Integer, Double> levels = new HashMap<>();
    IntToDoubleFunction level =
        freedom -> MARGIN * levels.computeIfAbsent(freedom, key -> Prices.level(key, chance));
    List<Faint> all =
        weeks.stream()
            .map(
                week ->
                    new Faint(
                        week.week,
                        List.of(),
                        Math.max(
                            together(week, common, apart) / usual / level.applyAsDouble(2),
                            week.squares / apart / level.applyAsDouble(week.freedom()))))
            .toList();
    return all.stream()
        .filter(faint -> faint.excess > 1)
        .max(Comparator.comparingDouble(Faint::excess))
        .filter(
            faint ->
                all.stream()
                    .noneMatch(
                        other ->
                            Math.abs(other.mjd() - faint.mjd()) > ECHO_DAYS
                                && other.excess * LEAD > faint.excess))
        .map(
            faint ->
                new Faint(
                    faint.week,
                    Arrays.stream(group)
                        .filter(station -> sigmas.get(station).containsKey(faint.week))
                        .boxed()
                        .toList(),
                    faint.excess));
  }

  /** The χ² of the mean step, with two degrees of freedom, whose median is ln 4. */
  private static double together(WeekSums week, double common, double apart) {
    return (week.east * week.east + week.north * week.north) / (common + apart / week.count);
  }
}
