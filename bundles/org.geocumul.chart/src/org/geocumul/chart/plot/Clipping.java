package org.geocumul.chart.plot;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.chart.Box;

/** Cuts shapes to a box, so that a deep zoom sends no huge coordinates to a toolkit. */
final class Clipping {
  private Clipping() {}

  /** The visible pieces of a line that non-finite points break (Liang and Barsky's method). */
  static List<double[]> line(double[] points, Box box) {
    List<double[]> pieces = new ArrayList<>();
    Points piece = new Points();
    for (int i = 0; i + 3 < points.length; i += 2) {
      double x = points[i];
      double y = points[i + 1];
      double dx = points[i + 2] - x;
      double dy = points[i + 3] - y;
      double enter =
          Math.max(entry(x, dx, box.left(), box.right()), entry(y, dy, box.top(), box.bottom()));
      double leave =
          1
              - Math.max(
                  entry(x + dx, -dx, box.left(), box.right()),
                  entry(y + dy, -dy, box.top(), box.bottom()));
      boolean visible = Double.isFinite(dx + dy) && enter <= leave;
      if (visible) {
        if (piece.size() == 0) {
          piece.add(x + enter * dx, y + enter * dy);
        }
        piece.add(x + leave * dx, y + leave * dy);
      }
      if ((!visible || leave < 1) && piece.size() > 0) {
        pieces.add(piece.take());
      }
    }
    if (piece.size() > 0) {
      pieces.add(piece.take());
    }
    return pieces;
  }

  /** Sutherland and Hodgman's method. */
  static double[] polygon(double[] points, Box box) {
    double[] across = halfPlane(halfPlane(points, 0, box.left(), 1), 0, box.right(), -1);
    return halfPlane(halfPlane(across, 1, box.top(), 1), 1, box.bottom(), -1);
  }

  /** The share of a step after which a coordinate is within its bounds; infinite for never. */
  private static double entry(double start, double step, double low, double high) {
    if (start < low) {
      return step > 0 ? (low - start) / step : Double.POSITIVE_INFINITY;
    }
    if (start > high) {
      return step < 0 ? (high - start) / step : Double.POSITIVE_INFINITY;
    }
    return 0;
  }

  private static double[] halfPlane(double[] points, int axis, double limit, int side) {
    Points kept = new Points();
    for (int i = 0; i < points.length; i += 2) {
      int next = (i + 2) % points.length;
      double here = side * (points[i + axis] - limit);
      double there = side * (points[next + axis] - limit);
      if (here >= 0) {
        kept.add(points[i], points[i + 1]);
      }
      if ((here >= 0) != (there >= 0)) {
        double share = here / (here - there);
        kept.add(
            points[i] + share * (points[next] - points[i]),
            points[i + 1] + share * (points[next + 1] - points[i + 1]));
      }
    }
    return kept.take();
  }
}
