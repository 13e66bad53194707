package org.geocumul.chart.map;

import org.geocumul.chart.Box;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Xy;

/** Paints land, sea and the shore between them. */
final class Land {
  private static final Colour SEA = new Colour(0xF3F8FC);
  private static final Colour LAND = new Colour(0xECEAE4);
  private static final Pen SHORE = Pen.solid(new Colour(0x9A9A9A), 0.6);

  /** Beyond about 200 m a pixel, shores drawn for 1:50 million would put stations in the sea. */
  private static final double FINEST_PIXELS_PER_DEGREE = 600;

  private Land() {}

  static void paint(Painter painter, Viewport viewport) {
    if (viewport.pixelsPerUnit() > FINEST_PIXELS_PER_DEGREE) {
      return;
    }
    Box box = viewport.box();
    int firstTurn = 0;
    int lastTurn = 0;
    if (viewport.projection() instanceof Projection.Cylindrical cylinder) {
      firstTurn = (int) Math.round(viewport.planeX(box.left()) / 360);
      lastTurn = (int) Math.round(viewport.planeX(box.right()) / 360);
      double top = viewport.y(0, cylinder.latitudeDeg(viewport.planeY(box.top())));
      double bottom = viewport.y(0, cylinder.latitudeDeg(viewport.planeY(box.bottom())));
      box = new Box(box.left(), top, box.width(), bottom - top);
    }
    painter.fill(SEA, box.corners());
    for (int turn = firstTurn; turn <= lastTurn; turn++) {
      for (Coastlines.Shore shore : Coastlines.SHORES) {
        painter.fill(shore.land() ? LAND : SEA, viewport.pixels(shore.ring(), 360.0 * turn));
      }
      for (Coastlines.Shore shore : Coastlines.SHORES) {
        painter.line(SHORE, viewport.pixels(withoutSeam(shore.ring()), 360.0 * turn));
      }
      painter.fill(Colour.WHITE, viewport.pixels(uncharted(viewport.projection()), 360.0 * turn));
    }
  }

  /** The coastlines lack Antarctica, which is better left blank than painted as sea. */
  private static Xy uncharted(Projection projection) {
    if (projection instanceof Projection.Polar polar) {
      return Xy.of(polar.pole() < 0 ? 180 : 0, i -> 2.0 * i, i -> Coastlines.SOUTHERN_LIMIT_DEG);
    }
    return Xy.of(
        4, i -> i == 0 || i == 3 ? -181 : 181, i -> i < 2 ? Coastlines.SOUTHERN_LIMIT_DEG : -89.9);
  }

  /** Land that crosses the date line is stored cut along it. */
  private static Xy withoutSeam(Xy ring) {
    return ring.brokenBefore(i -> Math.abs(ring.x(i)) > 179.99 && Math.abs(ring.x(i - 1)) > 179.99);
  }
}
