package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The pairs of stations that overlap in time, in classes of increasing distance. */
final class DistanceClasses {
  /** Fewer common epochs than this give no useful correlation. */
  static final int MIN_OVERLAP = 10;

  private static final int MIN_PAIRS = 3;

  /** Two places in the list of stations. */
  record Pair(int first, int second, double distanceDeg) {}

  private DistanceClasses() {}

  /**
   * Class k of K ends at the quantile (k/K)² of the distances. That gives even widths in an evenly
   * covered region, and leaves no class empty in a clustered one.
   */
  static List<List<Pair>> of(List<StationField> stations, int count) {
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < stations.size(); a++) {
      for (int b = a + 1; b < stations.size(); b++) {
        StationField first = stations.get(a);
        StationField second = stations.get(b);
        int common = Math.min(first.to(), second.to()) - Math.max(first.from(), second.from());
        if (common >= MIN_OVERLAP) {
          pairs.add(new Pair(a, b, first.angleDeg(second)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distanceDeg));
    int least = Math.max(1, Math.min(MIN_PAIRS, pairs.size() / MIN_PAIRS));
    List<List<Pair>> classes = new ArrayList<>();
    int from = 0;
    for (int k = 1; from < pairs.size(); k++) {
      int to = Math.max(from + least, (int) (pairs.size() * Math.pow((double) k / count, 2)));
      to = to + least > pairs.size() ? pairs.size() : to;
      classes.add(pairs.subList(from, to));
      from = to;
    }
    return classes;
  }

  /** For each station, 1 over the number of stations within a tenth of the median distance. */
  static double[] densityWeights(List<StationField> stations, List<List<Pair>> classes) {
    List<Pair> pairs = classes.stream().flatMap(List::stream).toList();
    double radiusDeg = pairs.get(pairs.size() / 2).distanceDeg() / 10;
    double[] neighbours = new double[stations.size()];
    for (Pair pair : pairs) {
      if (pair.distanceDeg() <= radiusDeg) {
        neighbours[pair.first()]++;
        neighbours[pair.second()]++;
      }
    }
    return Arrays.stream(neighbours).map(count -> 1 / (1 + count)).toArray();
  }
}
