package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.geocumul.linalg.LinearAlgebra;

/**
 * Times the command line as a user runs it, from start to report, with its peak resident memory
 * (Linux only).
 */
final class WholeRuns {
  private static final Path CHECKOUT = Path.of(System.getProperty("geocumul.checkout", "."));
  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "data"));
  private static final Path WORK = CHECKOUT.resolve("releng/benchmarks/target/whole");

  /** 1,100 weeks. */
  private static final String YEARS = "21.09";

  private WholeRuns() {}

  static void thesisSize(PrintStream out) throws IOException, InterruptedException {
    double budget = 2.5 * 3.8e12 / DgemmRate.flopsPerSecond();
    cumulate(
        out,
        String.format(
            Locale.ROOT,
            "195 stations, acs-vario (2.5 x dgemm's time for 3.8e12 flops is %.0f s)",
            budget),
        simulate(195),
        "--model",
        "acs-vario");
  }

  static void itrfSize(PrintStream out) throws IOException, InterruptedException {
    cumulate(out, "1,400 stations, neighbourhoods of 40", simulate(1400), "--neighbourhood", "40");
  }

  static void fallback(PrintStream out) throws IOException, InterruptedException {
    List<String> inputs = simulate(50);
    cumulate(out, "50 stations, OpenBLAS", inputs);
    time(out, "50 stations, Hipparchus", "-D" + LinearAlgebra.PROPERTY + "=hipparchus", inputs);
  }

  static void europe(PrintStream out) throws IOException, InterruptedException {
    List<String> inputs =
        real(
            "europe", "--discontinuities", DATA.resolve("catalogues/soln_IGS_2025.snx").toString());
    cumulate(
        out,
        "europe, weekly 2009-2023, acs-vario",
        inputs,
        "--from",
        "2009-01-04",
        "--to",
        "2023-12-16",
        "--sampling",
        "weekly",
        "--model",
        "acs-vario");
    cumulate(out, "europe, daily 1994-2026", inputs);
  }

  static void sirgas(PrintStream out) throws IOException, InterruptedException {
    cumulate(
        out,
        "sirgas, exact",
        real(
            "sirgas", "--discontinuities", DATA.resolve("catalogues/sirgas-jumps.csv").toString()));
  }

  static void westus(PrintStream out) throws IOException, InterruptedException {
    cumulate(out, "westus, exact", real("westus", "--columns", "date,up_mm,sigma_up_mm"));
  }

  private static List<String> real(String name, String option, String value) {
    return List.of(
        DATA.resolve(name).toString(),
        "--stations",
        DATA.resolve("catalogues/" + name + "-stations.csv").toString(),
        option,
        value);
  }

  private static List<String> simulate(int count) throws IOException, InterruptedException {
    Path folder = WORK.resolve("simulated-" + count);
    if (start(
                "",
                List.of(
                    "simulate",
                    "--quiet",
                    "--global",
                    "--count",
                    Integer.toString(count),
                    "--years",
                    YEARS,
                    "--short-series",
                    Integer.toString(count / 10),
                    "--out",
                    folder.toString()))
            .waitFor()
        != 0) {
      throw new IOException("The simulation failed; see " + WORK.resolve("log"));
    }
    return List.of(
        folder.resolve("series").toString(),
        "--stations",
        folder.resolve("stations.csv").toString(),
        "--discontinuities",
        folder.resolve("discontinuities.csv").toString());
  }

  private static void cumulate(
      PrintStream out, String label, List<String> inputs, String... options)
      throws IOException, InterruptedException {
    time(out, label, "", Stream.concat(inputs.stream(), Stream.of(options)).toList());
  }

  private static void time(PrintStream out, String label, String javaOption, List<String> inputs)
      throws IOException, InterruptedException {
    if (!Files.exists(Path.of(inputs.get(0)))) {
      out.println(label + ": skipped, as there is no " + inputs.get(0));
      return;
    }
    long start = System.nanoTime();
    String folder = WORK.resolve(label.replaceAll("\\W+", "-")).toString();
    Process process =
        start(
            javaOption,
            Stream.concat(Stream.of("cumulate", "--out", folder), inputs.stream()).toList());
    double peakGigabytes = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peakGigabytes = Math.max(peakGigabytes, peakGigabytes(process));
    }
    out.printf(
        Locale.ROOT,
        "%s: %.1f s, %.2f GB, exit status %d%n",
        label,
        (System.nanoTime() - start) / 1e9,
        peakGigabytes,
        process.exitValue());
  }

  private static Process start(String javaOption, List<String> arguments) throws IOException {
    Files.createDirectories(WORK);
    ProcessBuilder command = new ProcessBuilder(CHECKOUT.resolve("geocumul").toString());
    command.command().addAll(arguments);
    command.environment().merge("GEOCUMUL_OPTS", javaOption, (given, more) -> given + " " + more);
    return command
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(WORK.resolve("log").toFile()))
        .start();
  }

  /** The start scripts hand their process over to Java. */
  private static double peakGigabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / (1 << 20))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
