package org.geocumul.cumulation.internal.solve;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.management.JMException;
import javax.management.ObjectName;
import org.geocumul.api.InputException;
import org.geocumul.api.Settings;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.Solver;

/** The time and memory that a set of problems will take. */
final class Cost {
  /** Gigabytes that the solver may use, in place of what the machine has. */
  static final String MEMORY_PROPERTY = "geocumul.memory";

  private static final double GIGABYTE = 1L << 30;
  private static final double LONG_RUN_FLOPS = 1e12;

  /**
   * Problems run side by side only while that stays under this; a larger one keeps the cores busy
   * alone.
   */
  private static final double SIDE_BY_SIDE_BYTES = 3 * GIGABYTE;

  /** The share of the rate of large products that a whole solve reaches. */
  private static final double EFFICIENCY = 0.5;

  private final double flops;
  private final double bytes;
  private final double availableBytes = availableBytes();
  private final int threads;
  private final boolean sideBySide;

  Cost(List<Solver.Effort> efforts, int threads) {
    this.threads = threads;
    flops = efforts.stream().mapToDouble(Solver.Effort::flops).sum();
    double[] sizes =
        efforts.stream().mapToDouble(one -> -one.bytes()).sorted().map(size -> -size).toArray();
    double together = Arrays.stream(sizes).limit(threads).sum();
    sideBySide =
        together <= SIDE_BY_SIDE_BYTES * Math.max(1, threads / 2) && together <= availableBytes;
    bytes = sideBySide ? together : sizes[0];
  }

  boolean allowsSideBySide() {
    return sideBySide;
  }

  /** How many such runs fit together. Half the memory is left for their data and results. */
  int fittingAtOnce() {
    return (int) Math.max(1, availableBytes / (2 * bytes));
  }

  boolean isSmall() {
    return flops < (LinearAlgebra.isNative() ? LONG_RUN_FLOPS : LONG_RUN_FLOPS / 30)
        && bytes <= availableBytes;
  }

  void requireFit(Settings settings) {
    if (bytes > availableBytes) {
      throw new InputException(
          String.format(
                  Locale.ROOT,
                  "This solution needs about %.1f GB, and %.1f GB can be had. ",
                  bytes / GIGABYTE,
                  availableBytes / GIGABYTE)
              + advice(settings));
    }
  }

  String announcement(Settings settings) {
    double seconds =
        flops
            / (EFFICIENCY
                * Math.min(threads, Runtime.getRuntime().availableProcessors())
                * flopsPerSecond());
    String time =
        seconds < 90
            ? String.format(Locale.ROOT, "%.0f s", seconds)
            : seconds < 5400
                ? String.format(Locale.ROOT, "%.0f min", seconds / 60)
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    return String.format(
            Locale.ROOT,
            "The solver will take about %s, and %.1f GB beside the data.",
            time,
            bytes / GIGABYTE)
        + (seconds > 600
                && settings.neighbourhood() == 0
                && settings.helmert() == Settings.Helmert.NONE
            ? " --neighbourhood 40 would be much faster, and approximate."
            : "");
  }

  private static String advice(Settings settings) {
    List<String> options = new ArrayList<>();
    if (settings.neighbourhood() > 0) {
      options.add("a smaller --neighbourhood");
    } else if (settings.helmert() == Settings.Helmert.NONE) {
      options.add("--neighbourhood 40 (approximate)");
    } else {
      options.add("--helmert none with --neighbourhood 40");
    }
    if (settings.components() == Settings.Components.JOINT) {
      options.add("--components separate");
    }
    options.add("fewer --periods");
    return "Use " + String.join(", ", options) + ", or fewer stations (--only, --min-years).";
  }

  /**
   * The machine's memory, or its container's, less the heap; without OpenBLAS, what is left of the
   * heap.
   */
  private static double availableBytes() {
    String given = System.getProperty(MEMORY_PROPERTY, "");
    if (given.matches("\\d+(\\.\\d+)?")) {
      return Double.parseDouble(given) * GIGABYTE;
    }
    Runtime runtime = Runtime.getRuntime();
    if (!LinearAlgebra.isNative()) {
      return 0.7 * (double) (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
    }
    try {
      Object total =
          ManagementFactory.getPlatformMBeanServer()
              .getAttribute(
                  new ObjectName(ManagementFactory.OPERATING_SYSTEM_MXBEAN_NAME),
                  "TotalMemorySize");
      return 0.9 * ((Number) total).doubleValue() - (double) runtime.totalMemory();
    } catch (JMException notOnThisJvm) {
      return (double) runtime.maxMemory();
    }
  }

  private static double flopsPerSecond() {
    int order = 256;
    try (Arena arena = new Arena()) {
      Matrix factor = arena.matrix(order, order);
      Matrix product = arena.matrix(order, order);
      long best = Long.MAX_VALUE;
      for (int trial = 0; trial < 8; trial++) {
        long start = System.nanoTime();
        product.addProduct(1, factor, Factors.A_B, factor);
        best = Math.min(best, System.nanoTime() - start);
      }
      return 2e9 * order * order * order / (double) Math.max(1, best);
    }
  }
}
