package org.geocumul.cli.internal.terminal;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.geocumul.api.Progress;

/** A bar on a terminal, and a line now and then in a log. Short work shows neither. */
public final class TerminalProgress implements Progress {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LINE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int BAR_WIDTH = 24;
  private static final int LABEL_WIDTH = 46;

  private final Terminal terminal;
  private final boolean quiet;
  private final AtomicBoolean cancelled;
  private final LongSupplier nanoClock;
  private long lastShown;
  private String label = "";
  private double done;

  public TerminalProgress(
      Terminal terminal, boolean quiet, AtomicBoolean cancelled, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.quiet = quiet;
    this.cancelled = cancelled;
    this.nanoClock = nanoClock;
    lastShown = nanoClock.getAsLong();
  }

  @Override
  public synchronized void report(String task, double fraction) {
    label = task.isEmpty() ? label : task;
    // Concurrent tasks report out of order.
    done = fraction > done ? Math.min(fraction, 1) : done;
    long now = nanoClock.getAsLong();
    if (quiet || now - lastShown < (terminal.isInteractive() ? REDRAW_NANOS : LINE_NANOS)) {
      return;
    }
    lastShown = now;
    String percent = String.format(Locale.ROOT, "%3d%% ", (int) (100 * done));
    if (terminal.isInteractive()) {
      int filled = (int) (BAR_WIDTH * done);
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      terminal.status(bar + percent + label.substring(0, Math.min(label.length(), LABEL_WIDTH)));
    } else {
      terminal.tell(percent + label);
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled.get();
  }

  @Override
  public void announce(String message) {
    if (!quiet) {
      terminal.tell(message);
    }
  }
}
