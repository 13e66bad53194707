package org.geocumul.chart.plot;

import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;

/** An entry of a legend. One without a label is not listed. */
public record Key(String label, Symbol symbol, Colour colour) {
  public static final Key NONE = new Key("", Symbol.DOT, Colour.INK);

  /** How a mark looks. */
  public enum Symbol {
    DOT,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    CROSS,
    STAR,
    /** A short upright line. */
    TICK,
    LINE,
    DASHES,
    PATCH
  }

  /** For one of several data sets: told apart by shape as well as by colour. */
  public static Key points(String label, int index) {
    List<Symbol> shapes =
        List.of(Symbol.DOT, Symbol.SQUARE, Symbol.DIAMOND, Symbol.TRIANGLE, Symbol.CROSS);
    return new Key(label, shapes.get(index % shapes.size()), Colour.cycle(index));
  }

  public static Key dot(String label, Colour colour) {
    return new Key(label, Symbol.DOT, colour);
  }

  public static Key line(String label, Colour colour) {
    return new Key(label, Symbol.LINE, colour);
  }

  public static Key dashes(String label, Colour colour) {
    return new Key(label, Symbol.DASHES, colour);
  }

  public static Key patch(String label, Colour colour) {
    return new Key(label, Symbol.PATCH, colour);
  }

  Pen pen(double width) {
    return new Pen(colour, width, symbol == Symbol.DASHES);
  }

  /** The symbol, of about radius {@code r}. */
  public void paint(Painter painter, double x, double y, double r) {
    switch (symbol) {
      case DOT -> painter.dots(colour, r, x, y);
      case SQUARE -> painter.fill(colour, new Box(x, y, 0, 0).grown(0.9 * r).corners());
      case DIAMOND ->
          painter.fill(colour, x - 1.3 * r, y, x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r);
      case TRIANGLE -> painter.fill(colour, x - 1.2 * r, y + r, x, y - 1.2 * r, x + 1.2 * r, y + r);
      case CROSS ->
          painter.line(pen(1.1), x - r, y - r, x + r, y + r, x, y, x - r, y + r, x + r, y - r);
      case STAR -> painter.fill(colour, star(x, y, 1.6 * r));
      case TICK -> painter.line(pen(1.4), x, y - 1.6 * r, x, y + 1.6 * r);
      case LINE, DASHES -> painter.line(pen(1.8), x - 7, y, x + 7, y);
      case PATCH -> painter.fill(colour, new Box(x - 7, y - 5, 14, 10).corners());
    }
  }

  private static double[] star(double x, double y, double radius) {
    double[] points = new double[20];
    for (int i = 0; i < 10; i++) {
      double reach = i % 2 == 0 ? radius : 0.42 * radius;
      points[2 * i] = x + reach * Math.sin(Math.PI * i / 5);
      points[2 * i + 1] = y - reach * Math.cos(Math.PI * i / 5);
    }
    return points;
  }
}
