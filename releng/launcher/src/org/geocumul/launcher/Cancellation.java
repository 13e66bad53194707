package org.geocumul.launcher;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C into an interruption of the command, and holds the virtual machine until this is
 * closed. The framework is never interrupted: it cannot start or stop cleanly if it is.
 */
final class Cancellation implements AutoCloseable {
  private static final int SECONDS_TO_TIDY = 10;
  private static final int CANCELLED = 130;

  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Thread running;
  private boolean requested;

  private Cancellation() {}

  static Cancellation onShutdown() {
    Cancellation cancellation = new Cancellation();
    Runtime.getRuntime().addShutdownHook(new Thread(cancellation::request, "cancel"));
    return cancellation;
  }

  int run(IntSupplier command) {
    synchronized (this) {
      if (requested) {
        return CANCELLED;
      }
      running = Thread.currentThread();
    }
    try {
      return command.getAsInt();
    } finally {
      synchronized (this) {
        running = null;
        Thread.interrupted();
      }
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private void request() {
    synchronized (this) {
      requested = true;
      if (running != null) {
        running.interrupt();
      }
    }
    try {
      if (!closed.await(SECONDS_TO_TIDY, TimeUnit.SECONDS)) {
        System.err.println("Stopped without waiting for the current step.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
