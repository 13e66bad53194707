package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.internal.StandardEngine;

/**
 * Cumulates a whole real network over spans that do not overlap, and compares the scatter of each
 * station's velocities with their sigmas. Unlike short series among long ones, this tests the noise
 * that all stations share.
 */
final class SpanBenchmark {
  private static final double LEAST_COVER = 0.8;
  private static final Settings NATIVE = Settings.builder().build();
  private static final Settings WEEKLY =
      NATIVE.toBuilder().sampling(Settings.Sampling.WEEKLY).build();

  private final Judged judged = new Judged();
  private final CumulationService service = new StandardEngine(Installed.registry());
  private final PrintStream out;

  private record Years(RealNetwork network, int first, int last, int each) {}

  private SpanBenchmark(PrintStream out) throws IOException {
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    if (!RealNetwork.arePresent(out)) {
      return;
    }
    SpanBenchmark benchmark = new SpanBenchmark(out);
    for (int each : new int[] {5, 10}) {
      Years europe = new Years(RealNetwork.EUROPE, 1996, 2025, each);
      benchmark.measure(europe, "daily", NATIVE);

      benchmark.measure(europe, "weekly", WEEKLY);
    }
    Years west = new Years(RealNetwork.WESTERN_US, 2008, 2022, 5);
    benchmark.measure(west, "daily", NATIVE);
    benchmark.measure(west, "weekly", WEEKLY);
    benchmark.measure(new Years(RealNetwork.BRAZIL, 2005, 2019, 5), "weekly", WEEKLY);
    for (RealNetwork network : RealNetwork.MORE_OF_THE_WEST) {
      benchmark.measure(new Years(network, 2008, 2022, 5), "weekly", WEEKLY);
    }
    for (RealNetwork network :
        Stream.concat(RealNetwork.MORE_OF_SIRGAS.stream(), Stream.of(RealNetwork.CARIBBEAN))
            .toList()) {
      Years years = new Years(network, 2009, 2018, 5);
      benchmark.measure(years, "weekly", WEEKLY);
      benchmark.row(years, "weekly, --auto", WEEKLY.toBuilder().auto(true).build());
    }
  }

  private void measure(Years years, String label, Settings settings) {
    row(years, label, settings);
    row(
        years,
        label + ", power law",
        settings.toBuilder().modelSettings(Map.of("index", "network")).build());
  }

  private void row(Years years, String label, Settings settings) {
    Map<String, List<Velocity>> byStation = new TreeMap<>();
    Set<String> changing = new TreeSet<>();
    for (int first = years.first(); first < years.last(); first += years.each()) {
      Network network = years.network().load(judged, first, first + years.each() - 1);
      network.discontinuities().stream()
          .filter(one -> one.kind() == Discontinuity.Kind.VELOCITY)
          .forEach(one -> changing.add(one.station()));
      for (Velocity one : service.cumulate(network, settings, Progress.NONE).velocities()) {
        if (one.endMjd() - one.startMjd() > LEAST_COVER * years.each() * Mjd.DAYS_PER_YEAR) {
          byStation.computeIfAbsent(one.station().id(), id -> new ArrayList<>()).add(one);
        }
      }
    }
    byStation.keySet().removeAll(changing);
    out.printf(Locale.ROOT, "%-18s %2d years, %-20s", years.network().name(), years.each(), label);
    for (Component component : Component.values()) {
      print(byStation.values(), component);
    }
    out.println();
  }

  /** About each station's weighted mean, which takes one degree of freedom. */
  private void print(Collection<List<Velocity>> stations, Component component) {
    double squares = 0;
    double squaresOfZ = 0;
    int freedom = 0;
    for (List<Velocity> spans : stations) {
      double[] values = spans.stream().mapToDouble(one -> one.mmPerYear().get(component)).toArray();
      double[] weights =
          spans.stream()
              .mapToDouble(one -> Math.pow(one.sigmaMmPerYear().get(component), -2))
              .toArray();
      double sum = 0;
      double weight = 0;
      for (int i = 0; i < values.length; i++) {
        sum += weights[i] * values[i];
        weight += weights[i];
      }
      for (int i = 0; i < values.length; i++) {
        double square = Math.pow(values[i] - sum / weight, 2);
        squares += square;
        squaresOfZ += weights[i] * square;
      }
      freedom += values.length - 1;
    }
    if (Double.isFinite(squares)) {
      out.printf(
          Locale.ROOT,
          "  %s %.2f mm/yr, z %.2f (%d)",
          component.label(),
          Math.sqrt(squares / freedom),
          Math.sqrt(squaresOfZ / freedom),
          freedom);
    }
  }
}
