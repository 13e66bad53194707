package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;

/**
 * Compares velocity errors with their sigmas on many simulated networks. An honest model has an RMS
 * z of 1.
 */
final class HonestyBenchmark {
  private static final int NETWORKS = 120;
  private static final List<String> FOR_FLICKER = List.of("flicker-vario", "acs-vario");
  private static final ColouredNoise FLICKER = new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1);

  private static final SpatialKernel NEARBY = new SpatialKernel(0.7, 15);
  private static final int WALKERS = 4;

  private final CumulationService service;
  private final PrintStream out;

  private HonestyBenchmark(CumulationService service, PrintStream out) {
    this.service = service;
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    HonestyBenchmark benchmark =
        new HonestyBenchmark(new StandardEngine(Installed.registry()), out);
    for (int years : new int[] {3, 10, 20}) {
      benchmark.measure(
          "flicker, weekly, " + years + " years",
          FOR_FLICKER,
          seed -> flicker(seed + 1000 * years).years(years));
    }
    benchmark.measure(
        "flicker, daily, 3 years", FOR_FLICKER, seed -> flicker(seed).daily().years(3));
    benchmark.measure(
        "flicker and weather, daily, 3 years",
        FOR_FLICKER,
        seed ->
            flicker(seed)
                .daily()
                .years(3)
                .coloured(FLICKER, new ColouredNoise.Autoregressive(new Enu(1, 1, 5), 3)));
    benchmark.measure(
        "flicker, weekly, 2 years among 10",
        FOR_FLICKER,
        seed -> flicker(seed).years(10).shortSeries(3, 2));
    benchmark.measure(
        "AR(1), weekly, 6 years",
        List.of("acs-vario", "acs-emp1", "scs", "white", "flicker-vario"),
        seed -> network(seed).years(6));
    benchmark.walkers(Map.of());
    benchmark.walkers(Map.of("index", "network"));
  }

  /** Four stations of twelve have a random walk of their own. */
  private void walkers(Map<String, String> modelSettings) {
    Settings settings =
        Settings.builder()
            .modelSettings(modelSettings)
            .periods("annual,semiannual")
            .threads(1)
            .build();
    List<VelocityErrors> errors = List.of(new VelocityErrors(), new VelocityErrors());
    int[] named = new int[2];
    for (int seed = 0; seed < NETWORKS; seed++) {
      SimulatedNetwork network =
          Simulation.seeded(seed)
              .stations(12)
              .region(new Region(43, 48, 5, 12))
              .years(10)
              .gaps(0.03, 0)
              .white(new Enu(0.6, 0.6, 1.8), 1)
              .coloured(new ColouredNoise.PowerLaw(new Enu(1.8, 1.8, 5.3), 1))
              .kernels(NEARBY, NEARBY)
              .whiteKernel(NEARBY)
              .walkers(WALKERS, new Enu(1, 1, 2))
              .build();
      Solution solution = service.cumulate(network.network(), settings, Progress.NONE);
      for (int s = 0; s < solution.velocities().size(); s++) {
        Velocity one = solution.velocities().get(s);
        int kind = s < WALKERS ? 0 : 1;
        errors
            .get(kind)
            .add(
                network.truth().stations().get(s),
                one.startMjd(),
                one.endMjd(),
                one.mmPerYear(),
                one.sigmaMmPerYear());
        named[kind] +=
            solution.notices().stream()
                    .anyMatch(
                        notice ->
                            notice.code().equals("station-walks")
                                && notice.station().equals(one.station().id()))
                ? 1
                : 0;
      }
    }
    out.println("Settings " + modelSettings + ". " + VelocityErrors.HEADER);
    out.println("  stations that walk " + errors.get(0).figures() + "; named " + named[0]);
    out.println("  the others         " + errors.get(1).figures() + "; named " + named[1]);
  }

  private static Simulation network(int seed) {
    return Simulation.seeded(seed)
        .stations(8)
        .verticalOnly()
        .gaps(0.05, 0)
        .sigmaSpread(0.2)
        .amplitudeSpread(0.2);
  }

  private static Simulation flicker(int seed) {
    return network(seed).coloured(FLICKER).whiteKernel(new SpatialKernel(0.5, 10));
  }

  /**
   * A network's stations are correlated, so the standard error comes from the scatter between
   * networks.
   */
  private void measure(String label, List<String> models, IntFunction<Simulation> recipe) {
    List<SimulatedNetwork> networks =
        IntStream.range(0, NETWORKS).mapToObj(seed -> recipe.apply(seed).build()).toList();
    for (String model : models) {
      double[] squares =
          networks.stream().mapToDouble(network -> meanSquareZ(network, model)).toArray();
      double mean = Arrays.stream(squares).average().orElseThrow();
      double error =
          Math.sqrt(Arrays.stream(squares).map(square -> Math.pow(square - mean, 2)).sum())
              / NETWORKS;
      out.printf(
          Locale.ROOT,
          "%-36s %-14s RMS z %.2f +- %.2f%n",
          label,
          model,
          Math.sqrt(mean),
          error / (2 * Math.sqrt(mean)));
    }
  }

  /** Over the shortest series: all of them, unless some were made short. */
  private double meanSquareZ(SimulatedNetwork network, String model) {
    Settings settings =
        Settings.builder().model(model).periods("annual,semiannual").threads(1).build();
    List<Velocity> velocities =
        service.cumulate(network.network(), settings, Progress.NONE).velocities();
    double shortest =
        velocities.stream().mapToDouble(one -> one.endMjd() - one.startMjd()).min().orElseThrow();
    return velocities.stream()
        .filter(one -> one.endMjd() - one.startMjd() < 2 * shortest)
        .mapToDouble(
            one ->
                Math.pow(
                    (one.mmPerYear().get(Component.UP)
                            - network.truth().velocityOf(one).get(Component.UP))
                        / one.sigmaMmPerYear().get(Component.UP),
                    2))
        .average()
        .orElseThrow();
  }
}
