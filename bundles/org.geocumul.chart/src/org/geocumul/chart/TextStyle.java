package org.geocumul.chart;

/**
 * How a line of sans-serif text is drawn.
 *
 * @param size the font's em, in pixels
 * @param upwards turned a quarter to the left about its anchor, to be read from below
 */
public record TextStyle(double size, Colour colour, Anchor anchor, boolean bold, boolean upwards) {
  /** The place along the text that lies at its coordinates. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public static TextStyle of(double size, Anchor anchor) {
    return new TextStyle(size, Colour.INK, anchor, false, false);
  }

  public TextStyle in(Colour other) {
    return new TextStyle(size, other, anchor, bold, upwards);
  }

  public TextStyle inBold() {
    return new TextStyle(size, colour, anchor, true, upwards);
  }

  public TextStyle turned() {
    return new TextStyle(size, colour, anchor, bold, true);
  }
}
