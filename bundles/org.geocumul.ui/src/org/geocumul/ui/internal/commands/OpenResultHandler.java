package org.geocumul.ui.internal.commands;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.geocumul.api.InputException;
import org.geocumul.report.Report;
import org.geocumul.ui.internal.editor.Runs;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.work.Failures;
import org.geocumul.ui.internal.work.Plugin;
import org.jspecify.annotations.Nullable;

/** Opens the result folder that the command's parameter names, or else one that the user picks. */
public final class OpenResultHandler extends AbstractHandler {
  private static final String LAST_FOLDER = "resultFolder";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String chosen = event.getParameter("org.geocumul.ui.openResult.folder");
    if (chosen == null) {
      DirectoryDialog dialog = new DirectoryDialog(window.getShell());
      dialog.setText("Open Result Folder");
      dialog.setFilterPath(
          Objects.requireNonNullElse(
              Plugin.dialogSettings().get(LAST_FOLDER), System.getProperty("user.home")));
      chosen = dialog.open();
    }
    if (chosen == null) {
      return null;
    }
    Plugin.dialogSettings().put(LAST_FOLDER, chosen);
    // Some systems' dialogs step into the only subfolder, that of the charts.
    Path picked = Path.of(chosen).toAbsolutePath();
    Path parent = picked.getParent();
    Path folder =
        !StoredResult.existsIn(picked) && picked.endsWith(Report.FIGURES) && parent != null
            ? parent
            : picked;
    if (StoredResult.existsIn(folder)) {
      new Runs(window).open(folder);
    } else {
      Failures.show(
          "Open Result",
          new InputException(
              folder,
              0,
              "There is no "
                  + StoredResult.RUN_FILE
                  + " here. Choose the folder that a run wrote."));
    }
    return null;
  }
}
