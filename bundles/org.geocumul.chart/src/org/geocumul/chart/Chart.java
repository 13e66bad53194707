package org.geocumul.chart;

/** A figure. It is immutable, so any thread may draw it, at any size. */
public interface Chart {
  /**
   * A name for its file: lower-case letters, digits and hyphens. Stations share their charts' ids.
   */
  String id();

  String title();

  /** What a reader needs to know that the figure does not say. It is not drawn. */
  String caption();

  /** With {@link #height}, the size at which it is saved. */
  int width();

  int height();

  Drawing draw(Canvas canvas, double width, double height, View view);
}
