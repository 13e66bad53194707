package org.geocumul.cli.internal;

import java.util.List;
import org.geocumul.analysis.RunTables;
import org.geocumul.analysis.solution.DataTables;
import org.geocumul.api.InputException;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Sources;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cli.internal.terminal.TextTable;
import org.geocumul.cli.internal.terminal.WarningList;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Shows what files hold. */
final class InspectCommand implements Runnable {

  /** With more files than this, each gets one line. */
  private static final int MOST_IN_DETAIL = 5;

  private final Invocation invocation;
  private final CommandSpec spec;
  private final RequestOptions options;

  InspectCommand(Invocation invocation) {
    this.invocation = invocation;
    spec = CommandSpec.wrapWithoutInspection(this).name("inspect");
    spec.addOption(
        OptionSpec.builder("-q", "--quiet")
            .type(boolean.class)
            .description("Show no progress.")
            .build());
    spec.usageMessage()
        .customSynopsis("geocumul inspect INPUT... [OPTIONS]")
        .description("Show the format, stations, span and frame of files, and compute nothing.");
    options =
        new RequestOptions(
            spec,
            CommonOptions.all().stream()
                .filter(option -> option.group() == Option.Group.FILES)
                .toList());
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public void run() {
    Sources sources = CommonOptions.sources(Options.DEFAULTS.withAll(options.given()));
    if (sources.inputs().isEmpty()) {
      throw new InputException("Give the files or folders to inspect.");
    }
    boolean quiet = Boolean.TRUE.equals(spec.findOption("--quiet").getValue());
    NetworkLoader.Inventory inventory =
        invocation.loader().inspect(sources, invocation.progress(quiet));
    Terminal terminal = invocation.terminal();
    printFiles(inventory.files(), terminal);
    if (!inventory.stations().isEmpty()) {
      terminal.print("");
      TextTable.print(terminal, DataTables.SPANS.sheet(inventory.stations()));
    }
    WarningList.printAll(terminal, inventory.warnings());
  }

  private static void printFiles(List<InputFile> files, Terminal terminal) {
    TextTable.print(terminal, RunTables.inputs(files));
    for (InputFile file : files.size() <= MOST_IN_DETAIL ? files : List.<InputFile>of()) {
      if (!file.facts().isEmpty()) {
        terminal.print("");
        terminal.print(String.valueOf(file.path().getFileName()));
        file.facts().forEach((name, value) -> terminal.print("  " + name + ": " + value));
      }
    }
  }
}
