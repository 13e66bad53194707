package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.geocumul.api.Progress;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.input.text.TextFile;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SimulationFiles;
import org.geocumul.sinex.EpochWriter;
import org.geocumul.sinex.internal.read.SinexReader;

/** Times the reading and writing of one simulated solution with its full covariance. */
final class SinexBenchmark {
  private static final int STATIONS = 500;
  private static final int WARM_UP = 5;
  private static final int REPEATS = 9;

  private interface Task {
    void run() throws IOException;
  }

  private SinexBenchmark() {}

  static void run(PrintStream out) {
    try {
      Path folder = Files.createTempDirectory("geocumul-sinex");
      try {
        measure(out, folder);
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void measure(PrintStream out, Path folder) throws IOException {
    SimulationFiles.write(
        Simulation.seeded(1)
            .stations(STATIONS)
            .region(Region.GLOBAL)
            .years(7 / 365.25)
            .fullCovariance()
            .build(),
        SimulationFiles.Format.SINEX,
        folder,
        Progress.NONE);
    Path file;
    try (Stream<Path> files = Files.list(folder.resolve(SimulationFiles.SERIES))) {
      file = files.findFirst().orElseThrow();
    }
    out.printf(
        Locale.ROOT,
        "SINEX, %d simulated stations, full covariance, %.1f MB (one thread, median of %d, warm)%n",
        STATIONS,
        Files.size(file) / 1e6,
        REPEATS);
    time(out, "read, and check that the matrix is positive", () -> read(file, code -> true));
    time(out, "read 20 stations", () -> read(file, code -> code.compareTo("S020") < 0));
    PositionSolution solution = read(file, code -> true);
    time(
        out,
        "write",
        () -> EpochWriter.write(solution, 7, "", "", Instant.EPOCH, Writer.nullWriter()));
  }

  private static PositionSolution read(Path file, Predicate<String> wanted) {
    List<PositionSolution> solutions = new ArrayList<>();
    InputSink sink =
        (InputSink)
            Proxy.newProxyInstance(
                InputSink.class.getClassLoader(),
                new Class<?>[] {InputSink.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "wants" -> wanted.test((String) arguments[0]);
                      case "solution" -> solutions.add((PositionSolution) arguments[0]);
                      default -> false;
                    });
    try (TextFile text = TextFile.open(file)) {
      new SinexReader().read(text, sink);
    }
    return solutions.get(0);
  }

  private static void time(PrintStream out, String label, Task task) throws IOException {
    double[] elapsed = new double[REPEATS];
    double[] cpu = new double[REPEATS];
    for (int repeat = -WARM_UP; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      task.run();
      cpu[Math.max(0, repeat)] =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e9;
      elapsed[Math.max(0, repeat)] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(elapsed);
    Arrays.sort(cpu);
    out.printf(
        Locale.ROOT,
        "  %-44s %6.3f s elapsed %6.3f s CPU%n",
        label,
        elapsed[REPEATS / 2],
        cpu[REPEATS / 2]);
  }
}
