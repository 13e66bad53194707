package org.geocumul.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.geocumul.analysis.Result;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.Stages;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cli.internal.terminal.TextTable;
import org.geocumul.cli.internal.terminal.WarningList;
import org.geocumul.operations.SimulationPlan;
import org.geocumul.operations.Simulations;
import org.geocumul.report.Report;
import org.geocumul.store.OutputFolder;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Simulate a small network, cumulate it, and compare with the truth.")
final class DemoCommand implements Runnable {
  private final Invocation invocation;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the data here, and the result in DIR/result. Without it, nothing is kept.")
  @Nullable String out;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  DemoCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public void run() {
    Terminal terminal = invocation.terminal();
    if (out != null) {
      Path folder = RequestOptions.path("--out", out);
      demonstrate(folder);
      Path report = folder.resolve("result").resolve(Report.PAGE);
      terminal.print("Open " + report + " for the map and the plots.");
      return;
    }
    try {
      Path folder = Files.createTempDirectory("geocumul-demo");
      try {
        demonstrate(folder);
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException e) {
      throw OutputFolder.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    terminal.print("'geocumul demo --out DIR' keeps the data, the tables and a report with plots.");
  }

  private void demonstrate(Path folder) {
    Terminal terminal = invocation.terminal();
    Stages stages = new Stages(invocation.progress(quiet));
    SimulationPlan plan = SimulationPlan.EXAMPLE;
    terminal.print(
        ("Simulating %s stations over %s years, %s of them short,"
                + " with flicker noise that neighbours share.")
            .formatted(plan.stations(), Numbers.fixed(plan.years(), 0), plan.shortSeries()));
    Simulations.Written simulated =
        Simulations.write(plan, folder, stages.next("Simulating", 0.05));
    Result result =
        invocation
            .operations()
            .run(simulated.request(), folder.resolve("result"), stages.rest("Cumulating"));
    Solution solution = result.findings().solution().orElseThrow();
    WarningList.printShort(terminal, result.findings().warnings());
    terminal.print("");
    terminal.print("Velocities in mm/yr (model " + solution.model() + ")");
    compare(solution.velocities(), simulated.trueVelocity());
  }

  private void compare(List<Velocity> velocities, Function<Velocity, Enu> truth) {
    Terminal terminal = invocation.terminal();
    List<Column<Velocity>> columns = new ArrayList<>();
    columns.add(Column.station(v -> v.station().id()));
    columns.add(Column.number("years", 1, v -> (v.endMjd() - v.startMjd()) / Mjd.DAYS_PER_YEAR));
    List<Double> scores = new ArrayList<>();
    for (Component c : Component.values()) {
      columns.add(Column.number(c.label(), 2, v -> v.mmPerYear().get(c)));
      columns.add(
          Column.<Velocity>number("", 2, v -> v.sigmaMmPerYear().get(c)).as(Column.Kind.SIGMA));
      columns.add(Column.number("true", 2, v -> truth.apply(v).get(c)));
      velocities.forEach(
          v ->
              scores.add(
                  (v.mmPerYear().get(c) - truth.apply(v).get(c)) / v.sigmaMmPerYear().get(c)));
    }
    TextTable.print(terminal, Sheet.of("", columns, velocities));
    double rms = Math.sqrt(scores.stream().mapToDouble(z -> z * z).average().orElse(Double.NaN));
    terminal.print("");
    long within = scores.stream().filter(z -> Math.abs(z) <= 2).count();
    terminal.print(
        ("%s of %s are within 2 sigmas of the truth. The RMS of error / sigma is %s; honest"
                + " sigmas give about 1.")
            .formatted(within, scores.size(), Numbers.fixed(rms, 2)));
  }
}
