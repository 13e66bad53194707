package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.slopes.SlopeComparison;
import org.geocumul.analysis.slopes.SlopeTable;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.simulation.Aftermath;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SimulationFiles;
import org.geocumul.simulation.TrueEvent;
import org.geocumul.simulation.TrueStation;
import org.geocumul.simulation.Truth;

/** What {@code --auto} achieves on simulated networks with no list, and what it costs. */
final class EventBenchmark {
  private static final int NETWORKS = Integer.getInteger("geocumul.networks", 10);
  private static final int FIRST_SEED = Integer.getInteger("geocumul.seed", 1);
  private static final int STATIONS = Integer.getInteger("geocumul.stations", 20);
  private static final List<String> CASES =
      List.of(System.getProperty("geocumul.cases", "steps,earthquake,clean,time").split(",", -1));
  private static final double YEARS = 12;
  private static final double SNOW_SHARE = 0.3;
  private static final double FOUND_WITHIN_DAYS = 30;
  private static final double LARGE_MM = 5;
  private static final int TIMED_RUNS = 3;

  private static final String AUTO = "--auto";
  private static final String TRUE = "true events";
  private static final String FREE_TAU = "true events, tau fitted";
  private static final String LARGE = "true, relaxations over 5 mm";
  private static final String NO_LIST = "no list";
  private static final String MEDIAN = "median slope";

  private final Judged judged = new Judged();
  private final PrintStream out;

  private EventBenchmark(PrintStream out) throws IOException {
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    EventBenchmark benchmark = new EventBenchmark(out);
    out.printf(
        Locale.ROOT,
        "%d simulated networks of %d stations, %.0f years, weekly, from seed %d%n",
        NETWORKS,
        STATIONS,
        YEARS,
        FIRST_SEED);
    for (String name : CASES) {
      switch (name) {
        case "steps" -> benchmark.accuracy("Two steps a station, and snow", EventBenchmark::steps);
        case "earthquake" -> benchmark.accuracy("With an earthquake", EventBenchmark::shaken);
        case "clean" -> {
          benchmark.falseAlarms("in clean networks", recipe -> recipe);
          benchmark.falseAlarms(
              "among others", recipe -> recipe.offsets(0, 0.4).snow(0.2).failingAntennas(0.1));
        }
        case "time" -> benchmark.time();
        default ->
            throw new IllegalArgumentException("The cases are steps, earthquake, clean and time");
      }
    }
  }

  private static Simulation steps(Simulation recipe) {
    return recipe.offsets(0, 2).snow(SNOW_SHARE);
  }

  private static Simulation shaken(Simulation recipe) {
    return steps(recipe).earthquakes(1, Aftermath.MIXED);
  }

  /** Correlated flicker and white noise, with gaps and outliers. All stations span all years. */
  private static List<SimulatedNetwork> networks(UnaryOperator<Simulation> events) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + NETWORKS)
        .mapToObj(seed -> SimulationFiles.typical(seed, SimulationFiles.Format.CSV))
        .map(recipe -> recipe.stations(STATIONS).years(YEARS).lateStarts(0).offsets(0, 0))
        .map(recipe -> events.apply(recipe).build())
        .toList();
  }

  private void accuracy(String title, UnaryOperator<Simulation> events) {
    Map<String, VelocityErrors> errors = new LinkedHashMap<>();
    List<Event> trueSteps = new ArrayList<>();
    long hits = 0;
    long strays = 0;
    for (SimulatedNetwork simulated : networks(events)) {
      Truth truth = simulated.truth();
      Network bare = simulated.network();
      List<Event> all = truth.events().stream().map(TrueEvent::event).toList();
      List<Event> model = all.stream().filter(Event::isUsed).toList();
      Findings auto = cumulate(bare, true);
      score(row(errors, AUTO), auto, truth);
      score(row(errors, TRUE), cumulate(bare.withEvents(model), false), truth);
      if (model.stream().anyMatch(Event::isRelaxation)) {
        List<Event> free = model.stream().map(one -> one.withTau(Event.Tau.UNKNOWN)).toList();
        score(row(errors, FREE_TAU), cumulate(bare.withEvents(free), false), truth);
        score(row(errors, LARGE), cumulate(bare.withEvents(lean(truth)), false), truth);
      }
      Findings plain = cumulate(bare, false);
      score(row(errors, NO_LIST), plain, truth);
      for (SlopeComparison s : plain.rows(SlopeTable.MEDIAN_SLOPES)) {
        row(errors, MEDIAN)
            .add(truth.station(s.station()), s.startMjd(), s.endMjd(), s.median(), s.medianSigma());
      }
      List<Event> found = positions(used(auto));
      trueSteps.addAll(positions(model));
      hits += positions(model).stream().filter(step -> isAmong(step, found)).count();
      strays += found.stream().filter(step -> !isAmong(step, positions(all))).count();
    }
    out.println(title + ". " + VelocityErrors.HEADER);
    errors.forEach((name, one) -> out.printf("  %-38s%s%n", name, one.figures()));
    errors.forEach(
        (name, one) -> {
          if (!name.equals(AUTO) && !name.equals(NO_LIST)) {
            out.printf("  %-38s%s%n", AUTO + " / " + name, row(errors, AUTO).over(one));
          }
        });
    out.printf(
        Locale.ROOT,
        "  Finds %d of %d true steps within %.0f days, and %d others%n",
        hits,
        trueSteps.size(),
        FOUND_WITHIN_DAYS,
        strays);
  }

  /** A term for a small relaxation can cost more than it mends, so this may be harder to match. */
  private static List<Event> lean(Truth truth) {
    double endMjd = truth.referenceMjd() + YEARS / 2 * Mjd.DAYS_PER_YEAR;
    return truth.events().stream()
        .filter(
            one ->
                !one.event().isRelaxation()
                    || one.relaxedAt(endMjd) * Math.hypot(one.size().east(), one.size().north())
                        >= LARGE_MM)
        .map(TrueEvent::event)
        .filter(Event::isUsed)
        .toList();
  }

  private void falseAlarms(String where, UnaryOperator<Simulation> events) {
    int clean = 0;
    int alarmed = 0;
    int disputed = 0;
    for (SimulatedNetwork simulated : networks(events)) {
      Findings auto = cumulate(simulated.network(), true);
      for (TrueStation station : simulated.truth().stations()) {
        if (station.events().isEmpty()) {
          clean++;
          alarmed += used(auto).stream().anyMatch(e -> e.station().equals(station.id())) ? 1 : 0;
          disputed += isDisputed(auto, station.id()) ? 1 : 0;
        }
      }
    }
    out.printf(
        Locale.ROOT,
        "Clean stations %s: %d of %d get an event (%.1f%%); the median slope disagrees at %d%n",
        where,
        alarmed,
        clean,
        100.0 * alarmed / clean,
        disputed);
  }

  /** A plain run that lacks the events fits the noise of other data, so both kinds are timed. */
  private void time() {
    SimulatedNetwork simulated = networks(EventBenchmark::shaken).get(0);
    Network bare = simulated.network();
    Network listed =
        bare.withEvents(simulated.truth().events().stream().map(TrueEvent::event).toList());
    double auto = Stopwatch.best(TIMED_RUNS, () -> cumulate(bare, true));
    double plain = Stopwatch.best(TIMED_RUNS, () -> cumulate(bare, false));
    double known = Stopwatch.best(TIMED_RUNS, () -> cumulate(listed, false));
    out.printf(
        Locale.ROOT,
        "Time with an earthquake: --auto %.2f s; no list %.2f s (ratio %.2f); true events %.2f s"
            + " (ratio %.2f)%n",
        auto,
        plain,
        auto / plain,
        known,
        auto / known);
  }

  private Findings cumulate(Network network, boolean auto) {
    return judged.run(
        network,
        new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.PERIODS, "annual,semiannual")
            .with(CommonOptions.AUTO, auto));
  }

  private static VelocityErrors row(Map<String, VelocityErrors> errors, String name) {
    return errors.computeIfAbsent(name, key -> new VelocityErrors());
  }

  private static void score(VelocityErrors errors, Findings findings, Truth truth) {
    for (Velocity v : findings.ofSolution(Solution::velocities)) {
      TrueStation station = truth.station(v.station().id());
      errors.add(station, v.startMjd(), v.endMjd(), v.mmPerYear(), v.sigmaMmPerYear());
    }
  }

  private static boolean isDisputed(Findings findings, String station) {
    return findings.warnings().stream()
        .anyMatch(one -> one.station().equals(station) && one.code().startsWith("median-slope"));
  }

  private static List<Event> used(Findings findings) {
    return findings.ofSolution(Solution::events).stream()
        .map(EventEstimate::event)
        .filter(Event::isUsed)
        .toList();
  }

  private static List<Event> positions(List<Event> events) {
    return events.stream().filter(event -> event.kind() == Event.Kind.POSITION).toList();
  }

  private static boolean isAmong(Event step, List<Event> others) {
    return others.stream()
        .anyMatch(
            other ->
                other.station().equals(step.station())
                    && Math.abs(other.mjd() - step.mjd()) <= FOUND_WITHIN_DAYS);
  }
}
