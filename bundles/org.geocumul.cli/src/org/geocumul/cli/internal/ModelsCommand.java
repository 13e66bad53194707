package org.geocumul.cli.internal;

import java.util.regex.Pattern;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.run.Comparison;
import org.geocumul.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the installed covariance models and their settings.")
final class ModelsCommand implements Runnable {
  private static final int WIDTH = 96;

  private final Session session;

  ModelsCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    Terminal terminal = session.terminal();
    for (ModelDescription model : session.cumulation().models()) {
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
    terminal.print(
        "shortseries also takes '"
            + Comparison.COMMON_MODE
            + "', the common-mode filter, as a baseline.");
    session.cumulation().refusedModels().forEach(why -> terminal.print("refused: " + why));
  }

  private void wrap(String indent, String text) {
    Pattern.compile("\\S.{0," + (WIDTH - indent.length()) + "}(?= |$)|\\S+")
        .matcher(text.strip().replaceAll("\\s+", " "))
        .results()
        .forEach(line -> session.terminal().print(indent + line.group()));
  }
}
