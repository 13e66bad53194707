package org.geocumul.workbench.driver;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;

/** Times the Velocities page of a result while its table scrolls and its charts zoom. */
final class RepaintTimer {
  private static final int STEPS = 40;

  private final Robot robot;

  RepaintTimer(Robot robot) {
    this.robot = robot;
  }

  String measure(Path result) {
    robot.open(result);
    Table table = robot.table();
    int rows = robot.ui(table::getItemCount);
    List<Control> charts =
        robot.ui(
            () ->
                robot
                    .visible(Control.class)
                    .filter(
                        control ->
                            control.isListening(SWT.MouseVerticalWheel)
                                && control.getClass() == Canvas.class)
                    .toList());
    Control map = charts.get(0);
    Control plot = charts.get(1);
    return String.join(
        "\n",
        rows
            + " rows; median and longest of "
            + STEPS
            + " steps, and the UI thread's mean CPU time, in ms",
        time("scroll the table", table, step -> table.setTopIndex(step * rows / STEPS)),
        time("zoom the map", map, step -> turnWheel(map, step)),
        time("zoom the series", plot, step -> turnWheel(plot, step)),
        time("select a station", plot, step -> select(table, step * rows / STEPS)));
  }

  /** Until the control has been painted and the display has caught up. */
  private String time(String what, Control control, IntConsumer action) {
    double[] millis = new double[STEPS];
    Supplier<Long> cpuNanos = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
    long cpuBefore = robot.ui(cpuNanos);
    for (int i = 0; i < STEPS; i++) {
      int step = i;
      CompletableFuture<Boolean> painted = new CompletableFuture<>();
      Listener listener = event -> painted.complete(true);
      long start = System.nanoTime();
      robot.run(
          () -> {
            control.addListener(SWT.Paint, listener);
            action.accept(step);
            control.redraw();
          });
      painted.orTimeout(30, TimeUnit.SECONDS).join();
      robot.run(
          () -> {
            control.removeListener(SWT.Paint, listener);
            control.getDisplay().getCursorLocation();
          });
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "%-18s %5.0f %5.0f %5.0f",
        what,
        millis[STEPS / 2],
        millis[STEPS - 1],
        (robot.ui(cpuNanos) - cpuBefore) / 1e6 / STEPS);
  }

  /** Five notches in, five out. */
  private static void turnWheel(Control chart, int step) {
    Event event = new Event();
    event.x = chart.getSize().x / 2;
    event.y = chart.getSize().y / 2;
    event.count = step / 5 % 2 == 0 ? 3 : -3;
    chart.notifyListeners(SWT.MouseVerticalWheel, event);
  }

  private static void select(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
  }
}
