package org.geocumul.cli.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Progress;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cli.internal.terminal.TerminalProgress;
import org.geocumul.operations.Operations;

/** What one invocation's commands work with. */
record Invocation(
    Operations operations,
    NetworkLoader loader,
    CumulationService cumulation,
    Terminal terminal,
    AtomicBoolean cancelled) {
  Progress progress(boolean quiet) {
    return new TerminalProgress(terminal, quiet, cancelled, System::nanoTime);
  }
}
