package org.geocumul.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.geocumul.api.result.Solution;
import org.geocumul.operations.Operations;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.pages.PageFolder;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.session.Study;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.work.Failures;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Shows a result folder. It is dirty while corrections wait, and saving it runs again with them.
 */
@SuppressWarnings("NullAway.Init") // The workbench calls init and createPartControl first.
public final class ResultEditor extends EditorPart implements ISaveablePart2 {
  public static final String ID = "org.geocumul.ui.result";

  private final IUndoContext undoContext = new ObjectUndoContext(this);
  private UndoRedoActionGroup undoActions;
  private Composite root;
  private Label placeholder;
  private @Nullable Loaded loaded;
  private @Nullable Job reading;
  private boolean runAskedFor;
  private boolean unreadable;

  private record Loaded(EditorSession session, PageFolder pages, ResultActions actions) {}

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof ResultInput)) {
      throw new PartInitException("Open a result with Geodesy > Open Result.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    history().setLimit(undoContext, 1000);
    undoActions = new UndoRedoActionGroup(site, undoContext, true);
  }

  @Override
  public void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    placeholder = Controls.note(root, "Reading " + folder() + "…");
    GridDataFactory.fillDefaults().grab(true, true).indent(12, 12).applyTo(placeholder);
    // The active editor is not given the focus anew when the user comes back from a terminal.
    Shell shell = getSite().getWorkbenchWindow().getShell();
    Listener onReturn = event -> catchUp();
    shell.addListener(SWT.Activate, onReturn);
    root.addListener(
        SWT.Dispose,
        event -> {
          if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, onReturn);
          }
        });
    reload(false);
  }

  public Optional<ResultActions> actions() {
    return Optional.ofNullable(loaded).map(Loaded::actions);
  }

  /**
   * Reads the folder again. {@code askedFor} tells that this editor started the run that changed
   * it.
   */
  void reload(boolean askedFor) {
    if (root == null || root.isDisposed()) {
      return;
    }
    runAskedFor |= askedFor;
    Path folder = folder();
    reading =
        new Work<>(
                "Reading " + getPartName(),
                progress -> Study.read(Plugin.service(Operations.class), folder, progress),
                this::show)
            .onFailure(this::showFailure)
            .onEnd(this::readingEnded)
            .using(folder);
    reading.schedule();
  }

  @Override
  public void setFocus() {
    root.setFocus();
    catchUp();
  }

  /** With a run of the command line. */
  private void catchUp() {
    if (loaded != null
        && reading == null
        && !unreadable
        && !loaded.actions().isRunning()
        && loaded.session().study().isReplaced()
        && getEditorInput().exists()) {
      reload(false);
    }
  }

  @Override
  public boolean isDirty() {
    return loaded != null && loaded.session().pendingCount() > 0;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    actions().ifPresent(ResultActions::runAgain);
    // The run outlasts this call, so whoever wanted to save and then close must not close yet.
    monitor.setCanceled(true);
  }

  @Override
  public int promptToSaveOnClose() {
    String question =
        "'" + getPartName() + "' has corrections that no run has applied. Run again to keep them.";
    int choice =
        new MessageDialog(
                getSite().getShell(),
                "Close Result",
                null,
                question,
                MessageDialog.QUESTION,
                0,
                "&Run Again",
                "&Discard",
                IDialogConstants.CANCEL_LABEL)
            .open();
    if (choice == 0) {
      actions().ifPresent(ResultActions::runAgain);
    }
    return choice == 1 ? ISaveablePart2.NO : ISaveablePart2.CANCEL;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("Change Settings writes a result to another folder");
  }

  /** Gives other plug-ins the {@link Solution} that is shown. */
  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == Solution.class && loaded != null) {
      return loaded.session().findings().solution().map(type::cast).orElse(null);
    }
    return type == IUndoContext.class ? type.cast(undoContext) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (reading != null) {
      reading.cancel();
    }
    if (undoActions != null) {
      undoActions.dispose();
      history().dispose(undoContext, true, true, true);
    }
    super.dispose();
  }

  void fillActionBars(IActionBars bars) {
    undoActions.fillActionBars(bars);
  }

  private void show(Study study) {
    boolean askedFor = runAskedFor;
    runAskedFor = false;
    unreadable = false;
    if (root.isDisposed()) {
      return;
    }
    if (loaded != null) {
      loaded.session().show(study, askedFor);
      return;
    }
    Controls.show(placeholder, false);
    EditorSession session = new EditorSession(study, history(), undoContext);
    ResultActions actions = new ResultActions(this, session);
    new EditorHeader(root, session, actions, history(), undoContext);
    loaded = new Loaded(session, new PageFolder(root, session, actions::compute), actions);
    session.listen(change -> firePropertyChange(IEditorPart.PROP_DIRTY));
    root.layout(true, true);
  }

  List<Figure> figures() {
    return loaded == null ? List.of() : loaded.pages().figures();
  }

  private void readingEnded() {
    reading = null;
    if (!root.isDisposed()) {
      Controls.setText(placeholder, "Reading was cancelled. Open the result again.");
    }
  }

  private void showFailure(Throwable failure) {
    // Or else the focus, coming back from the error dialog, would start another reading.
    unreadable = true;
    if (loaded != null) {
      Failures.show("Reading " + getPartName(), failure);
    } else if (!root.isDisposed()) {
      Failures.log("Reading " + getPartName(), failure);
      Controls.setText(placeholder, "This result cannot be opened.\n\n" + Failures.cause(failure));
    }
  }

  private Path folder() {
    return ((ResultInput) getEditorInput()).folder();
  }

  private IOperationHistory history() {
    return getSite()
        .getWorkbenchWindow()
        .getWorkbench()
        .getOperationSupport()
        .getOperationHistory();
  }
}
