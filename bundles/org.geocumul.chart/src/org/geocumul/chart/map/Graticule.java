package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Xy;

/** Meridians and parallels, named where they meet the bottom and left edges. */
final class Graticule {
  private static final Pen PEN = Pen.solid(new Colour(0xC2C8CD), 0.6);
  private static final TextStyle STYLE = TextStyle.of(11, TextStyle.Anchor.MIDDLE);
  private static final double PITCH = 75;

  private record Line(String name, Xy degrees, boolean meridian) {}

  private final Viewport viewport;
  private final List<Line> lines = new ArrayList<>();

  Graticule(Viewport viewport) {
    this.viewport = viewport;
    Box box = viewport.box();
    if (viewport.projection() instanceof Projection.Cylindrical cylinder) {
      double south = cylinder.latitudeDeg(viewport.planeY(box.bottom()));
      double north = cylinder.latitudeDeg(viewport.planeY(box.top()));
      addLines(viewport.planeX(box.left()), viewport.planeX(box.right()), south, north, 2);
    } else if (viewport.projection() instanceof Projection.Polar polar) {
      addPolarLines(polar);
    }
  }

  void paintLines(Painter painter) {
    lines.forEach(line -> painter.line(PEN, viewport.pixels(line.degrees(), 0)));
  }

  /** Returns the places that they cover. */
  List<Box> paintNames(Canvas canvas, Box chart) {
    Box box = viewport.box();
    List<Box> taken = new ArrayList<>();
    for (Line line : lines) {
      double[] points = viewport.pixels(line.degrees(), 0);
      double width = canvas.textWidth(line.name(), STYLE);
      Box name =
          line.meridian()
              ? new Box(crossing(points, 1, box.bottom()) - width / 2, box.bottom() + 5, width, 12)
              : new Box(box.left() - 4 - width, crossing(points, 0, box.left()) - 6, width, 12);
      if (Double.isNaN(name.top()) && !line.meridian()) {
        name = leftmost(points, width);
      }
      if (chart.contains(name) && taken.stream().noneMatch(name.grown(2)::overlaps)) {
        taken.add(name);
        canvas.text(
            line.name(),
            name.centreX(),
            name.centreY(),
            box.contains(name) ? STYLE.in(Colour.GREY) : STYLE);
      }
    }
    return taken;
  }

  /**
   * Inside the map, for a parallel that closes around a pole; NaN if that place is out of sight.
   */
  private Box leftmost(double[] points, double width) {
    int best = 0;
    for (int i = 2; i < points.length; i += 2) {
      best = points[i] < points[best] ? i : best;
    }
    Box name = new Box(points[best] - width / 2, points[best + 1] - 6, width, 12);
    return viewport.box().contains(name) ? name : new Box(Double.NaN, Double.NaN, 0, 0);
  }

  /**
   * Where along an edge a line meets it, or ends short of it on a map of the whole Earth; else NaN.
   */
  private double crossing(double[] points, int axis, double edge) {
    if (viewport.projection() instanceof Projection.Cylindrical) {
      return points[1 - axis];
    }
    for (int i = 0; i + 3 < points.length; i += 2) {
      double share = (edge - points[i + axis]) / (points[i + 2 + axis] - points[i + axis]);
      double along = points[i + 1 - axis] + share * (points[i + 3 - axis] - points[i + 1 - axis]);
      Box box = viewport.box().grown(1);
      if (share >= 0
          && share <= 1
          && (axis == 0 ? box.contains(edge, along) : box.contains(along, edge))) {
        return along;
      }
    }
    return Double.NaN;
  }

  private void addPolarLines(Projection.Polar polar) {
    Box box = viewport.box();
    DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();
    double middle = polar.longitudeDeg(viewport.centreX(), viewport.centreY());
    for (int row = 0; row <= 20; row++) {
      for (int column = 0; column <= 20; column++) {
        double x = viewport.planeX(box.left() + box.width() * column / 20);
        double y = viewport.planeY(box.top() + box.height() * row / 20);
        latitudes.accept(polar.latitudeDeg(Math.hypot(x, y)));
        longitudes.accept(middle + Math.IEEEremainder(polar.longitudeDeg(x, y) - middle, 360));
      }
    }
    if (box.contains(viewport.x(0, 90.0 * polar.pole()), viewport.y(0, 90.0 * polar.pole()))) {
      latitudes.accept(90.0 * polar.pole());
      longitudes.accept(middle - 180);
      longitudes.accept(middle + 180);
    }
    addLines(longitudes.getMin(), longitudes.getMax(), latitudes.getMin(), latitudes.getMax(), 181);
  }

  private void addLines(double west, double east, double south, double north, int samples) {
    double across = step((east - west) * PITCH / viewport.box().width());
    for (long i = (long) Math.ceil(west / across); i * across <= east; i++) {
      double longitude = i * across;
      String name = name(Math.IEEEremainder(longitude, 360), across, "E", "W");
      lines.add(new Line(name, Xy.of(2, end -> longitude, end -> end == 0 ? south : north), true));
    }
    double up = step((north - south) * PITCH / viewport.box().height());
    for (long i = (long) Math.ceil(south / up); i * up <= north; i++) {
      double latitude = i * up;
      Xy parallel = Xy.of(samples, k -> west + (east - west) * k / (samples - 1), k -> latitude);
      lines.add(new Line(name(latitude, up, "N", "S"), parallel, false));
    }
  }

  private static double step(double leastDeg) {
    return leastDeg > 45
        ? 60
        : leastDeg > 15 ? 30 : leastDeg > 10 ? 15 : ChartNumbers.roundUp(Math.max(1e-6, leastDeg));
  }

  private static String name(double degrees, double step, String positive, String negative) {
    double size = Math.abs(degrees);
    String side = size < step / 2 || size > 180 - step / 2 ? "" : degrees > 0 ? positive : negative;
    return ChartNumbers.fixed(size, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))
        + "°"
        + side;
  }
}
