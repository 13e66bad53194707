package org.geocumul.chart;

/** A figure. It is immutable, so any thread may draw it, at any size. */
public interface Chart {
  Heading heading();

  /** With {@link #height}, the size at which it is saved. */
  default int width() {
    return 900;
  }

  int height();

  Drawing draw(Canvas canvas, double width, double height, View view);
}
