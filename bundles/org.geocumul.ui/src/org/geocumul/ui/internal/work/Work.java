package org.geocumul.ui.internal.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.PlatformUI;
import org.geocumul.api.Progress;

/** A cancellable computation off the UI thread. Its callbacks come on the UI thread. */
public final class Work<T> extends Job {
  /** What runs in the background. */
  public interface Task<T> {
    T run(Progress progress) throws IOException;
  }

  private final Task<T> task;
  private final Consumer<T> onSuccess;
  private Consumer<Throwable> onFailure;
  private Runnable onEnd = () -> {};
  private volatile Runnable outcome = () -> {};

  public Work(String name, Task<T> task, Consumer<T> onSuccess) {
    super(name);
    this.task = task;
    this.onSuccess = onSuccess;
    onFailure = failure -> Failures.show(name, failure);
    // A listener also hears of a job that was cancelled before it started.
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            deliver();
          }
        });
  }

  /** Replaces the error dialog. */
  public Work<T> onFailure(Consumer<Throwable> handler) {
    onFailure = handler;
    return this;
  }

  /** Called first, however the work ended. */
  public Work<T> onEnd(Runnable handler) {
    onEnd = handler;
    return this;
  }

  /** Waits for other work on the same folder. */
  public Work<T> using(Path folder) {
    setRule(new FolderRule(folder));
    return this;
  }

  /** Starts with the host's progress dialog. */
  public void startVisibly() {
    setUser(true);
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return Plugin.ID.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      T value = task.run(new MonitorProgress(getName(), monitor));
      outcome = () -> onSuccess.accept(value);
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      outcome = () -> onFailure.accept(e);
    }
    return Status.OK_STATUS;
  }

  private void deliver() {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      Runnable callbacks =
          () -> {
            onEnd.run();
            outcome.run();
          };
      PlatformUI.getWorkbench().getDisplay().asyncExec(callbacks);
    }
  }

  private record FolderRule(Path folder) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }
}
