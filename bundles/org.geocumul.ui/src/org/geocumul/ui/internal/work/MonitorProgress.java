package org.geocumul.ui.internal.work;

import org.eclipse.core.runtime.IProgressMonitor;
import org.geocumul.api.Progress;

/**
 * Shows a computation's progress on a job's monitor, which is not safe for several threads by
 * itself.
 */
final class MonitorProgress implements Progress {
  static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int ticksDone;
  private String task = "";

  MonitorProgress(String name, IProgressMonitor monitor) {
    this.monitor = monitor;
    monitor.beginTask(name, TICKS);
  }

  @Override
  public synchronized void report(String label, double fraction) {
    if (!label.isEmpty() && !label.equals(task)) {
      task = label;
      monitor.subTask(label);
    }
    int ticks = (int) (Math.min(1, fraction) * TICKS);
    if (ticks > ticksDone) {
      monitor.worked(ticks - ticksDone);
      ticksDone = ticks;
    }
  }

  @Override
  public synchronized void announce(String message) {
    monitor.setTaskName(message);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
