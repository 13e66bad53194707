package org.geocumul.benchmarks;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.StandardModelInput;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;

/**
 * Times the per-series noise fits on one thread, on simulated series with the default 20 trajectory
 * parameters.
 */
final class NoiseBenchmark {
  private NoiseBenchmark() {}

  static void run(PrintStream out) {
    out.println("Noise of each series (one thread, CPU time, warm, nothing cached)");
    Simulation daily =
        Simulation.seeded(1)
            .stations(1)
            .verticalOnly()
            .daily()
            .years(7300 / 365.25)
            .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1));
    time(out, "white + flicker", daily, TemporalModel.FLICKER, 9);
    time(
        out,
        "white + power law of free index",
        daily,
        TemporalModel.powerLaw(Double.NaN, false),
        5);
    Simulation weekly = Simulation.seeded(2).stations(195).years(1100 * 7 / 365.25);
    time(out, "white + AR(1), both steps", weekly, TemporalModel.AR1, 1);
    time(
        out,
        "white + flicker, pooled",
        weekly.coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1)),
        TemporalModel.FLICKER.pooled(),
        1);
  }

  private static void time(
      PrintStream out, String label, Simulation simulation, TemporalModel model, int repeats) {
    List<StationSeries> stations = simulation.build().network().series();
    double[] epochs =
        IntStream.range(0, stations.get(0).size()).mapToDouble(stations.get(0)::mjd).toArray();
    List<ResidualSeries> series = new ArrayList<>();
    for (StationSeries station : stations) {
      for (Component component : Component.values()) {
        if (!Double.isNaN(station.displacementMm(0, component))) {
          series.add(new WholeSeries(station, component));
        }
      }
    }
    double[] seconds = new double[repeats];
    Arrays.setAll(seconds, repeat -> cpuSeconds(series, epochs, model));
    Arrays.sort(seconds);
    out.printf(
        Locale.ROOT,
        "  %-32s %4d series x %4d epochs %8.3f s%n",
        label,
        series.size(),
        epochs.length,
        seconds[repeats / 2]);
  }

  private static double cpuSeconds(
      List<ResidualSeries> series, double[] epochs, TemporalModel model) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    new StandardModelInput(
            series,
            epochs,
            new ModelSettings(Map.of()),
            false,
            List.of(),
            new FitCache(),
            Workers.SERIAL,
            warning -> {})
        .fitEachSeries(model, Progress.NONE);
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }

  /**
   * The restricted likelihood ignores the trajectory, so the values may stand for the residuals.
   */
  private record WholeSeries(StationSeries source, Component component) implements ResidualSeries {
    private static final int PERIODS = 9;

    @Override
    public Station station() {
      return source.station();
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public int epochIndex(int row) {
      return row;
    }

    @Override
    public double residualMm(int row) {
      return source.displacementMm(row, component);
    }

    @Override
    public double formalSigmaMm(int row) {
      return source.sigmaMm(row, component);
    }

    @Override
    public int parameterCount() {
      return 2 + 2 * PERIODS;
    }

    @Override
    public void designRow(int row, double[] into) {
      double days = source.mjd(row) - source.mjd(0);
      into[0] = 1;
      into[1] = days / 365.25;
      for (int k = 1; k <= PERIODS; k++) {
        double phase = 2 * Math.PI * days * (k <= 2 ? k / 365.25 : (k - 2) / 351.5);
        into[2 * k] = Math.cos(phase);
        into[2 * k + 1] = Math.sin(phase);
      }
    }
  }
}
