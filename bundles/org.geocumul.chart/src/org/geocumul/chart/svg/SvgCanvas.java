package org.geocumul.chart.svg;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.View;
import org.jspecify.annotations.Nullable;

/** Writes plain SVG 1.1 with no ids, styles or scripts, so that any number can share a page. */
public final class SvgCanvas implements Canvas {
  private static final double BASELINE_EMS = 0.35;
  private static final String STROKE = "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"";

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
    flush();
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    append(svg, " width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\"", width, height, width, height);
    svg.append(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\"");
    Heading heading = chart.heading();
    append(svg, " aria-label=\"%s\"><desc>%s</desc>", heading.title(), heading.caption());
    return svg.append(body).append("</svg>").toString();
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
    write("<path fill=\"%s\" d=\"%sz\"/>", colour, path);
  }

  /** Dots within a grain of each other in a column become one stroke with round ends. */
  @Override
  public void dots(double[] centres, double radius, Colour colour) {
    if (centres.length == 2) {
      write(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>",
          centres[0], centres[1], radius, colour);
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
    write(STROKE + " stroke-linecap=\"round\" d=\"%s\"/>", colour, 2 * radius, path);
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    if (text.isEmpty()) {
      return;
    }
    double baseline = y + BASELINE_EMS * style.size();
    write(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"",
        x, baseline, style.size(), style.colour());
    if (style.anchor() != TextStyle.Anchor.START) {
      write(" text-anchor=\"%s\"", style.anchor().name().toLowerCase(Locale.ROOT));
    }
    if (style.bold()) {
      write(" font-weight=\"bold\"");
    }
    if (style.upwards()) {
      write(" transform=\"rotate(-90 %s %s)\"", x, y);
    }
    write(">%s</text>", text);
  }

  /** A nested viewport clips without the id that a clipPath needs. */
  @Override
  public void clip(Box box) {
    Object[] sides = {box.left(), box.top(), box.width(), box.height()};
    write("<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"", sides);
    write(" viewBox=\"%s %s %s %s\">", sides);
  }

  @Override
  public void unclip() {
    write("</svg>");
  }

  @Override
  public void beginStation(String station, String description) {
    String link = links.get(station);
    linked = link != null;
    if (link == null) {
      write("<g><title>%s</title>", description);
    } else {
      write("<a href=\"%s\"><title>%s</title>", link, description);
    }
  }

  @Override
  public void endStation() {
    write(linked ? "</a>" : "</g>");
  }

  private void write(String template, Object... values) {
    flush();
    append(body, template, values);
  }

  /** Consecutive lines of one pen share an element. */
  private void flush() {
    if (strokePen != null) {
      String dashes = strokePen.dashed() ? " stroke-dasharray=\"5 3\"" : "";
      append(body, STROKE + dashes + " d=\"%s\"/>", strokePen.colour(), strokePen.width(), strokes);
      strokes = new PathData();
      strokePen = null;
    }
  }

  /** Puts a value in place of each {@code %s}. String.format would parse each template anew. */
  private static void append(StringBuilder text, String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int place = template.indexOf("%s", from);
      text.append(template, from, place).append(literal(value));
      from = place + 2;
    }
    text.append(template, from, template.length());
  }

  /** Every string is escaped. A path is markup already. */
  private static Object literal(Object value) {
    if (value instanceof Double number) {
      return PathData.number(number);
    }
    if (value instanceof Colour colour) {
      return "#" + HexFormat.of().toHexDigits(colour.rgb(), 6);
    }
    return value instanceof String text ? Escaping.markup(text) : value;
  }
}
