package org.geocumul.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunFacts;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.SearchFacts;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.result.Solution;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cli.internal.terminal.TextTable;
import org.geocumul.cli.internal.terminal.WarningList;
import org.geocumul.operations.CommandLine;
import org.geocumul.options.Options;
import org.geocumul.report.Report;
import org.geocumul.store.StoredResults;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Any command that computes a request into a result folder. */
final class RunCommand implements Runnable {
  static final String SETTINGS = "--settings";

  private final Invocation invocation;
  private final Analysis analysis;
  private final CommandSpec spec;
  private final RequestOptions options;
  private final OptionSpec out =
      pathOption(
          "--out",
          "DIR",
          "The folder for the results. An earlier result in it is replaced; other files are kept.");
  private final OptionSpec settings =
      pathOption(
          SETTINGS,
          "FILE",
          "Repeat the run of this run.json. Inputs and options given here override its own.");
  private final OptionSpec quiet =
      OptionSpec.builder("-q", "--quiet")
          .type(boolean.class)
          .description("Show only errors and warnings.")
          .build();

  RunCommand(Invocation invocation, Analysis analysis) {
    this.invocation = invocation;
    this.analysis = analysis;
    String name = analysis.names().command();
    spec =
        CommandSpec.wrapWithoutInspection(this)
            .name(name)
            .addOption(out)
            .addOption(settings)
            .addOption(quiet);
    spec.usageMessage()
        .customSynopsis("geocumul " + name + " INPUT... --out DIR [OPTIONS]")
        .description(analysis.names().purpose(), analysis.names().writes());
    options = new RequestOptions(spec, analysis.options());
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public void run() {
    Path folder =
        path(out)
            .orElseThrow(
                () -> new InputException("Give the folder for the results, as --out DIR."));
    Optional<RunRecord> earlier = path(settings).map(StoredResults::readSettings);
    Request request =
        earlier
            .map(RunRecord::request)
            .orElse(new Request(analysis, Options.DEFAULTS))
            .repeatedAs(analysis, options.given());
    boolean isQuiet = Boolean.TRUE.equals(quiet.getValue());
    Progress progress = invocation.progress(isQuiet);
    Result result =
        earlier.isPresent()
            ? invocation.operations().repeat(earlier.get(), request, folder, progress)
            : invocation.operations().run(request, folder, progress);
    WarningList.printShort(invocation.terminal(), result.findings().warnings());
    if (!isQuiet) {
      summarise(result, folder);
    }
  }

  private void summarise(Result result, Path folder) {
    Findings findings = result.findings();
    Terminal terminal = invocation.terminal();
    for (Sheet<?> sheet : analysis.summary(findings)) {
      terminal.print(sheet.title());
      TextTable.printShort(terminal, sheet);
    }
    findings
        .solution()
        .map(Solution::varianceFactor)
        .filter(Double::isFinite)
        .ifPresent(factor -> terminal.print("Variance factor: " + Numbers.fixed(factor, 2) + "."));
    StabilityTables.verdict(findings).ifPresent(verdict -> terminal.print(verdict.message()));
    terminal.print("");
    terminal.print(
        "Stations: "
            + findings.stations().size()
            + findings.solution().map(s -> ". Outliers rejected: " + s.outliers().size()).orElse("")
            + ". Warnings: "
            + RunFacts.warnings(findings.warnings())
            + ".");
    String found = SearchFacts.found(result);
    if (!found.isEmpty()) {
      terminal.print("The search found " + found + ".");
      terminal.print("To repeat the run from events.csv, edited or not, without a search:");
      terminal.print("  " + CommandLine.forThisFolder(repetition(folder)));
    }
    terminal.print("Results are in " + folder + "; start with " + Report.PAGE + ".");
  }

  private static List<String> repetition(Path folder) {
    Path absolute = folder.toAbsolutePath();
    return List.of(
        SETTINGS,
        absolute.resolve(StoredResults.RUN_FILE).toString(),
        "--auto=false",
        "--discontinuities",
        absolute.resolve("events.csv").toString(),
        "--out",
        absolute.resolve("again").toString());
  }

  private static Optional<Path> path(OptionSpec option) {
    return option.originalStringValues().stream()
        .findFirst()
        .map(text -> RequestOptions.path(option.longestName(), text));
  }

  private static OptionSpec pathOption(String name, String label, String help) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(help).build();
  }
}
