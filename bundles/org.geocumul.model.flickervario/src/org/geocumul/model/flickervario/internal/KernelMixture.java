package org.geocumul.model.flickervario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A kernel that adds exponentials of fixed ranges, from local to common to all. Horizontally each
 * is multiplied by cos²(ψ/2): the field is then half a random translation and half a random
 * rotation, which is positive definite all over the globe.
 */
final class KernelMixture {
  /** Every series keeps some noise of its own, however well its neighbours agree. */
  static final double GREATEST_SILL = 0.97;

  private static final double[] RANGES_DEG = {0.25, 1, 4, 16, 64, Double.POSITIVE_INFINITY};
  private static final int TERMS = RANGES_DEG.length;

  /**
   * Each sill is drawn to 0 as if by this many values, so that a range that no pair sees stays out.
   */
  private static final double IMAGINED_VALUES = 20;

  /** The fit ends once its χ² is proven this near the least. Most are exact by the first test. */
  static final double TOLERANCE = 0.1;

  private static final int LEAST_SWEEPS = 500;

  private final boolean horizontal;
  private final double[] sills;
  private final double[] byClass = new double[PairLayout.CLASSES];

  private KernelMixture(boolean horizontal, double[] sills) {
    this.horizontal = horizontal;
    this.sills = sills;
    Arrays.setAll(byClass, c -> at(PairLayout.centreDeg(c)));
  }

  static KernelMixture none(boolean horizontal) {
    return new KernelMixture(horizontal, new double[TERMS]);
  }

  /**
   * Least squares, with no negative sill and a bounded sum, from each class's weight and weighted
   * sum of correlations.
   */
  static KernelMixture fit(boolean horizontal, double[] weights, double[] sums) {
    // The last unknown has no shape: it takes what the sills leave of their bound.
    double[][] normal = new double[TERMS + 1][TERMS + 1];
    double[] slope = new double[TERMS + 1];
    double[] shapes = new double[TERMS];
    for (int c = 0; c < PairLayout.CLASSES; c++) {
      double angle = PairLayout.centreDeg(c);
      Arrays.setAll(shapes, k -> taper(horizontal, angle) * Math.exp(-angle / RANGES_DEG[k]));
      for (int k = 0; k < TERMS; k++) {
        slope[k] += sums[c] * shapes[k];
        for (int l = 0; l < TERMS; l++) {
          normal[k][l] += weights[c] * shapes[k] * shapes[l];
        }
      }
    }
    for (int k = 0; k < TERMS; k++) {
      normal[k][k] += IMAGINED_VALUES;
    }
    return new KernelMixture(horizontal, Arrays.copyOf(descend(normal, slope), TERMS));
  }

  double at(double angleDeg) {
    double sum = 0;
    for (int k = 0; k < TERMS; k++) {
      sum += sills[k] > 0 ? sills[k] * Math.exp(-angleDeg / RANGES_DEG[k]) : 0;
    }
    return taper(horizontal, angleDeg) * sum;
  }

  double inClass(int distanceClass) {
    return byClass[distanceClass];
  }

  String describe() {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < TERMS; k++) {
      if (sills[k] >= 0.005) {
        String range = Double.toString(RANGES_DEG[k]).replace(".0", "");
        terms.add(
            String.format(Locale.ROOT, "%.2f", sills[k])
                + (k < TERMS - 1 ? " exp(-deg/" + range + ")" : ""));
      }
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms);
  }

  private static double taper(boolean horizontal, double angleDeg) {
    return horizontal ? (1 + Math.cos(Math.toRadians(angleDeg))) / 2 : 1;
  }

  /** Moves sill from one term to another, pair by pair, which keeps their sum. */
  private static double[] descend(double[][] normal, double[] slope) {
    double[] values = new double[TERMS + 1];
    values[TERMS] = GREATEST_SILL;
    for (int sweep = 0; sweep < LEAST_SWEEPS || gap(values, slope) > TOLERANCE; sweep++) {
      for (int to = 0; to < TERMS; to++) {
        for (int from = TERMS; from > to; from--) {
          double free =
              (slope[to] - slope[from])
                  / (normal[to][to] + normal[from][from] - 2 * normal[to][from]);
          double moved = Math.max(-values[to], Math.min(values[from], free));
          values[to] += moved;
          values[from] -= moved;
          for (int k = 0; k <= TERMS; k++) {
            slope[k] -= moved * (normal[k][to] - normal[k][from]);
          }
        }
      }
    }
    return values;
  }

  /** The misfit is convex, so it falls by no more than its slopes promise (the duality gap). */
  private static double gap(double[] values, double[] slope) {
    double steepest = Arrays.stream(slope).max().orElseThrow();
    return 2
        * IntStream.rangeClosed(0, TERMS).mapToDouble(k -> values[k] * (steepest - slope[k])).sum();
  }
}
