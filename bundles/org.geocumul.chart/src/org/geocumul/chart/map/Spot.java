package org.geocumul.chart.map;

import org.geocumul.chart.Box;

/** A place on the canvas, with the direction of its local east. */
record Spot(double x, double y, double eastRadians) {
  /** So many pixels to the local east and north. */
  Spot moved(double east, double north) {
    double cos = Math.cos(eastRadians);
    double sin = Math.sin(eastRadians);
    return new Spot(x + east * cos - north * sin, y - east * sin - north * cos, eastRadians);
  }

  Box around(double radius) {
    return new Box(x, y, 0, 0).grown(radius);
  }
}
