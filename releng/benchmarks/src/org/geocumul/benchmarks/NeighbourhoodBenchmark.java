package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;

/**
 * What neighbourhoods lose against the exact solution, on simulated flicker noise under the default
 * model.
 */
final class NeighbourhoodBenchmark {
  private static final int STATIONS = 195;

  private NeighbourhoodBenchmark() {}

  static void run(PrintStream out) throws IOException {
    Engine engine = new StandardEngine(Installed.registry());
    for (Region region : List.of(Region.GLOBAL, Region.REGIONAL)) {
      Network network =
          Simulation.seeded(7)
              .stations(STATIONS)
              .region(region)
              .years(12)
              .lateStarts(0.4)
              .shortSeries(30, 2.5)
              .gaps(0.03, 0.5)
              .offsets(1, 0)
              .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1))
              .whiteKernel(new SpatialKernel(0.5, 10))
              .build()
              .network();
      Settings settings = Settings.builder().periods("annual,semiannual").build();
      try (EngineSession session = engine.open(0)) {
        PreparedNetwork whole = session.prepare(network, settings, Progress.NONE);
        FittedNoise noise = session.fit(whole, settings.model(), Map.of(), Progress.NONE);
        List<Velocity> exact = session.solve(whole, noise, Progress.NONE).velocities();
        for (int size : new int[] {20, 40, 60}) {
          PreparedNetwork grouped =
              session.prepare(
                  network, settings.toBuilder().neighbourhood(size).build(), Progress.NONE);
          out.println(
              (region.equals(Region.GLOBAL) ? "global" : "regional")
                  + ", neighbourhoods of "
                  + size
                  + ": "
                  + compare(exact, session.solve(grouped, noise, Progress.NONE).velocities()));
        }
      }
    }
  }

  private static String compare(List<Velocity> exact, List<Velocity> grouped) {
    List<Double> differences = new ArrayList<>();
    List<Double> excesses = new ArrayList<>();
    for (int i = 0; i < exact.size(); i++) {
      for (Component component : Component.values()) {
        double sigma = exact.get(i).sigmaMmPerYear().get(component);
        differences.add(
            (grouped.get(i).mmPerYear().get(component) - exact.get(i).mmPerYear().get(component))
                / sigma);
        excesses.add(100 * (grouped.get(i).sigmaMmPerYear().get(component) / sigma - 1));
      }
    }
    return String.format(
        Locale.ROOT,
        "velocities differ by %.2f sigma RMS; sigmas are larger by %.1f%% on average, %.1f%% at"
            + " most",
        Math.sqrt(differences.stream().mapToDouble(z -> z * z).average().orElseThrow()),
        excesses.stream().mapToDouble(excess -> excess).average().orElseThrow(),
        Collections.max(excesses));
  }
}
