package org.geocumul.model.variogram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.noise.Geometry;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.noise.PairStatistics;
import org.hipparchus.stat.StatUtils;

/** Reduces the correlations of pairs of series to a few points for a variogram. */
final class VariogramPoints {
  private static final int LEAST_OVERLAP = 20;

  /** Each class reaches this much farther than the last. */
  private static final double WIDTH = 1.15;

  private static final double NEAREST_DEG = 0.01;

  private VariogramPoints() {}

  /**
   * One correlation for each pair of stations, weighted by their overlap; horizontally it is the
   * mean of uu and vv.
   */
  static List<PairCorrelation> stationPairs(
      Geometry geometry, int[] members, PairStatistics statistics) {
    int[] starts =
        IntStream.rangeClosed(0, members.length)
            .filter(
                i ->
                    i == 0
                        || i == members.length
                        || !geometry.isSameStation(members[i - 1], members[i]))
            .toArray();
    List<PairCorrelation> pairs = new ArrayList<>();
    for (int a = 0; a + 1 < starts.length; a++) {
      for (int b = 0; b < a; b++) {
        double sum = 0;
        double weight = 0;
        for (int i = starts[a]; i < starts[a + 1]; i++) {
          for (int j = starts[b]; j < starts[b + 1]; j++) {
            double alignment = geometry.alignment(members[i], members[j]);
            int overlap = usableOverlap(statistics, i, j);
            sum += overlap * alignment * statistics.correlation(i, j);
            weight += overlap * alignment * alignment;
          }
        }
        if (weight >= 1) {
          pairs.add(
              new PairCorrelation(
                  geometry.angleDeg(members[starts[a]], members[starts[b]]), sum / weight, weight));
        }
      }
    }
    return pairs;
  }

  /**
   * The pairs of a class share stations, so its weight grows only as the root of theirs. That also
   * keeps the many distant pairs from drowning the near ones.
   */
  static List<PairCorrelation> of(List<PairCorrelation> pairs, boolean median) {
    Map<Integer, List<PairCorrelation>> classes = new TreeMap<>();
    for (PairCorrelation pair : pairs) {
      int index = (int) (Math.log(Math.max(1, pair.angleDeg() / NEAREST_DEG)) / Math.log(WIDTH));
      classes.computeIfAbsent(index, key -> new ArrayList<>()).add(pair);
    }
    return classes.values().stream().map(members -> average(members, median)).toList();
  }

  /** A series without coloured noise has no innovations, and says nothing of a correlation. */
  private static int usableOverlap(PairStatistics statistics, int first, int second) {
    boolean vary =
        statistics.covariance(first, first) > 0 && statistics.covariance(second, second) > 0;
    int overlap = statistics.overlap(first, second);
    return vary && overlap >= LEAST_OVERLAP ? overlap : 0;
  }

  private static PairCorrelation average(List<PairCorrelation> pairs, boolean median) {
    double weight = pairs.stream().mapToDouble(PairCorrelation::weight).sum();
    double angle =
        pairs.stream().mapToDouble(pair -> pair.weight() * pair.angleDeg()).sum() / weight;
    double correlation =
        pairs.stream().mapToDouble(pair -> pair.weight() * pair.correlation()).sum() / weight;
    if (median) {
      correlation =
          StatUtils.percentile(
              pairs.stream().mapToDouble(PairCorrelation::correlation).toArray(), 50);
    }
    return new PairCorrelation(angle, correlation, Math.sqrt(weight));
  }
}
