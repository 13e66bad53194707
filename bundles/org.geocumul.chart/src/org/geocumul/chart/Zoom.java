package org.geocumul.chart;

/**
 * The part of a chart that is shown. Plots zoom along x and fit y to what is visible; maps zoom
 * both ways.
 *
 * @param factor 1 shows all
 * @param centreX with {@code centreY}, as fractions of the whole from its top left
 */
public record Zoom(double factor, double centreX, double centreY) {
  public static final Zoom NONE = new Zoom(1, 0.5, 0.5);

  private static final double LARGEST = 20_000;

  /** Keeps the part within the whole. */
  public Zoom {
    factor = Math.max(1, Math.min(LARGEST, factor));
    double half = 0.5 / factor;
    centreX = Math.max(half, Math.min(1 - half, centreX));
    centreY = Math.max(half, Math.min(1 - half, centreY));
  }

  /** Magnifies about a point given as fractions of the visible part. */
  Zoom about(double x, double y, double by) {
    double next = Math.max(1, Math.min(LARGEST, factor * by));
    double shift = 1 / factor - 1 / next;
    return new Zoom(next, centreX + (x - 0.5) * shift, centreY + (y - 0.5) * shift);
  }
}
