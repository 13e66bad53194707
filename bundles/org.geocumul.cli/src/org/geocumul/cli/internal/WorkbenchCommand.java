package org.geocumul.cli.internal;

import org.geocumul.api.InputException;
import picocli.CommandLine.Command;

/** A checkout's start script takes this command itself; the command-line archive has no host. */
@Command(name = "workbench", description = "Open the workbench (from a checkout).")
final class WorkbenchCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException(
        "The command-line archive has no workbench. Run './geocumul workbench' in a checkout, or"
            + " install Geocumul's update site into an Eclipse application.");
  }
}
