package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.stability.NetworkStability;
import org.geocumul.analysis.stability.PartChange;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;

/** Counts how often the test of stability warns on simulated networks, rightly and wrongly. */
final class StabilityBenchmark {
  private static final int NETWORKS = 100;
  private static final ColouredNoise FLICKER = new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1);
  private static final String DEFAULT = Settings.DEFAULT_MODEL;

  private final Judged judged = new Judged();
  private final PrintStream out;

  private StabilityBenchmark(PrintStream out) throws IOException {
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    StabilityBenchmark benchmark = new StabilityBenchmark(out);
    for (int years : new int[] {5, 20}) {
      benchmark.measure(
          "flicker, " + years + " years",
          DEFAULT,
          seed -> flicker(seed).years(years).build().network());
    }
    for (String model : List.of(DEFAULT, "flicker", "acs-vario", "white")) {
      benchmark.measure("flicker", model, seed -> flicker(seed).build().network());
    }
    benchmark.measure(
        "flicker, 60 stations", "flicker", seed -> flicker(seed).stations(60).build().network());
    benchmark.measure("AR(1)", "acs-vario", seed -> network(seed).build().network());
    for (int mmPerYear : new int[] {5, 10}) {
      for (String model : List.of(DEFAULT, "flicker")) {
        benchmark.measure(
            "flicker, one changes by " + mmPerYear,
            model,
            seed -> bent(flicker(seed).build().network(), mmPerYear));
      }
    }
  }

  private static Simulation network(int seed) {
    return Simulation.seeded(seed)
        .stations(8)
        .years(10)
        .verticalOnly()
        .gaps(0.05, 0)
        .offsets(1, 0)
        .amplitudeSpread(0.2);
  }

  private static Simulation flicker(int seed) {
    return network(seed).coloured(FLICKER).whiteKernel(new SpatialKernel(0.5, 10));
  }

  /** The first station's velocity changes in the middle of its span. */
  private static Network bent(Network network, double mmPerYear) {
    List<StationSeries> all = new ArrayList<>(network.series());
    StationSeries first = all.get(0);
    StationSeries.Builder bent = StationSeries.builder(first.station()).frame(first.frame());
    for (int row = 0; row < first.size(); row++) {
      double years = Math.max(0, first.mjd(row) - first.mjd(first.size() / 2)) / Mjd.DAYS_PER_YEAR;
      bent.add(
          first.mjd(row),
          new Enu(
              Double.NaN, Double.NaN, first.displacementMm(row, Component.UP) + mmPerYear * years),
          new Enu(Double.NaN, Double.NaN, first.sigmaMm(row, Component.UP)));
    }
    all.set(0, bent.build());
    return network.withSeries(all);
  }

  private void measure(String label, String model, IntFunction<Network> recipe) {
    if (!List.of(System.getProperty("geocumul.models", model).split(",", -1)).contains(model)) {
      return;
    }
    Request request =
        new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.MODEL, model)
            .with(
                CommonOptions.PERIODS,
                Settings.builder().periods("annual,semiannual").build().periods())
            .with(CommonOptions.THREADS, 1);
    double squares = 0;
    double sigmas = 0;
    int networks = 0;
    int stations = 0;
    int walking = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Findings found = judged.run(recipe.apply(seed), request);
      NetworkStability up = found.rows(StabilityTables.NETWORK).get(0);
      List<PartChange> changes = found.rows(StabilityTables.CHANGES);
      squares += up.rmsZ() * up.rmsZ();
      sigmas += changes.get(0).sigmaChange();
      networks += up.isUnstable() ? 1 : 0;
      stations += changes.stream().anyMatch(PartChange::isUnstable) ? 1 : 0;
      walking += walks(found, changes.get(0).station()) ? 1 : 0;
    }
    out.printf(
        Locale.ROOT,
        "%-28s %-14s RMS z %.2f; of %d runs, %d warn of the network and %d of a station;"
            + " the first station walks in %d, and its change has a sigma of %.2f mm/yr%n",
        label,
        model,
        Math.sqrt(squares / NETWORKS),
        NETWORKS,
        networks,
        stations,
        walking,
        sigmas / NETWORKS);
  }

  private static boolean walks(Findings found, String station) {
    return found.warnings().stream()
        .anyMatch(one -> one.code().equals("station-walks") && one.station().equals(station));
  }
}
