package org.geocumul.chart.plot;

import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.TextStyle;

/** Keys in rows beneath a chart's title, where they hide no data. */
public final class Legend {
  private static final TextStyle STYLE = TextStyle.of(11, TextStyle.Anchor.START);
  private static final double ROW = 17;

  private Legend() {}

  /**
   * Returns the y below its last row. It leaves half the height to the chart, whatever it drops.
   */
  public static double paint(
      Canvas canvas, List<Key> keys, double top, double width, double height) {
    Painter painter = new Painter(canvas, new Box(0, top, width, ROW * keys.size()));
    double x = width;
    double bottom = top;
    for (Key key : keys.stream().filter(entry -> !entry.label().isEmpty()).distinct().toList()) {
      String label = Texts.fitted(canvas, key.label(), STYLE, width - 40);
      double length = 20 + canvas.textWidth(label, STYLE);
      if (x + length > width - 10) {
        if (bottom + ROW > height / 2) {
          break;
        }
        x = 10;
        bottom += ROW;
      }
      key.paint(painter, x + 8, bottom - ROW / 2, 3.2);
      canvas.text(label, x + 20, bottom - ROW / 2, STYLE);
      x += length + 10;
    }
    return bottom;
  }
}
