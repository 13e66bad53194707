package org.geocumul.cli.internal;

import java.nio.file.Path;
import org.geocumul.analysis.Request;
import org.geocumul.api.InputException;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.operations.CommandLine;
import org.geocumul.operations.SimulationPlan;
import org.geocumul.operations.Simulations;
import org.geocumul.table.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    customSynopsis = "geocumul simulate --out DIR [OPTIONS]",
    description = {
      "Write a simulated network, with its true velocities.",
      "It has seasonal terms, gaps, offsets, outliers, and noise that is correlated in time and"
          + " space."
    })
final class SimulateCommand implements Runnable {
  private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

  enum Format {
    CSV,
    SINEX
  }

  enum Sampling {
    WEEKLY,
    DAILY
  }

  private final Invocation invocation;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write. Only an earlier simulation in it is replaced.")
  String out = "";

  @Option(names = "--count", paramLabel = "N", description = "The number of stations." + DEFAULT)
  int count = 12;

  @Option(names = "--years", paramLabel = "Y", description = "The span, from 2005." + DEFAULT)
  double years = 10;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same files." + DEFAULT)
  long seed = 1;

  @Option(
      names = "--format",
      paramLabel = "csv|sinex",
      description =
          "A table for each station; or, for a global network, a solution for each epoch with full"
              + " covariance and its own frame. Default: csv.")
  Format format = Format.CSV;

  @Option(names = "--sampling", paramLabel = "weekly|daily", description = "Default: weekly.")
  Sampling sampling = Sampling.WEEKLY;

  @Option(
      names = "--noise-model",
      paramLabel = "NAME",
      description = "flicker or ar1, each with white noise; or white alone. Default: flicker.")
  SimulationPlan.Noise noise = SimulationPlan.Noise.FLICKER;

  @Option(
      names = "--global",
      description = "Spread the stations over the Earth, not over a region the size of Europe.")
  boolean global;

  @Option(
      names = "--short-series",
      paramLabel = "N",
      description =
          "Give the last N stations only " + SimulationPlan.SHORT_YEARS + " years of data.")
  int shortSeries;

  @Option(
      names = "--unlisted-offsets",
      paramLabel = "R",
      description = "Add steps that discontinuities.csv lacks, R a station on average.")
  double unlistedOffsets;

  @Option(
      names = "--earthquake-count",
      paramLabel = "N",
      description =
          "Add earthquakes that discontinuities.csv lacks, the first of them a great one.")
  int earthquakes;

  @Option(
      names = "--post-seismic",
      paramLabel = "SHAPE",
      description =
          "What follows each earthquake: log, exp, log+exp or none. Default: mixed, which draws"
              + " one of the first three.")
  @Nullable String postSeismic;

  @Option(
      names = "--snow",
      paramLabel = "SHARE",
      description = "Spoil some weeks of most winters at this share of the stations, from 0 to 1.")
  double snow;

  @Option(
      names = "--failing-antennas",
      paramLabel = "SHARE",
      description = "Give this share of the stations months of growing error that end with a step.")
  double failingAntennas;

  @Option(
      names = "--velocity-changes",
      paramLabel = "SHARE",
      description = "Give this share of the stations a change of velocity that is not listed.")
  double velocityChanges;

  @Option(
      names = "--accelerations",
      paramLabel = "SHARE",
      description = "Give this share of the stations an acceleration.")
  double accelerations;

  @Option(
      names = "--loading",
      description = "Add loading by air and water, and write its series for --subtract.")
  boolean loading;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only errors.")
  boolean quiet;

  SimulateCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public void run() {
    Path folder = RequestOptions.path("--out", out);
    SimulationPlan plan =
        new SimulationPlan(
            count,
            years,
            seed,
            format == Format.SINEX,
            sampling == Sampling.DAILY,
            noise,
            global,
            shortSeries,
            unlistedOffsets,
            new SimulationPlan.Events(
                earthquakes,
                decay(),
                snow,
                failingAntennas,
                velocityChanges,
                accelerations,
                loading));
    Request request = Simulations.write(plan, folder, invocation.progress(quiet)).request();
    if (!quiet) {
      Terminal terminal = invocation.terminal();
      terminal.print(
          ("Simulated %s stations over %s years in %s."
                  + " The true velocities are in truth.csv. To estimate them:")
              .formatted(count, Numbers.fixed(years, 1), folder));
      terminal.print("  " + CommandLine.forThisFolder(request.arguments(folder.resolve("result"))));
      if (!plan.events().equals(SimulationPlan.Events.NONE)) {
        terminal.print(
            "Add --auto to find the events, or give truth-events.csv as --discontinuities."
                + (loading ? " The folder loading is for --subtract." : ""));
      }
    }
  }

  private SimulationPlan.Decay decay() {
    if (postSeismic == null) {
      return SimulationPlan.Decay.MIXED;
    }
    if (earthquakes == 0) {
      throw new InputException("--post-seismic needs an earthquake. Add --earthquake-count 1.");
    }
    for (SimulationPlan.Decay decay : SimulationPlan.Decay.values()) {
      if (decay.name().replace('_', '+').equalsIgnoreCase(postSeismic)) {
        return decay;
      }
    }
    throw new InputException(
        "--post-seismic takes mixed, log, exp, log+exp or none, not '" + postSeismic + "'.");
  }
}
