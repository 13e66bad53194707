package org.geocumul.analysis.offsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.analysis.Groups;
import org.geocumul.api.result.Outlier;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;

/**
 * Long runs of rejected values. A large step near an end of a series, or two close ones, are taken
 * for outliers before any test sees them; steps around the run bring its values back to be judged.
 */
final class RejectedRuns {
  private static final int FEWEST_VALUES = 4;
  private static final double SHORTEST_DAYS = 20;

  private RejectedRuns() {}

  /** The steps around each station's longest run. */
  static List<Step> bounds(PreparedNetwork prepared, StepDates dates) {
    Map<String, List<Outlier>> rejected = Groups.by(prepared.outliers(), Outlier::station);
    Map<String, Integer> longest = new HashMap<>();
    Map<String, List<Step>> steps = new TreeMap<>();
    for (PreparedSeries series : prepared.series()) {
      String id = series.station().id();
      double[] used = IntStream.range(0, series.size()).mapToDouble(series::mjd).toArray();
      rejected.getOrDefault(id, List.of()).stream()
          .filter(one -> one.component() == series.component())
          .collect(
              Collectors.groupingBy(
                  one -> nextRow(used, one.mjd()), TreeMap::new, Collectors.toList()))
          .forEach(
              (next, run) -> {
                if (isLevelShift(run) && run.size() > longest.getOrDefault(id, 0)) {
                  longest.put(id, run.size());
                  steps.put(id, around(run, next, used, dates));
                }
              });
    }
    return steps.values().stream().flatMap(List::stream).toList();
  }

  private static int nextRow(double[] used, double mjd) {
    int found = Arrays.binarySearch(used, mjd);
    return found < 0 ? -found - 1 : found;
  }

  private static boolean isLevelShift(List<Outlier> run) {
    return run.size() >= FEWEST_VALUES
        && run.get(run.size() - 1).mjd() - run.get(0).mjd() >= SHORTEST_DAYS
        && run.stream().map(one -> one.residualMm() > 0).distinct().count() == 1;
  }

  private static List<Step> around(List<Outlier> run, int next, double[] used, StepDates dates) {
    Outlier first = run.get(0);
    boolean daily = run.get(1).mjd() - first.mjd() < 6;
    List<Step> steps = new ArrayList<>();
    if (next > 0) {
      steps.add(
          new Step(
              first.station(), daily ? Math.floor(first.mjd()) : dates.firstDayOf(first.mjd())));
    }
    if (next < used.length) {
      steps.add(new Step(first.station(), dates.firstDayOf(used[next])));
    }
    return steps;
  }
}
