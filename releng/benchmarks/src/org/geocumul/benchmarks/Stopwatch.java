package org.geocumul.benchmarks;

/** Wall-clock timing. */
final class Stopwatch {
  private Stopwatch() {}

  /** The shortest of several runs, in seconds. */
  static double best(int runs, Runnable work) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }
}
