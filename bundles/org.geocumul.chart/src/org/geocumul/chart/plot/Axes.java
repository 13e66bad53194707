package org.geocumul.chart.plot;

import java.util.stream.Stream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;

/** Paints a panel's grid, ticks and labels, and says how much room they take. */
final class Axes {
  private static final TextStyle BELOW = TextStyle.of(11, TextStyle.Anchor.MIDDLE);
  private static final TextStyle BESIDE = TextStyle.of(11, TextStyle.Anchor.END);
  private static final TextStyle LABEL = TextStyle.of(12, TextStyle.Anchor.MIDDLE);
  private static final Pen GRID = Pen.solid(Colour.GRID, 0.7);
  private static final Pen EDGE = Pen.solid(Colour.INK, 0.8);
  private static final double LONGEST_NAME = 180;
  private static final double PITCH_X = 52;
  private static final double PITCH_Y = 24;

  private Axes() {}

  static double roomLeft(Canvas canvas, Scale y) {
    double widest = widest(canvas, Ticks.along(y, PITCH_Y).stream().map(Ticks.Tick::label));
    return Math.max(24, widest) + (y.axis().label().isEmpty() ? 14 : 30);
  }

  static double roomBelow(Canvas canvas, Axis x) {
    if (x.isCategorical()) {
      return widest(canvas, x.categories().stream()) + 12;
    }
    return x.label().isEmpty() ? 24 : 42;
  }

  static void paintGrid(Painter painter, Scale x, Scale y) {
    Box box = painter.box();
    for (Ticks.Tick tick : Ticks.along(x, PITCH_X)) {
      if (!tick.label().isEmpty()) {
        painter.line(GRID, x.pixel(tick.value()), box.top(), x.pixel(tick.value()), box.bottom());
      }
    }
    for (Ticks.Tick tick : Ticks.along(y, PITCH_Y)) {
      if (!tick.label().isEmpty()) {
        painter.line(GRID, box.left(), y.pixel(tick.value()), box.right(), y.pixel(tick.value()));
      }
    }
  }

  static void paintLeft(Painter painter, Scale y, Box cell) {
    Canvas canvas = painter.canvas();
    Box box = painter.box();
    painter.outline(EDGE, box.corners());
    double last = Double.NEGATIVE_INFINITY;
    for (Ticks.Tick tick : Ticks.along(y, PITCH_Y)) {
      double at = y.pixel(tick.value());
      boolean named = !tick.label().isEmpty();
      canvas.line(new double[] {box.left() - (named ? 4 : 2), at, box.left(), at}, EDGE);
      if (named && Math.abs(at - last) >= 10.4) {
        Texts.paint(canvas, tick.label(), box.left() - 6, at, BESIDE, LONGEST_NAME);
        last = at;
      }
    }
    if (!y.axis().label().isEmpty()) {
      String label = Texts.fitted(canvas, y.axis().label(), LABEL, box.height() + 20);
      canvas.text(label, cell.left() + 13, box.centreY(), LABEL.turned());
    }
  }

  static void paintBelow(Painter painter, Scale x, Box cell, boolean labelled) {
    Canvas canvas = painter.canvas();
    Box box = painter.box();
    double free = cell.left();
    for (Ticks.Tick tick : Ticks.along(x, PITCH_X)) {
      double at = x.pixel(tick.value());
      boolean named = !tick.label().isEmpty();
      canvas.line(new double[] {at, box.bottom(), at, box.bottom() + (named ? 4 : 2)}, EDGE);
      double half = canvas.textWidth(tick.label(), BELOW) / 2;
      if (labelled && x.axis().isCategorical()) {
        Texts.paint(canvas, tick.label(), at, box.bottom() + 6, BESIDE.turned(), LONGEST_NAME);
      } else if (labelled && named && at - half >= free && at + half <= cell.right()) {
        canvas.text(tick.label(), at, box.bottom() + 13, BELOW);
        free = at + half + 3;
      }
    }
    if (labelled && !x.axis().label().isEmpty()) {
      Texts.paint(
          canvas, x.axis().label(), box.centreX(), box.bottom() + 30, LABEL, box.width() + 24);
    }
  }

  private static double widest(Canvas canvas, Stream<String> labels) {
    return Math.min(
        LONGEST_NAME, labels.mapToDouble(text -> canvas.textWidth(text, BESIDE)).max().orElse(0));
  }
}
