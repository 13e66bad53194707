package org.geocumul.cumulation.internal.solve;

import java.util.Arrays;
import org.geocumul.api.Progress;

/** One bar for tasks of unequal cost that run at the same time. */
final class SharedProgress {
  private static final double SMALLEST_CHANGE = 0.002;

  private final Progress whole;
  private final double[] shares;
  private final double[] fractions;
  private double done;

  SharedProgress(Progress whole, double[] costs) {
    this.whole = whole;
    double total = Arrays.stream(costs).sum();
    shares = Arrays.stream(costs).map(cost -> cost / total).toArray();
    fractions = new double[costs.length];
  }

  Progress of(int task) {
    return new Progress() {
      @Override
      public void report(String label, double fraction) {
        if (fraction >= 1 || fraction > fractions[task] + SMALLEST_CHANGE) {
          add(task, fraction);
        }
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  private synchronized void add(int task, double fraction) {
    done += shares[task] * (fraction - fractions[task]);
    fractions[task] = fraction;
    whole.report("", Math.min(1, done));
  }
}
