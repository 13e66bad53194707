package org.geocumul.report.internal.plot;

import java.util.BitSet;
import org.geocumul.report.chart.Box;

/** Drops what would not be seen. Nothing is averaged or sampled, so every extreme survives. */
final class Thinning {
  private Thinning() {}

  /** The centres of the cells that hold a point, column by column and downwards. */
  static double[] dots(double[] points, Box box, double grain) {
    double left = Math.floor(box.left());
    double top = Math.floor(box.top());
    int rows = (int) (box.height() / grain) + 4;
    BitSet taken = new BitSet();
    for (int i = 0; i < points.length; i += 2) {
      if (box.contains(points[i], points[i + 1])) {
        int column = (int) ((points[i] - left) / grain + 0.5);
        int row = (int) ((points[i + 1] - top) / grain + 0.5);
        taken.set(column * rows + row);
      }
    }
    Points centres = new Points();
    for (int cell = taken.nextSetBit(0); cell >= 0; cell = taken.nextSetBit(cell + 1)) {
      int column = cell / rows;
      centres.add(left + grain * column, top + grain * (cell % rows));
    }
    return centres.take();
  }

  /**
   * Keeps the vertices that lie beyond a tolerance of the line through those kept (Douglas and
   * Peucker).
   */
  static double[] line(double[] points, double tolerance) {
    if (points.length <= 8) {
      return points;
    }
    Points kept = new Points();
    kept.add(points[0], points[1]);
    // Short stretches bound both the recursion and the method's quadratic worst case.
    for (int from = 0; from < points.length - 2; from += 256) {
      simplify(points, from, Math.min(from + 256, points.length - 2), tolerance, kept);
    }
    return kept.take();
  }

  private static void simplify(double[] points, int from, int to, double tolerance, Points kept) {
    double dx = points[to] - points[from];
    double dy = points[to + 1] - points[from + 1];
    double inverse = 1 / Math.max(1e-12, dx * dx + dy * dy);
    double worst = tolerance * tolerance;
    int farthest = -1;
    for (int i = from + 2; i < to; i += 2) {
      double x = points[i] - points[from];
      double y = points[i + 1] - points[from + 1];
      double projected = (x * dx + y * dy) * inverse;
      double along = projected < 0 ? 0 : projected > 1 ? 1 : projected;
      double squared = (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
      if (squared > worst) {
        worst = squared;
        farthest = i;
      }
    }
    if (farthest < 0) {
      kept.add(points[to], points[to + 1]);
    } else {
      simplify(points, from, farthest, tolerance, kept);
      simplify(points, farthest, to, tolerance, kept);
    }
  }
}
