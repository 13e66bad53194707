package org.geocumul.chart.plot;

import java.util.BitSet;
import org.geocumul.chart.Box;

/** Drops what would not be seen. Nothing is averaged or sampled, so every extreme survives. */
final class Thinning {
  private Thinning() {}

  /**
   * Column by column and downwards: the ends of each run of close points, and enough between to
   * join them.
   */
  static double[] dots(double[] points, Box box, double grain) {
    double left = Math.floor(box.left());
    double top = Math.floor(box.top());
    // Coarse heights would turn a smooth drift into a flight of offsets; scatter hides the
    // rounding.
    int rowsPerGrain = isSmooth(points, grain) ? 4 : 1;
    double height = grain / rowsPerGrain;
    int rows = (int) ((box.height() + 1) / height) + rowsPerGrain + 2;
    BitSet taken = new BitSet();
    for (int i = 0; i < points.length; i += 2) {
      if (box.contains(points[i], points[i + 1])) {
        int column = (int) ((points[i] - left) / grain + 0.5);
        int row = (int) ((points[i + 1] - top) / height + 0.5);
        taken.set(column * rows + row);
      }
    }
    Points centres = new Points();
    int kept = -rows;
    for (int cell = taken.nextSetBit(0); cell >= 0; cell = taken.nextSetBit(cell + 1)) {
      int next = taken.nextSetBit(cell + 1);
      if (next < 0 || next - kept > rowsPerGrain) {
        int column = cell / rows;
        centres.add(left + grain * column, top + height * (cell % rows));
        kept = cell;
      }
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

  private static boolean isSmooth(double[] points, double grain) {
    int close = 0;
    for (int i = 3; i < points.length; i += 2) {
      close += Math.abs(points[i] - points[i - 2]) < grain ? 1 : 0;
    }
    return close > points.length / 4;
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
