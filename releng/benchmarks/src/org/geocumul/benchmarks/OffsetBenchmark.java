package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.hipparchus.stat.StatUtils;

/** The offset search's false alarms and its reach, alone and in a network, on simulated noise. */
final class OffsetBenchmark {
  private static final int NETWORKS = Integer.getInteger("geocumul.networks", 30);
  private static final int STATIONS = 8;
  private static final double YEARS = 6;
  private static final String SEARCHES =
      System.getProperty("geocumul.searches", "flicker:0.05,flicker:0.01,flicker-vario:0.05");
  private static final double SMALLEST_MM = 1;
  private static final double LARGEST_MM = 5;
  private static final double FOUND_WITHIN_DAYS = 60;

  /** Vertical steps are this much larger than horizontal ones, as the noise is. */
  private static final double VERTICAL_RATIO = 3.5;

  private record Outcome(double sizeMm, boolean found) {}

  private final Judged judged;
  private final String model;
  private final double falseAlarmRate;

  private OffsetBenchmark(String model, double falseAlarmRate) throws IOException {
    judged = new Judged();
    this.model = model;
    this.falseAlarmRate = falseAlarmRate;
  }

  static void run(PrintStream out) throws IOException {
    for (String search : SEARCHES.split(",", -1)) {
      String[] parts = search.split(":", 2);
      OffsetBenchmark benchmark = new OffsetBenchmark(parts[0], Double.parseDouble(parts[1]));
      long alarms = 0;
      List<Outcome> outcomes = new ArrayList<>();
      for (int seed = 0; seed < NETWORKS; seed++) {
        Network clean = simulate(seed);
        alarms += benchmark.search(clean).stream().map(OffsetCandidate::station).distinct().count();
        Random random = new Random(1_000_003L * seed);
        outcomes.addAll(benchmark.withSteps(clean, 0, random));
        outcomes.addAll(benchmark.withSteps(clean, STATIONS / 2, random));
      }
      out.printf(
          Locale.ROOT,
          "%s: false alarms at %d of %d stations (%.0f%% asked); finds %d of as many steps, and"
              + " half of those of %.2f mm%n",
          benchmark.model,
          alarms,
          outcomes.size(),
          100 * benchmark.falseAlarmRate,
          outcomes.stream().filter(Outcome::found).count(),
          halfFoundMm(outcomes));
    }
  }

  /** Exact flicker and white noise, with the correlations that the variograms of Europe show. */
  private static Network simulate(int seed) {
    return Simulation.seeded(seed)
        .stations(STATIONS)
        .years(YEARS)
        .white(new Enu(0.5, 0.5, 0.5 * VERTICAL_RATIO), 1)
        .coloured(new ColouredNoise.PowerLaw(new Enu(2, 2, 2 * VERTICAL_RATIO), 1))
        .kernels(new SpatialKernel(0.71, 26), new SpatialKernel(0.97, 18))
        .whiteKernel(new SpatialKernel(0.71, 26))
        .build()
        .network();
  }

  private List<OffsetCandidate> search(Network network) {
    Request request =
        new Request(OffsetAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.MODEL, model)
            .with(CommonOptions.PERIODS, "annual,semiannual")
            .with(OffsetAnalysis.FALSE_ALARM, falseAlarmRate);
    return judged.run(network, request).rows(OffsetTable.OFFSETS);
  }

  /**
   * One at each of half the stations: in any direction, anywhere but in the first and last tenths,
   * of a log-uniform size.
   */
  private List<Outcome> withSteps(Network clean, int first, Random random) {
    double[] mjd = new double[STATIONS];
    double[] sizeMm = new double[STATIONS];
    List<StationSeries> stepped = new ArrayList<>(clean.series());
    for (int s = first; s < first + STATIONS / 2; s++) {
      StationSeries series = clean.series().get(s);
      double[] way = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      mjd[s] = series.mjd((int) (series.size() * (0.1 + 0.8 * random.nextDouble())));
      sizeMm[s] = SMALLEST_MM * Math.pow(LARGEST_MM / SMALLEST_MM, random.nextDouble());
      double scale = sizeMm[s] / Math.sqrt(StatUtils.sumSq(way));
      stepped.set(
          s,
          Judged.shifted(
              series,
              mjd[s],
              new Enu(scale * way[0], scale * way[1], scale * way[2] * VERTICAL_RATIO)));
    }
    List<OffsetCandidate> found = search(clean.withSeries(stepped));
    return IntStream.range(first, first + STATIONS / 2)
        .mapToObj(
            s ->
                new Outcome(
                    sizeMm[s],
                    found.stream()
                        .anyMatch(
                            one ->
                                one.station().equals(stepped.get(s).station().id())
                                    && Math.abs(one.mjd() - mjd[s]) < FOUND_WITHIN_DAYS)))
        .toList();
  }

  /** Spearman and Kärber's estimate: the size below which lie as many steps as were missed. */
  private static double halfFoundMm(List<Outcome> outcomes) {
    double missed = outcomes.stream().filter(outcome -> !outcome.found()).count();
    double[] sizes = outcomes.stream().mapToDouble(Outcome::sizeMm).toArray();
    return StatUtils.percentile(sizes, Math.max(1e-9, 100 * missed / sizes.length));
  }
}
