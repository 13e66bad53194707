package org.geocumul.ui.internal.editor;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.geocumul.api.Warning;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.export.ExportFormat;
import org.geocumul.ui.internal.pages.StudyFacts;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.work.Failures;

/** The top of the editor: what the result is, what is wrong with it, and its commands. */
final class EditorHeader {
  private final EditorSession session;
  private final Label headline;
  private final CLabel alert;
  private final ToolBar tools;

  EditorHeader(
      Composite parent,
      EditorSession session,
      ResultActions actions,
      IOperationHistory history,
      IUndoContext context) {
    this.session = session;
    Composite bar = Controls.bar(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).spacing(6, 0).applyTo(bar);
    headline = Controls.note(bar, "");
    headline.setFont(JFaceResources.getBannerFont());
    tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    alert = new CLabel(bar, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(alert);
    alert.setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
    Controls.show(alert, false);

    // A host need not have an Edit menu.
    ToolItem undo =
        tool(
            "Undo",
            "Undo the last correction",
            () -> step(() -> history.undo(context, null, null)));
    ToolItem redo =
        tool(
            "Redo",
            "Redo the last correction",
            () -> step(() -> history.redo(context, null, null)));

    tool("Run Again", "Replace this result by a run with your corrections", actions::runAgain);
    tool("Change Settings…", "Open the wizard on this result's settings", actions::changeSettings);

    addExport(actions);
    tool("Copy Command", "Copy the command line that repeats this run", actions::copyCommandLine);

    Runnable enable =
        () -> {
          if (!tools.isDisposed()) {
            undo.setEnabled(history.canUndo(context));
            redo.setEnabled(history.canRedo(context));
          }
        };
    enable.run();
    Display display = parent.getDisplay();
    session.listen(
        change -> {
          update();
          // The history moves an operation between its lists only after the operation has run.
          display.asyncExec(enable);
        });
    update();
  }

  private void update() {
    Controls.setText(headline, StudyFacts.headline(session.study()));
    long suspect =
        session.findings().warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .count();
    int pending = session.pendingCount();
    String text =
        (pending == 0
                ? ""
                : "The figures do not yet include "
                    + Numbers.count(pending, "correction")
                    + ": run again.  ")
            + (suspect == 0
                ? ""
                : "Read "
                    + Numbers.count(suspect, "serious warning")
                    + " on the Warnings page before you publish.");
    alert.setText(text);
    Controls.show(alert, !text.isEmpty());
  }

  private void addExport(ResultActions actions) {
    Menu menu = new Menu(tools);
    tools.addListener(SWT.Dispose, event -> menu.dispose());
    for (ExportFormat format : ExportFormat.values()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(format.label());
      item.addListener(SWT.Selection, event -> actions.export(format));
    }
    ToolItem export = item(SWT.DROP_DOWN);
    export.setText("Export");
    export.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = export.getBounds();
          menu.setLocation(tools.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
  }

  private ToolItem tool(String text, String tooltip, Runnable action) {
    ToolItem item = item(SWT.PUSH);
    item.setText(text);
    item.setToolTipText(tooltip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Words without icons run together unless they are parted. */
  private ToolItem item(int style) {
    if (tools.getItemCount() > 0) {
      new ToolItem(tools, SWT.SEPARATOR);
    }
    return new ToolItem(tools, style);
  }

  private static void step(HistoryStep step) {
    try {
      step.run();
    } catch (ExecutionException e) {
      Failures.show("Undo or redo", e);
    }
  }

  private interface HistoryStep {
    void run() throws ExecutionException;
  }
}
