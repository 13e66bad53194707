package org.geocumul.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.InputException;
import org.geocumul.operations.Program;
import org.geocumul.store.StoredResults;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, and runs the command that it names or prints its help. */
final class Commands {
  private static final int HELP_WIDTH = 100;

  private final Invocation invocation;

  Commands(Invocation invocation) {
    this.invocation = invocation;
  }

  void execute(List<String> arguments) {
    CommandLine root = parser();
    ParseResult parsed = root.parseArgs(withCommand(arguments).toArray(String[]::new));
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    // Picocli overlooks what it does not know once help is asked for.
    if (!parsed.unmatched().isEmpty()) {
      throw new UnmatchedArgumentException(root, parsed.unmatched());
    }
    if (chain.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      invocation.terminal().print("Geocumul " + Program.version());
    } else if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      last.getUsageMessage(Help.Ansi.OFF).lines().forEach(invocation.terminal()::print);
    } else if (last.getCommand() instanceof Runnable command) {
      command.run();
    } else {
      root.getUsageMessage(Help.Ansi.OFF).lines().forEach(invocation.terminal()::tell);
      throw new InputException("Give one of these commands.");
    }
  }

  private CommandLine parser() {
    CommandLine root = new CommandLine(CommandSpec.create().name("geocumul"));
    root.getCommandSpec()
        .usageMessage()
        .customSynopsis("geocumul COMMAND [INPUT...] [OPTIONS]")
        .description(
            "Turns years of GNSS positions into positions and velocities with honest uncertainties.")
        .footer(
            "%nStart with 'geocumul demo'. 'geocumul COMMAND --help' lists a command's options.",
            "Exit status: 0 success, 2 bad input or usage, 1 a fault in Geocumul, 130 cancelled.");
    root.addSubcommand(new DemoCommand(invocation));
    for (Analysis analysis : Analyses.ALL) {
      root.addSubcommand(new RunCommand(invocation, analysis).spec());
    }
    root.addSubcommand(new SimulateCommand(invocation));
    root.addSubcommand(new InspectCommand(invocation).spec());
    root.addSubcommand(new ModelsCommand(invocation));
    root.addSubcommand(new WorkbenchCommand());
    addHelpOptions(root);
    root.getSubcommands().values().forEach(Commands::addHelpOptions);
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setSeparator("=");
  }

  private static void addHelpOptions(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
  }

  /** {@code help X} stands for {@code X --help}, and a settings file names its own command. */
  private static List<String> withCommand(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    String first = words.isEmpty() ? "" : words.get(0);
    if (first.equals("help")) {
      words.remove(0);
      words.add("--help");
    } else if (first.startsWith("-")) {
      settingsFile(arguments)
          .map(file -> StoredResults.readSettings(RequestOptions.path(RunCommand.SETTINGS, file)))
          .ifPresent(run -> words.add(0, run.request().command()));
    }
    return words;
  }

  private static Optional<String> settingsFile(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith(RunCommand.SETTINGS + "=")) {
        return Optional.of(words.get(i).substring(RunCommand.SETTINGS.length() + 1));
      }
      if (words.get(i).equals(RunCommand.SETTINGS)) {
        boolean given = i + 1 < words.size() && !words.get(i + 1).startsWith("--");
        return Optional.of(given ? words.get(i + 1) : "");
      }
    }
    return Optional.empty();
  }
}
