package org.geocumul.chart.plot;

import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.TextStyle;

/** Fits text into a width. */
public final class Texts {
  public static final double TITLE_HEIGHT = 28;

  private static final TextStyle TITLE = TextStyle.of(14, TextStyle.Anchor.START).inBold();

  private Texts() {}

  /** Cut short with an ellipsis, if need be. */
  public static String fitted(Canvas canvas, String text, TextStyle style, double width) {
    if (canvas.textWidth(text, style) <= width) {
      return text;
    }
    int[] glyphs = text.codePoints().limit(200).toArray();
    int count = glyphs.length;
    while (count > 0 && canvas.textWidth(new String(glyphs, 0, count) + "…", style) > width) {
      count--;
    }
    return new String(glyphs, 0, count) + "…";
  }

  /** Paints as much of a text as fits. */
  public static void paint(
      Canvas canvas, String text, double x, double y, TextStyle style, double width) {
    canvas.text(fitted(canvas, text, style, width), x, y, style);
  }

  /** Clears a chart's background and writes its title. */
  public static void startChart(Canvas canvas, String title, double width, double height) {
    canvas.fill(new Box(0, 0, width, height).corners(), Colour.WHITE);
    paint(canvas, title, 10, 15, TITLE, width - 20);
  }
}
