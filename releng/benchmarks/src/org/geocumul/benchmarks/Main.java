package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that are named, or all of them. */
public final class Main {
  private interface Benchmark {
    void run(PrintStream out) throws IOException, InterruptedException;
  }

  private Main() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("dgemm", DgemmRate::run);
    all.put("textbook", SolverBenchmark::againstTextbook);
    all.put("statsmodels", SolverBenchmark::againstStatsmodels);
    all.put("sinex", SinexBenchmark::run);
    all.put("noise", NoiseBenchmark::run);
    all.put("honesty", HonestyBenchmark::run);
    all.put("europe", WholeRuns::europe);
    all.put("thesis", WholeRuns::thesisSize);
    all.put("itrf", WholeRuns::itrfSize);
    all.put("sirgas", WholeRuns::sirgas);
    all.put("westus", WholeRuns::westus);
    all.put("fallback", WholeRuns::fallback);
    all.put("neighbourhoods", NeighbourhoodBenchmark::run);
    all.put("models", ModelTable::run);
    all.put("spans", SpanBenchmark::run);
    all.put("stability", StabilityBenchmark::run);
    all.put("offsets", OffsetBenchmark::run);
    all.put("events", EventBenchmark::run);
    if (!all.keySet().containsAll(List.of(names))) {
      System.err.println("The benchmarks are: " + String.join(" ", all.keySet()));
      System.exit(2);
    }
    for (Map.Entry<String, Benchmark> benchmark : all.entrySet()) {
      if (names.length == 0 || List.of(names).contains(benchmark.getKey())) {
        System.out.println("== " + benchmark.getKey());
        benchmark.getValue().run(System.out);
      }
    }
  }
}
