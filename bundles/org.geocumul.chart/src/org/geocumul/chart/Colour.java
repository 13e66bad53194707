package org.geocumul.chart;

import java.util.List;

/**
 * An sRGB colour, 0xRRGGBB. The hues are Okabe and Ito's, which colour-blind readers tell apart.
 */
public record Colour(int rgb) {
  public static final Colour BLUE = new Colour(0x0072B2);
  public static final Colour VERMILION = new Colour(0xD55E00);
  public static final Colour GREEN = new Colour(0x009E73);
  public static final Colour ORANGE = new Colour(0xE69F00);
  public static final Colour PURPLE = new Colour(0xCC79A7);
  public static final Colour SKY = new Colour(0x56B4E9);
  public static final Colour YELLOW = new Colour(0xF0E442);
  public static final Colour BLACK = new Colour(0x000000);
  public static final Colour INK = new Colour(0x222222);
  public static final Colour GREY = new Colour(0x777777);
  public static final Colour GRID = new Colour(0xE4E4E4);
  public static final Colour WHITE = new Colour(0xFFFFFF);

  private static final List<Colour> CYCLE =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, BLACK, YELLOW);

  /** The colour of one of several data sets. */
  public static Colour cycle(int index) {
    return CYCLE.get(index % CYCLE.size());
  }

  public int red() {
    return rgb >> 16 & 0xFF;
  }

  public int green() {
    return rgb >> 8 & 0xFF;
  }

  public int blue() {
    return rgb & 0xFF;
  }

  /**
   * Mixed with white: 0 leaves it, 1 gives white. Charts use no transparency, so they print well.
   */
  public Colour paler(double share) {
    return new Colour(mix(red(), share) << 16 | mix(green(), share) << 8 | mix(blue(), share));
  }

  private static int mix(int level, double share) {
    return (int) Math.round(level + (255 - level) * share);
  }
}
