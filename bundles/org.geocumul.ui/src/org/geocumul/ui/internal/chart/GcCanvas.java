package org.geocumul.ui.internal.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;

/** Paints a chart with SWT. Closing it frees the fonts that it made. */
final class GcCanvas implements Canvas, AutoCloseable {
  private static final double POINTS_PER_INCH = 72;
  private static final float[] DASHES = {5, 3};

  private record Face(double size, boolean bold) {}

  private final GC gc;
  private final float scale;
  private final Transform transform;
  private final Map<Face, Font> fonts = new HashMap<>();

  /** {@code scale} is the number of the GC's pixels to one of the chart's. */
  GcCanvas(GC gc, float scale) {
    this.gc = gc;
    this.scale = scale;
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    transform = new Transform(gc.getDevice(), scale, 0, 0, scale, 0, 0);
    gc.setTransform(transform);
  }

  @Override
  public void line(double[] points, Pen pen) {
    gc.setForeground(colour(pen.colour()));
    gc.setLineAttributes(
        new LineAttributes(
            (float) pen.width(),
            SWT.CAP_FLAT,
            SWT.JOIN_BEVEL,
            pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
            pen.dashed() ? DASHES : null,
            0,
            10));
    trace(points, gc::drawPath);
  }

  @Override
  public void fill(double[] points, Colour colour) {
    gc.setBackground(colour(colour));
    trace(points, gc::fillPath);
  }

  @Override
  public void dots(double[] centres, double radius, Colour colour) {
    gc.setBackground(colour(colour));
    // Ovals take whole numbers, so they are drawn in sixteenths of a pixel.
    int fine = 16;
    transform.setElements(scale / fine, 0, 0, scale / fine, 0, 0);
    gc.setTransform(transform);
    int diameter = (int) Math.round(2 * radius * fine);
    for (int i = 0; i < centres.length; i += 2) {
      gc.fillOval(
          (int) ((centres[i] - radius) * fine),
          (int) ((centres[i + 1] - radius) * fine),
          diameter,
          diameter);
    }
    resetTransform();
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    Point extent = extent(text, style);
    gc.setForeground(colour(style.colour()));
    transform.translate((float) Math.rint(x), (float) Math.rint(y));
    transform.rotate(style.upwards() ? -90 : 0);
    gc.setTransform(transform);
    int before =
        switch (style.anchor()) {
          case START -> 0;
          case MIDDLE -> extent.x / 2;
          case END -> extent.x;
        };
    gc.drawString(text, -before, -extent.y / 2, true);
    resetTransform();
  }

  @Override
  public double textWidth(String text, TextStyle style) {
    return extent(text, style).x;
  }

  @Override
  public void clip(Box box) {
    gc.setClipping(
        (int) box.left(),
        (int) box.top(),
        (int) Math.ceil(box.width()) + 1,
        (int) Math.ceil(box.height()) + 1);
  }

  @Override
  public void unclip() {
    gc.setClipping((Rectangle) null);
  }

  @Override
  public void close() {
    gc.setTransform(null);
    gc.setFont(null);
    transform.dispose();
    fonts.values().forEach(Font::dispose);
  }

  private Point extent(String text, TextStyle style) {
    Font font = fonts.computeIfAbsent(new Face(style.size(), style.bold()), this::font);
    if (!font.equals(gc.getFont())) {
      gc.setFont(font);
    }
    return gc.stringExtent(text);
  }

  private Font font(Face face) {
    Device device = gc.getDevice();
    int points = (int) Math.round(face.size() * POINTS_PER_INCH / device.getDPI().y);
    return new Font(
        device,
        device.getSystemFont().getFontData()[0].getName(),
        points,
        face.bold() ? SWT.BOLD : SWT.NORMAL);
  }

  private void resetTransform() {
    transform.setElements(scale, 0, 0, scale, 0, 0);
    gc.setTransform(transform);
  }

  private void trace(double[] points, Consumer<Path> paint) {
    if (points.length < 4) {
      return;
    }
    Path path = new Path(gc.getDevice());
    try {
      path.moveTo((float) points[0], (float) points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo((float) points[i], (float) points[i + 1]);
      }
      paint.accept(path);
    } finally {
      path.dispose();
    }
  }

  private static Color colour(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }
}
