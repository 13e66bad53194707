package org.geocumul.ui.internal.chart;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.View;
import org.geocumul.chart.Zoom;
import org.geocumul.table.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Shows one chart. The wheel or + and − zoom, a drag or the arrow keys pan, a double click or 0
 * shows all, and a drag with Shift marks a stretch of time.
 */
public final class ChartView {
  private static final double ZOOM_STEP = 1.3;
  private static final int PAN_STEP = 60;
  private static final int DRAG_THRESHOLD = 4;
  private static final int SMALLEST = 120;

  /** Hears what the user points at. */
  public interface Picks {
    default void station(String id) {}

    /** What lies under the pointer, or empty. */
    default void hover(String description) {}

    default void epoch(double mjd) {}

    default void stretch(double fromMjd, double toMjd) {}
  }

  /** A press of the first button, with the drawing that it fell on. */
  private record Press(int x, int y, boolean marksStretch, Drawing drawing) {}

  private final Canvas canvas;
  private final Picks picks;
  private @Nullable Chart chart;
  private String absence = "";
  private View view = View.PLAIN;
  private Drawing drawing = new Drawing(Zoom.NONE);
  private @Nullable Press press;
  private boolean dragged;
  private int pointerX;
  private int pointerY;

  public ChartView(Composite parent, Picks picks) {
    this.picks = picks;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseExit, event -> picks.hover(""));
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseDoubleClick, event -> zoom(Zoom.NONE));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheeled);
    canvas.addListener(SWT.KeyDown, this::typed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                (event.detail & (SWT.TRAVERSE_ARROW_NEXT | SWT.TRAVERSE_ARROW_PREVIOUS)) == 0);
  }

  public Control control() {
    return canvas;
  }

  /** Without a chart, {@code whyNone} stands in its place. */
  public void show(@Nullable Chart value, String whyNone) {
    chart = value;
    absence = whyNone;
    canvas.redraw();
  }

  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  public View view() {
    return view;
  }

  public void change(UnaryOperator<View> change) {
    View next = change.apply(view);
    if (!next.equals(view)) {
      view = next;
      canvas.redraw();
    }
  }

  public void zoom(Zoom zoom) {
    change(old -> old.withZoom(zoom));
  }

  /** The epoch so many pixels to the right of where the pointer last was. */
  public OptionalDouble mjdNearPointer(int pixels) {
    return drawing.mjdAt(pointerX + (double) pixels, pointerY);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Chart shown = chart;
    if (shown == null || Math.min(area.width, area.height) < SMALLEST) {
      drawing = new Drawing(view.zoom());
      String text = shown == null ? absence : "Too small to draw";
      Point extent = gc.textExtent(text);
      gc.drawText(text, (area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
      return;
    }
    try (GcCanvas target = new GcCanvas(gc, 1)) {
      drawing = shown.draw(target, area.width, area.height, view);
    }
    if (press != null && press.marksStretch() && dragged) {
      gc.setAlpha(70);
      gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
      gc.fillRectangle(
          Math.min(press.x(), pointerX), 0, Math.abs(pointerX - press.x()), area.height);
    }
  }

  private void pressed(Event event) {
    canvas.setFocus();
    if (event.button == 1 && event.count < 2) {
      boolean stretch =
          (event.stateMask & SWT.SHIFT) != 0 && drawing.mjdAt(event.x, event.y).isPresent();
      press = new Press(event.x, event.y, stretch, drawing);
      dragged = false;
    }
  }

  private void moved(Event event) {
    pointerX = event.x;
    pointerY = event.y;
    describe(event.x, event.y);
    Press start = press;
    if (start == null || (event.stateMask & SWT.BUTTON1) == 0) {
      press = null;
      return;
    }
    dragged |= Math.hypot(event.x - start.x(), event.y - start.y()) >= DRAG_THRESHOLD;
    if (start.marksStretch()) {
      canvas.redraw();
    } else if (dragged) {
      zoom(start.drawing().panned(event.x - start.x(), event.y - start.y()));
    }
  }

  private void released(Event event) {
    Press start = press;
    press = null;
    if (start == null) {
      return;
    }
    OptionalDouble from = drawing.mjdAt(start.x(), start.y());
    OptionalDouble to = drawing.mjdAt(event.x, event.y);
    if (!dragged) {
      drawing.stationAt(event.x, event.y).ifPresent(hit -> picks.station(hit.station()));
      to.ifPresent(picks::epoch);
    } else if (start.marksStretch() && from.isPresent() && to.isPresent()) {
      canvas.redraw();
      picks.stretch(
          Math.min(from.getAsDouble(), to.getAsDouble()),
          Math.max(from.getAsDouble(), to.getAsDouble()));
    }
  }

  private void describe(int x, int y) {
    String text =
        drawing
            .stationAt(x, y)
            .map(Drawing.Hit::description)
            .orElseGet(() -> Numbers.date(drawing.mjdAt(x, y).orElse(Double.NaN)));
    picks.hover(text);
  }

  private void wheeled(Event event) {
    zoomAbout(event.x, event.y, Math.pow(ZOOM_STEP, Math.signum((float) event.count)));
    event.doit = false;
  }

  private void typed(Event event) {
    Point size = canvas.getSize();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoomAbout(size.x / 2, size.y / 2, ZOOM_STEP);
      case '-' -> zoomAbout(size.x / 2, size.y / 2, 1 / ZOOM_STEP);
      case '0' -> zoom(Zoom.NONE);
      case SWT.ARROW_LEFT -> zoom(current().panned(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> zoom(current().panned(-PAN_STEP, 0));
      case SWT.ARROW_UP -> zoom(current().panned(0, PAN_STEP));
      case SWT.ARROW_DOWN -> zoom(current().panned(0, -PAN_STEP));
      default -> {}
    }
  }

  private void zoomAbout(int x, int y, double factor) {
    zoom(current().zoomed(x, y, factor));
  }

  /** The last layout under today's zoom, so that turns of the wheel between two paints add up. */
  private Drawing current() {
    Drawing current = new Drawing(view.zoom());
    drawing.areas().forEach(box -> current.addArea(box, null));
    return current;
  }
}
