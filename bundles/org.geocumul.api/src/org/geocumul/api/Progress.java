package org.geocumul.api;

import java.util.concurrent.CancellationException;

/**
 * Reports how far work has come, and lets its user stop it. Any thread may call it. Callers
 * implement it.
 */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void report(String task, double fraction) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /**
   * {@code fraction} of this work, from 0 to 1, is done. An empty task leaves the label as it is.
   */
  void report(String task, double fraction);

  boolean isCancelled();

  /** Tells the user something that cannot wait for the result, such as the cost of a long run. */
  default void announce(String message) {}

  /** Reports the fraction done, and throws {@link CancellationException} if the user gave up. */
  default void advance(double fraction) {
    checkCancelled();
    report("", fraction);
  }

  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled");
    }
  }

  /** The part of this work between two fractions, seen as a whole of its own. */
  default Progress part(String label, double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String task, double fraction) {
        whole.report(task.isEmpty() ? label : task, from + (to - from) * fraction);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void announce(String message) {
        whole.announce(message);
      }
    };
  }

  /** For one of several concurrent tasks: it can be cancelled, and reports nothing. */
  default Progress silent() {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String task, double fraction) {}

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
