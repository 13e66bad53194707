package org.geocumul.cli.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cli.internal.terminal.TextTable;
import org.geocumul.cli.internal.terminal.WarningList;
import org.geocumul.store.options.Option;
import org.geocumul.store.options.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Shows what files hold. */
final class InspectCommand implements Runnable {
  private static final Set<Option> OPTIONS =
      EnumSet.of(
          Option.INPUTS, Option.STATIONS, Option.DISCONTINUITIES, Option.PSD, Option.COLUMNS);

  /** With more files than this, each gets one line. */
  private static final int MOST_IN_DETAIL = 5;

  private final Session session;
  private final CommandSpec spec;
  private final RequestOptions options;

  InspectCommand(Session session) {
    this.session = session;
    spec = CommandSpec.wrapWithoutInspection(this).name("inspect");
    spec.addOption(
        OptionSpec.builder("-q", "--quiet")
            .type(boolean.class)
            .description("Show no progress.")
            .build());
    spec.usageMessage()
        .customSynopsis("geocumul inspect INPUT... [OPTIONS]")
        .description(HelpText.of("command.inspect"));
    options = new RequestOptions(spec, OPTIONS::contains, Options.NONE);
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public void run() {
    Sources sources = options.given().toRequest(Operation.CUMULATE).sources();
    if (sources.inputs().isEmpty()) {
      throw new InputException("Give the files or folders to inspect.");
    }
    boolean quiet = Boolean.TRUE.equals(spec.findOption("--quiet").getValue());
    NetworkLoader.Inventory inventory = session.loader().inspect(sources, session.progress(quiet));
    Terminal terminal = session.terminal();
    printFiles(inventory.files(), terminal);
    if (!inventory.stations().isEmpty()) {
      terminal.print("");
      printStations(inventory.stations(), terminal);
    }
    WarningList.printAll(terminal, inventory.warnings());
  }

  private static void printFiles(List<InputFile> files, Terminal terminal) {
    new TextTable<InputFile>()
        .text("file", file -> String.valueOf(file.path().getFileName()))
        .text("format", InputFile::format)
        .text("frame", InputFile::frame)
        .number("stations", 0, InputFile::stationCount)
        .date("from", InputFile::startMjd)
        .date("to", InputFile::endMjd)
        .print(terminal, files);
    for (InputFile file : files.size() <= MOST_IN_DETAIL ? files : List.<InputFile>of()) {
      if (!file.facts().isEmpty()) {
        terminal.print("");
        terminal.print(String.valueOf(file.path().getFileName()));
        file.facts().forEach((name, value) -> terminal.print("  " + name + ": " + value));
      }
    }
  }

  private static void printStations(List<StationSpan> stations, Terminal terminal) {
    new TextTable<StationSpan>()
        .text("station", span -> span.station().id())
        .text("DOMES", span -> span.station().domes())
        .number("latitude", 4, span -> span.station().latitudeDeg())
        .number("longitude", 4, span -> span.station().longitudeDeg())
        .date("from", StationSpan::startMjd)
        .date("to", StationSpan::endMjd)
        .number("years", 1, span -> (span.endMjd() - span.startMjd()) / Mjd.DAYS_PER_YEAR)
        .number("epochs", 0, StationSpan::count)
        .print(terminal, stations);
  }
}
