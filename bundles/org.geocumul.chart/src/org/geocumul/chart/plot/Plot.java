package org.geocumul.chart.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.Heading;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.View;
import org.geocumul.chart.Zoom;

/** A grid of panels, filled row by row. The panels of a column share their x axis. */
public record Plot(
    Heading heading,
    List<Panel> panels,
    int columns,
    int rowHeight,
    FootTable table,
    Function<View, List<Mark>> underlay)
    implements Chart {
  private static final double HEADING_HEIGHT = 19;
  private static final double RIGHT_MARGIN = 16;
  private static final double SMALLEST_PANEL = 12;
  private static final TextStyle HEADING = TextStyle.of(12, TextStyle.Anchor.START);

  public Plot {
    panels = List.copyOf(panels);
    columns = Math.min(columns, panels.size());
  }

  public Plot(Heading heading, List<Panel> panels, int columns, int rowHeight) {
    this(heading, panels, columns, rowHeight, new FootTable(List.of()), view -> List.of());
  }

  /** With a table beneath, whose first row is its header. */
  public Plot withTable(List<List<String>> rows) {
    return new Plot(heading, panels, columns, rowHeight, new FootTable(rows), underlay);
  }

  /** With marks that depend on the view, beneath those of every panel. */
  public Plot withUnderlay(Function<View, List<Mark>> marks) {
    return new Plot(heading, panels, columns, rowHeight, table, marks);
  }

  @Override
  public int height() {
    return 90 + rows() * rowHeight + (int) table.height();
  }

  @Override
  public Drawing draw(Canvas canvas, double width, double height, View view) {
    Texts.startChart(canvas, heading.title(), width, height);
    List<Mark> under = underlay.apply(view);
    List<Key> keys =
        Stream.concat(panels.stream().flatMap(panel -> panel.marks().stream()), under.stream())
            .map(Mark::key)
            .toList();
    double top = Legend.paint(canvas, keys, Texts.TITLE_HEIGHT, width, height);
    // In a small window the plots matter more than their table.
    boolean tabled = table.height() < 0.45 * height;
    double bottom = height - (tabled ? table.height() : 0);
    if (tabled) {
      table.paint(canvas, bottom, width);
    }
    Drawing drawing = new Drawing(view.zoom());
    for (int column = 0; column < columns; column++) {
      Box strip = new Box(column * width / columns, top, width / columns, bottom - top);
      drawColumn(canvas, column, strip, view, under, drawing);
    }
    return drawing;
  }

  private int rows() {
    return (panels.size() + columns - 1) / columns;
  }

  private void drawColumn(
      Canvas canvas, int column, Box strip, View view, List<Mark> under, Drawing drawing) {
    List<Panel> own =
        IntStream.range(0, panels.size())
            .filter(i -> i % columns == column)
            .mapToObj(panels::get)
            .toList();
    Axis across = own.get(0).x();
    Interval extent = own.stream().map(Panel::extentX).reduce(Interval.EMPTY, Interval::union);
    Interval shown =
        extent.shownOn(across, 0.015 * columns).zoomed(view.zoom().factor(), view.zoom().centreX());
    double pitch = (strip.height() - Axes.roomBelow(canvas, across)) / rows();
    if (pitch < HEADING_HEIGHT + 4 + SMALLEST_PANEL) {
      return;
    }
    List<Scale> scales = new ArrayList<>();
    for (Panel panel : own) {
      double top = strip.top() + pitch * scales.size();
      scales.add(upright(panel, shown, view.zoom(), top + HEADING_HEIGHT + 4, top + pitch));
    }
    double left =
        strip.left() + scales.stream().mapToDouble(y -> Axes.roomLeft(canvas, y)).max().orElse(0);
    Scale x = new Scale(across, shown, left, strip.right() - RIGHT_MARGIN);
    for (int row = 0; row < scales.size() && x.to() - left >= SMALLEST_PANEL; row++) {
      Panel panel = own.get(row);
      Scale y = scales.get(row);
      Box box = new Box(left, Math.min(y.from(), y.to()), x.pixels(), y.pixels());
      Painter painter = new Painter(canvas, box);
      Frame frame = new Frame(painter, x, y, view, drawing);
      canvas.clip(box);
      Axes.paintGrid(painter, x, y);
      under.forEach(mark -> mark.paint().accept(frame));
      panel.marks().forEach(mark -> mark.paint().accept(frame));
      if (across.kind() == Axis.Kind.TIME) {
        Mark.vertical(Key.line("", Colour.INK), view.cursorMjd()).paint().accept(frame);
      }
      canvas.unclip();
      Axes.paintLeft(painter, y, strip);
      Axes.paintBelow(painter, x, strip, row == scales.size() - 1);
      Texts.paint(canvas, panel.heading(), left, box.top() - 9, HEADING, box.width() + 12);
      drawing.addArea(box, across.kind() == Axis.Kind.TIME ? x::value : null);
    }
  }

  private static Scale upright(
      Panel panel, Interval inSight, Zoom zoom, double top, double bottom) {
    Interval whole = panel.extentY(inSight).shownOn(panel.y(), 0.06);
    return panel.y().isCategorical()
        ? new Scale(panel.y(), whole.zoomed(zoom.factor(), zoom.centreY()), top, bottom)
        : new Scale(panel.y(), whole, bottom, top);
  }
}
