package org.geocumul.ui.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.geocumul.api.InputException;

/** Tells the user why work failed. Only faults of the program go to the log. */
public final class Failures {
  private Failures() {}

  public static void show(String work, Throwable failure) {
    ask(work, failure, IDialogConstants.OK_LABEL);
  }

  /** Returns the index of the button that was pressed, or −1. */
  public static int ask(String work, Throwable failure, String... buttons) {
    log(work, failure);
    Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    String message = LegacyActionTools.escapeMnemonics(cause(failure));
    return new MessageDialog(
            parent, work + " failed", null, message, MessageDialog.ERROR, 0, buttons)
        .open();
  }

  public static void log(String work, Throwable failure) {
    if (!(failure instanceof InputException || failure instanceof IOException)) {
      StatusManager.getManager()
          .handle(
              new Status(IStatus.ERROR, Plugin.ID, work + " failed", failure), StatusManager.LOG);
    }
  }

  public static String cause(Throwable failure) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return cause(unchecked.getCause());
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied: " + failure.getMessage();
    }
    if (failure instanceof NoSuchFileException) {
      return "No such file or folder: " + failure.getMessage();
    }
    if (failure instanceof IOException) {
      return "A file could not be read or written: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "The application ran out of memory. Choose fewer stations or weekly sampling, or start"
          + " it with a larger -Xmx.";
    }
    return failure
        + "\n\n"
        + "This is a fault of the program, not of your data. The workspace's .metadata/.log has the"
        + " details.";
  }
}
