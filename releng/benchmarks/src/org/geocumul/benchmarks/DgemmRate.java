package org.geocumul.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;

/** The machine's rate on large products, which the solver's speed is measured against. */
final class DgemmRate {
  private static final int ORDER = 2000;

  private DgemmRate() {}

  /** The best of several runs, with one product on each core at once. */
  static double flopsPerSecond() {
    try (Arena arena = new Arena();
        Workers workers = new Workers(0)) {
      Matrix factor =
          arena.ofColumns(
              Stream.generate(() -> new Random(1).doubles(ORDER).toArray())
                  .limit(ORDER)
                  .toArray(double[][]::new));
      List<Matrix> products =
          Stream.generate(() -> arena.matrix(ORDER, ORDER)).limit(workers.threads()).toList();
      return 2.0
          * workers.threads()
          * Math.pow(ORDER, 3)
          / Stopwatch.best(
              6,
              () ->
                  workers.forEach(
                      products.size(),
                      i -> products.get(i).setProduct(1, factor, Factors.A_B, factor)));
    }
  }

  static void run(PrintStream out) {
    out.printf(
        Locale.ROOT,
        "%s, %d cores, Java %s: dgemm at order %d does %.0f GFLOP/s%n",
        LinearAlgebra.name(),
        Runtime.getRuntime().availableProcessors(),
        Runtime.version().feature(),
        ORDER,
        flopsPerSecond() / 1e9);
  }
}
