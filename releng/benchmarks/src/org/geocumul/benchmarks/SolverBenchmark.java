package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.linalg.Workers;

/** The solver beside the textbook filter and statsmodels, on the same problems. */
final class SolverBenchmark {
  private static final int LARGE = 195;
  private static final int SMALL = 20;

  private SolverBenchmark() {}

  static void againstTextbook(PrintStream out) {
    try (Workers workers = new Workers(0)) {
      for (int layers : new int[] {1, 4}) {
        SolverProblem warmUp = new SolverProblem(SMALL, layers);
        warmUp.solve(workers);
        TextbookFilter.solve(warmUp, workers);
        SolverProblem problem = new SolverProblem(LARGE, layers);
        double[][] velocities = new double[2][];
        double ours = Stopwatch.best(2, () -> velocities[0] = problem.solve(workers));
        double theirs =
            Stopwatch.best(1, () -> velocities[1] = TextbookFilter.solve(problem, workers));
        double textbookFlops =
            Math.pow(SolverProblem.PARAMETERS + layers, 2)
                * Math.pow(LARGE, 3)
                * SolverProblem.EPOCHS;
        out.printf(
            Locale.ROOT,
            "%d series x %d epochs, %d layers: ours %.1f s; textbook forward pass %.1f s (%.0f"
                + " GFLOP/s); ratio %.1f; velocities differ by %.0e mm/yr%n",
            LARGE,
            SolverProblem.EPOCHS,
            layers,
            ours,
            theirs,
            textbookFlops / theirs / 1e9,
            theirs / ours,
            largestDifference(velocities[0], velocities[1]));
      }
    }
  }

  static void againstStatsmodels(PrintStream out) throws IOException, InterruptedException {
    SolverProblem problem = new SolverProblem(SMALL, 1);
    double[][] velocities = new double[1][];
    double ours;
    try (Workers workers = new Workers(0)) {
      ours = Stopwatch.best(30, () -> velocities[0] = problem.solve(workers));
    }
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getProperty("geocumul.python", "/usr/bin/python3"),
                Path.of(
                        System.getProperty("geocumul.checkout"),
                        "releng",
                        "benchmarks",
                        "statsmodels_smoother.py")
                    .toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove("OPENBLAS_NUM_THREADS");
    Process python = builder.start();
    send(problem, python);
    List<String> answer =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    if (python.waitFor() != 0) {
      out.printf(
          Locale.ROOT,
          "%d series: ours %.3f s; statsmodels did not run (install python3-statsmodels)%n",
          SMALL,
          ours);
      return;
    }
    double theirs = Double.parseDouble(answer.get(1));
    out.printf(
        Locale.ROOT,
        "%d series x %d epochs, with smoothing: ours %.3f s; statsmodels %s %.1f s; ratio %.0f;"
            + " velocities differ by %.0e mm/yr%n",
        SMALL,
        SolverProblem.EPOCHS,
        ours,
        answer.get(0),
        theirs,
        theirs / ours,
        largestDifference(
            velocities[0], answer.stream().skip(2).mapToDouble(Double::parseDouble).toArray()));
  }

  private static void send(SolverProblem problem, Process python) {
    try (PrintStream in =
        new PrintStream(python.getOutputStream(), false, StandardCharsets.UTF_8)) {
      in.println(
          line(
              DoubleStream.of(
                  Math.exp(-SolverProblem.STEP_DAYS / problem.tauDays()[0]),
                  SolverProblem.WHITE_VARIANCE)));
      in.println(
          line(
              IntStream.range(0, SMALL * SMALL)
                  .mapToDouble(i -> problem.layerCovariance(0, i / SMALL, i % SMALL))));
      in.println(
          line(
              IntStream.range(0, SolverProblem.EPOCHS)
                  .boxed()
                  .flatMapToDouble(epoch -> Arrays.stream(problem.basis(epoch)))));
      in.println(
          line(
              IntStream.range(0, SMALL * SolverProblem.EPOCHS)
                  .mapToDouble(i -> problem.value(i % SMALL, i / SMALL))));
    }
  }

  private static String line(DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static double largestDifference(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> Math.abs(first[i] - second[i]))
        .max()
        .orElseThrow();
  }
}
