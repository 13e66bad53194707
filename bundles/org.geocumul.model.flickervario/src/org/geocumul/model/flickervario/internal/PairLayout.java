package org.geocumul.model.flickervario.internal;

import java.util.Arrays;
import org.geocumul.noise.Geometry;

/**
 * The horizontal or the vertical series of a network, numbered from 0, with each pair in a narrow
 * class of distance.
 */
final class PairLayout {
  /** They reach beyond 180°. */
  static final int CLASSES = 200;

  private static final double NEAREST_DEG = 0.01;
  private static final double LOG_WIDTH = 0.05;

  /** Beyond about this many neighbours, a pair says little of what a station can learn. */
  private static final double NEIGHBOURS = 8;

  private final Geometry geometry;
  private final int[] members;
  private final boolean horizontal;
  private final short[][] classes;

  /** By series and class: the stations that lie in that class or nearer. */
  private final double[][] nearer;

  PairLayout(Geometry geometry, int[] members, boolean horizontal) {
    this.geometry = geometry;
    this.members = members.clone();
    this.horizontal = horizontal;
    classes = new short[members.length][members.length];
    nearer = new double[members.length][CLASSES];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        classes[i][j] = (short) (Math.log(Math.max(1, angleDeg(i, j) / NEAREST_DEG)) / LOG_WIDTH);
        classes[j][i] = classes[i][j];
        nearer[i][classes[i][j]] += horizontal ? 0.5 : 1;
        nearer[j][classes[i][j]] += horizontal ? 0.5 : 1;
      }
    }
    Arrays.stream(nearer).forEach(counts -> Arrays.parallelPrefix(counts, Double::sum));
  }

  static double centreDeg(int distanceClass) {
    return Math.min(180, NEAREST_DEG * Math.exp((distanceClass + 0.5) * LOG_WIDTH));
  }

  int size() {
    return members.length;
  }

  boolean isHorizontal() {
    return horizontal;
  }

  double angleDeg(int i, int j) {
    return geometry.angleDeg(members[i], members[j]);
  }

  int distanceClass(int i, int j) {
    return classes[i][j];
  }

  /** 0 within a station. */
  double alignment(int i, int j) {
    return geometry.isSameStation(members[i], members[j])
        ? 0
        : geometry.alignment(members[i], members[j]);
  }

  /** A weight that falls with the number of stations nearer than the pair is wide. */
  double closeness(int i, int j) {
    double remoteness =
        1 + Math.min(nearer[i][classes[i][j]], nearer[j][classes[i][j]]) / NEIGHBOURS;
    return 1 / (remoteness * remoteness);
  }
}
