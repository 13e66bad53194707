package org.geocumul.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Xy;

/** A canvas that keeps what is painted on it. */
final class Recording implements Canvas {
  /** A line, a fill or dots, with the station being painted, if any. */
  record Shape(String kind, Xy points, Colour colour, String station, boolean clipped) {
    DoubleSummaryStatistics xs() {
      return IntStream.range(0, points.size()).mapToDouble(points::x).summaryStatistics();
    }

    DoubleSummaryStatistics ys() {
      return IntStream.range(0, points.size()).mapToDouble(points::y).summaryStatistics();
    }
  }

  record Label(String text, double x, double y, Box box) {}

  final List<Shape> shapes = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  final Drawing drawing;
  private String station = "";
  private boolean clipped;

  Recording(Chart chart) {
    this(chart, View.PLAIN);
  }

  Recording(Chart chart, View view) {
    this(chart, chart.width(), chart.height(), view);
  }

  Recording(Chart chart, double width, double height, View view) {
    drawing = chart.draw(this, width, height, view);
  }

  /** Those within the panels. */
  List<Shape> data(String kind, Colour colour) {
    return shapes.stream()
        .filter(
            shape -> shape.clipped() && shape.kind().equals(kind) && shape.colour().equals(colour))
        .toList();
  }

  Shape of(String id, String kind) {
    return shapes.stream()
        .filter(shape -> shape.station().equals(id) && shape.kind().equals(kind))
        .reduce((first, last) -> last)
        .orElseThrow();
  }

  Label label(String text) {
    return labels.stream()
        .filter(label -> label.text().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text + " is not among " + texts()));
  }

  List<String> texts() {
    return labels.stream().map(Label::text).toList();
  }

  /**
   * The value at a pixel, as a reader takes it from two named ticks of the first panel's y axis.
   */
  double readY(double pixel, int lowTick, int highTick) {
    double low = label(ChartNumbers.fixed(lowTick, 0)).y();
    return lowTick
        + (highTick - lowTick) * (pixel - low) / (label(ChartNumbers.fixed(highTick, 0)).y() - low);
  }

  @Override
  public void line(double[] points, Pen pen) {
    keep("line", points, pen.colour());
  }

  @Override
  public void fill(double[] points, Colour colour) {
    keep("fill", points, colour);
  }

  @Override
  public void dots(double[] centres, double radius, Colour colour) {
    keep("dots", centres, colour);
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    double length = textWidth(text, style);
    double before = length * style.anchor().ordinal() / 2;
    double size = 0.9 * style.size();
    Box box =
        style.upwards()
            ? new Box(x - size / 2, y + before - length, size, length)
            : new Box(x - before, y - size / 2, length, size);
    if (!text.isEmpty()) {
      labels.add(new Label(text, x, y, box));
    }
  }

  @Override
  public void clip(Box box) {
    clipped = true;
  }

  @Override
  public void unclip() {
    clipped = false;
  }

  @Override
  public void beginStation(String id, String description) {
    station = id;
  }

  @Override
  public void endStation() {
    station = "";
  }

  private void keep(String kind, double[] points, Colour colour) {
    shapes.add(
        new Shape(
            kind,
            Xy.of(points.length / 2, i -> points[2 * i], i -> points[2 * i + 1]),
            colour,
            station,
            clipped));
  }
}
