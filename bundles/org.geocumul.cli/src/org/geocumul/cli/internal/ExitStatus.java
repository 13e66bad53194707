package org.geocumul.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import org.geocumul.api.InputException;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.operations.Program;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How a run ended, for a script and for its user. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int CANCELLED = 130;

  private static final String NAME = "geocumul: ";

  private ExitStatus() {}

  static int afterSuccess(Terminal terminal) {
    if (!terminal.hasLostOutput()) {
      return SUCCESS;
    }
    terminal.tell(
        NAME + "Standard output could not be written; is its disk full? The command itself ran.");
    return BAD_INPUT;
  }

  static int explain(Throwable failure, Terminal terminal) {
    if (failure instanceof CancellationException) {
      terminal.tell(NAME + "Cancelled. Earlier results are as they were.");
      return CANCELLED;
    }
    if (failure instanceof InputException) {
      terminal.tell(NAME + failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof ParameterException usage) {
      terminal.tell(NAME + explain(usage));
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      terminal.tell(
          NAME
              + "Out of memory, with a Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Solve less at once (--sampling weekly, --neighbourhood 40, --only, --from,"
              + " --to), or give Java more, as in GEOCUMUL_OPTS=-Xmx8g. Earlier results are as they"
              + " were.");
      return BAD_INPUT;
    }
    terminal.tell(
        NAME
            + "This is a fault in Geocumul "
            + Program.version()
            + ", not in your input. Please report it with the lines below.");
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    trace.toString().replace("\t", "  ").lines().forEach(terminal::tell);
    return FAULT;
  }

  private static String explain(ParameterException usage) {
    String suggestion = "";
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      suggestion = " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    String cause =
        String.valueOf(usage.getMessage())
            .replaceFirst("Unmatched arguments? (at|from) index 0", "Unknown command");
    String command = usage.getCommandLine().getCommandSpec().qualifiedName();
    return cause + "." + suggestion + " See '" + command + " --help'.";
  }
}
