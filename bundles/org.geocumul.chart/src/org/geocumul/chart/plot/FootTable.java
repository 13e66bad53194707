package org.geocumul.chart.plot;

import java.util.Arrays;
import java.util.List;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;

/**
 * A small table beneath a plot, so that a saved figure carries its numbers. The first row heads it.
 */
record FootTable(List<List<String>> rows) {
  private static final double ROW = 16;
  private static final TextStyle STYLE = TextStyle.of(11, TextStyle.Anchor.START);

  double height() {
    return rows.isEmpty() ? 0 : ROW * rows.size() + 12;
  }

  void paint(Canvas canvas, double top, double width) {
    if (rows.isEmpty()) {
      return;
    }
    double[] widths = new double[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths, i -> Math.max(widths[i], canvas.textWidth(row.get(i), STYLE.inBold()) + 20));
    }
    double natural = Arrays.stream(widths).sum();
    double squeeze = Math.min(1, (width - 20) / natural);
    double left = (width - natural * squeeze) / 2;
    for (int row = 0; row < rows.size(); row++) {
      TextStyle style = row == 0 ? STYLE.inBold() : STYLE;
      double x = left;
      for (int column = 0; column < widths.length; column++) {
        double y = top + ROW * (row + 0.5) + (row == 0 ? 2 : 5);
        Texts.paint(canvas, rows.get(row).get(column), x, y, style, widths[column] * squeeze - 4);
        x += widths[column] * squeeze;
      }
    }
    canvas.line(
        new double[] {left, top + ROW + 3, width - left, top + ROW + 3},
        Pen.solid(Colour.GREY, 0.7));
  }
}
