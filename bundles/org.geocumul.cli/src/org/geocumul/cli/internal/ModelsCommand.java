package org.geocumul.cli.internal;

import java.util.regex.Pattern;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.options.Option;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the installed covariance models and their settings.")
final class ModelsCommand implements Runnable {
  private static final int WIDTH = 96;

  private final Invocation invocation;

  ModelsCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public void run() {
    Terminal terminal = invocation.terminal();
    for (ModelDescription model : invocation.cumulation().models()) {
      String mark = model.id().equals(Settings.DEFAULT_MODEL) ? " (default)" : "";
      terminal.print(model.id() + mark + ": " + model.label() + " [" + model.bundle() + "]");
      wrap("    ", model.description());
      for (SettingDescription setting : model.settings()) {
        terminal.print("    --set " + setting.key() + "=" + setting.defaultValue());
        wrap(
            "        ",
            (setting.description().isBlank() ? setting.label() + "." : setting.description())
                + " Takes "
                + setting.expected()
                + ".");
      }
      terminal.print("");
    }
    Analyses.options().stream()
        .filter(Option::namesModels)
        .forEach(
            option ->
                option
                    .type()
                    .choices()
                    .forEach(
                        (id, label) ->
                            terminal.print(
                                option.flag()
                                    + " also takes "
                                    + id
                                    + ": "
                                    + label
                                    + ", as a baseline.")));
    invocation.cumulation().refusedModels().forEach(why -> terminal.print("refused: " + why));
  }

  private void wrap(String indent, String text) {
    Pattern.compile("\\S.{0," + (WIDTH - indent.length()) + "}(?= |$)|\\S+")
        .matcher(text.strip().replaceAll("\\s+", " "))
        .results()
        .forEach(line -> invocation.terminal().print(indent + line.group()));
  }
}
