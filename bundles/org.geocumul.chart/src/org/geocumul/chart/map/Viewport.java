package org.geocumul.chart.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.chart.Box;
import org.geocumul.chart.Zoom;
import org.geocumul.chart.plot.Xy;

/**
 * A projection laid on a box of pixels, whose centre shows the plane's point (centreX, centreY).
 */
record Viewport(
    Projection projection, Box box, double centreX, double centreY, double pixelsPerUnit) {
  /** About 200 m: a lone station or a site's markers get a region or a site around them. */
  private static final double SMALLEST_SPAN = 0.002;

  private static final double LONE_SPAN = 12;

  /** Shows the stations with a margin of pixels around them. */
  static Viewport fitting(
      Projection projection, List<Station> stations, Box box, double margin, Zoom zoom) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Station station : stations) {
      double longitude = projection.unwrapped(station.longitudeDeg());
      xs.accept(projection.x(longitude, station.latitudeDeg()));
      ys.accept(projection.y(longitude, station.latitudeDeg()));
    }
    double wide = xs.getMax() - xs.getMin();
    double high = ys.getMax() - ys.getMin();
    double least = wide + high < 1e-6 ? LONE_SPAN : SMALLEST_SPAN;
    double scale =
        Math.min(
            Math.max(box.width() / 2, box.width() - 2 * margin) / Math.max(least, wide),
            Math.max(box.height() / 2, box.height() - 2 * margin) / Math.max(least, high));
    double x = (xs.getMin() + xs.getMax()) / 2 + (zoom.centreX() - 0.5) * box.width() / scale;
    double y = (ys.getMin() + ys.getMax()) / 2 - (zoom.centreY() - 0.5) * box.height() / scale;
    return new Viewport(projection, box, x, y, scale * zoom.factor());
  }

  double x(double longitudeDeg, double latitudeDeg) {
    return box.centreX() + (projection.x(longitudeDeg, latitudeDeg) - centreX) * pixelsPerUnit;
  }

  double y(double longitudeDeg, double latitudeDeg) {
    return box.centreY() - (projection.y(longitudeDeg, latitudeDeg) - centreY) * pixelsPerUnit;
  }

  double planeX(double pixel) {
    return centreX + (pixel - box.centreX()) / pixelsPerUnit;
  }

  double planeY(double pixel) {
    return centreY - (pixel - box.centreY()) / pixelsPerUnit;
  }

  /** Of longitudes (x), moved east by a shift, and latitudes (y). */
  double[] pixels(Xy degrees, double shiftDeg) {
    double[] points = new double[2 * degrees.size()];
    for (int i = 0; i < degrees.size(); i++) {
      points[2 * i] = x(degrees.x(i) + shiftDeg, degrees.y(i));
      points[2 * i + 1] = y(degrees.x(i) + shiftDeg, degrees.y(i));
    }
    return points;
  }

  Spot spot(Station station) {
    double longitude = projection.unwrapped(station.longitudeDeg());
    return new Spot(
        x(longitude, station.latitudeDeg()),
        y(longitude, station.latitudeDeg()),
        projection.eastRadians(longitude));
  }
}
