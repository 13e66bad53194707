package org.geocumul.chart.plot;

import java.util.Arrays;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;

/** Paints within a box of a canvas, passing on only what can be seen. */
public record Painter(Canvas canvas, Box box) {
  private static final int FEW_DOTS = 300;
  private static final double TOLERANCE_GRAINS = 0.3;

  public void line(Pen pen, double... points) {
    for (double[] piece : Clipping.line(points, box.grown(2))) {
      canvas.line(Thinning.line(piece, TOLERANCE_GRAINS * canvas.grain()), pen);
    }
  }

  public void outline(Pen pen, double... points) {
    double[] closed = Arrays.copyOf(points, points.length + 2);
    System.arraycopy(points, 0, closed, points.length, 2);
    line(pen, closed);
  }

  public void fill(Colour colour, double... points) {
    double[] visible = Clipping.polygon(points, box.grown(2));
    if (visible.length >= 6 && Arrays.stream(visible).allMatch(Double::isFinite)) {
      canvas.fill(Thinning.line(visible, TOLERANCE_GRAINS * canvas.grain()), colour);
    }
  }

  public void dots(Colour colour, double radius, double... centres) {
    Box reach = box.grown(radius);
    Points visible = new Points();
    for (int i = 0; i < centres.length; i += 2) {
      if (reach.contains(centres[i], centres[i + 1])) {
        visible.add(centres[i], centres[i + 1]);
      }
    }
    if (visible.size() > FEW_DOTS) {
      canvas.dots(Thinning.dots(visible.take(), reach, canvas.grain()), radius, colour);
    } else if (visible.size() > 0) {
      canvas.dots(visible.take(), radius, colour);
    }
  }
}
