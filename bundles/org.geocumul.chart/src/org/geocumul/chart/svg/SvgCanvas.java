package org.geocumul.chart.svg;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.View;
import org.jspecify.annotations.Nullable;

/** Writes plain SVG 1.1 with no ids, styles or scripts, so that any number can share a page. */
public final class SvgCanvas implements Canvas {
  private static final double BASELINE_EMS = 0.35;

  private final StringBuilder body = new StringBuilder();
  private final double grain;
  private final Map<String, String> links;
  private PathData strokes = new PathData();
  private @Nullable Pen strokePen;
  private boolean linked;

  /** {@code links} holds the address to which each station's symbol leads, if any. */
  public SvgCanvas(double grain, Map<String, String> links) {
    this.grain = grain;
    this.links = links;
  }

  /** Draws a chart, once, and returns its {@code svg} element. */
  public String render(Chart chart, double width, double height, View view) {
    chart.draw(this, width, height, view);
    String wide = PathData.number(width);
    String high = PathData.number(height);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + wide
        + "\" height=\""
        + high
        + "\" viewBox=\"0 0 "
        + wide
        + " "
        + high
        + "\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\" aria-label=\""
        + Escaping.markup(chart.heading().title())
        + "\"><desc>"
        + Escaping.markup(chart.heading().caption())
        + "</desc>"
        + out()
        + "</svg>";
  }

  @Override
  public double grain() {
    return grain;
  }

  @Override
  public void line(double[] points, Pen pen) {
    if (!pen.equals(strokePen)) {
      flush();
      strokePen = pen;
    }
    strokes.add(points);
  }

  @Override
  public void fill(double[] points, Colour colour) {
    PathData path = new PathData();
    path.add(points);
    out().append("<path fill=\"" + hex(colour) + "\" d=\"" + path + "z\"/>");
  }

  /** Dots within a grain of each other in a column become one stroke with round ends. */
  @Override
  public void dots(double[] centres, double radius, Colour colour) {
    if (centres.length == 2) {
      out()
          .append(
              "<circle cx=\""
                  + PathData.number(centres[0])
                  + "\" cy=\""
                  + PathData.number(centres[1])
                  + "\" r=\""
                  + PathData.number(radius)
                  + "\" fill=\""
                  + hex(colour)
                  + "\"/>");
      return;
    }
    PathData path = new PathData();
    int i = 0;
    while (i < centres.length) {
      path.moveTo(centres[i], centres[i + 1]);
      while (i + 2 < centres.length
          && centres[i + 2] == centres[i]
          && centres[i + 3] >= centres[i + 1]
          && centres[i + 3] - centres[i + 1] <= grain) {
        i += 2;
      }
      path.lineTo(centres[i], centres[i + 1]);
      i += 2;
    }
    flush();
    stroke(path, Pen.solid(colour, 2 * radius), " stroke-linecap=\"round\"");
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    if (text.isEmpty()) {
      return;
    }
    out()
        .append(
            "<text x=\""
                + PathData.number(x)
                + "\" y=\""
                + PathData.number(y + BASELINE_EMS * style.size())
                + "\" font-size=\""
                + PathData.number(style.size())
                + "\" fill=\""
                + hex(style.colour())
                + '"');
    if (style.anchor() != TextStyle.Anchor.START) {
      body.append(" text-anchor=\"" + style.anchor().name().toLowerCase(Locale.ROOT) + '"');
    }
    if (style.bold()) {
      body.append(" font-weight=\"bold\"");
    }
    if (style.upwards()) {
      body.append(
          " transform=\"rotate(-90 " + PathData.number(x) + " " + PathData.number(y) + ")\"");
    }
    body.append('>').append(Escaping.markup(text)).append("</text>");
  }

  /** A nested viewport clips without the id that a clipPath needs. */
  @Override
  public void clip(Box box) {
    List<String> sides =
        Stream.of(box.left(), box.top(), box.width(), box.height()).map(PathData::number).toList();
    out()
        .append(
            "<svg x=\""
                + sides.get(0)
                + "\" y=\""
                + sides.get(1)
                + "\" width=\""
                + sides.get(2)
                + "\" height=\""
                + sides.get(3)
                + "\" viewBox=\""
                + String.join(" ", sides)
                + "\">");
  }

  @Override
  public void unclip() {
    out().append("</svg>");
  }

  @Override
  public void beginStation(String station, String description) {
    String link = links.get(station);
    linked = link != null;
    out().append(link == null ? "<g>" : "<a href=\"" + Escaping.markup(link) + "\">");
    body.append("<title>").append(Escaping.markup(description)).append("</title>");
  }

  @Override
  public void endStation() {
    out().append(linked ? "</a>" : "</g>");
  }

  private StringBuilder out() {
    flush();
    return body;
  }

  /** Consecutive lines of one pen share an element. */
  private void flush() {
    if (strokePen != null) {
      stroke(strokes, strokePen, strokePen.dashed() ? " stroke-dasharray=\"5 3\"" : "");
      strokes = new PathData();
      strokePen = null;
    }
  }

  private void stroke(PathData path, Pen pen, String attributes) {
    body.append(
        "<path fill=\"none\" stroke=\""
            + hex(pen.colour())
            + "\" stroke-width=\""
            + PathData.number(pen.width())
            + '"'
            + attributes
            + " d=\""
            + path
            + "\"/>");
  }

  private static String hex(Colour colour) {
    return "#" + Integer.toHexString(0x1000000 | colour.rgb()).substring(1);
  }
}
