package org.geocumul.chart;

/** How a line is drawn. Dashes are 5 pixels on and 3 off. */
public record Pen(Colour colour, double width, boolean dashed) {
  public static Pen solid(Colour colour, double width) {
    return new Pen(colour, width, false);
  }

  public static Pen dashed(Colour colour, double width) {
    return new Pen(colour, width, true);
  }
}
