package org.geocumul.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Result;
import org.geocumul.api.CumulationService;
import org.geocumul.operations.Operations;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.form.FormMemory;
import org.geocumul.ui.internal.form.FormReading;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.wizard.RunWizard;
import org.geocumul.ui.internal.work.Failures;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;
import org.jspecify.annotations.Nullable;

/** Leads from the wizard, through a job, to the editor. */
public final class Runs {
  private final IWorkbenchWindow window;

  public Runs(IWorkbenchWindow window) {
    this.window = window;
  }

  /** Opens the wizard on its last entries. */
  public void ask(Analysis analysis) {
    withModels(
        models ->
            edit(
                new FormMemory(Plugin.dialogSettings()).recall(analysis, models.accepted()),
                models,
                null));
  }

  /**
   * Opens the wizard on a result's own settings; replacing that result needs no second question.
   */
  void ask(Form form, Path own) {
    withModels(models -> edit(form, models, own));
  }

  /** Asks only for an analysis's own options: the data, settings and folder are given. */
  void askOptions(Form form, boolean ownsFolder, Runnable done) {
    withModels(
        models ->
            RunWizard.forOptions(
                    form, models, folder -> ownsFolder || mayReplace(window.getShell(), folder))
                .ask(window.getShell())
                .ifPresent(
                    reading -> start(reading, done, () -> askOptions(form, ownsFolder, done))));
  }

  public void open(Path folder) {
    IWorkbenchPage page = window.getActivePage();
    if (page == null) {
      return;
    }
    ResultInput input = new ResultInput(folder);
    if (page.findEditor(input) instanceof ResultEditor editor) {
      editor.reload(false);
    }
    try {
      page.openEditor(input, ResultEditor.ID);
    } catch (PartInitException e) {
      Failures.show("Opening " + input.getName(), e);
    }
  }

  /**
   * Simulates and cumulates it the first time, and keeps it with the user's corrections afterwards.
   */
  public void openExample() {
    Path data = Plugin.stateFolder().resolve("example").resolve("data");
    Path folder = data.resolveSibling("simulated-example");
    Work.Task<Path> task =
        progress -> {
          if (!StoredResult.existsIn(folder)) {
            Operations operations = Plugin.service(Operations.class);
            operations.run(operations.example(data), folder, progress);
          }
          return folder;
        };
    new Work<>("Cumulation of a simulated network", task, this::open).using(folder).startVisibly();
  }

  static boolean mayReplace(Shell shell, Path folder) {
    if (!StoredResult.existsIn(folder)) {
      return true;
    }
    String question =
        LegacyActionTools.escapeMnemonics(folder + " already holds a result. Replace it?");
    return new MessageDialog(
                shell,
                "Replace Result",
                null,
                question,
                MessageDialog.QUESTION,
                0,
                "&Replace",
                IDialogConstants.CANCEL_LABEL)
            .open()
        == 0;
  }

  private void edit(Form form, InstalledModels models, @Nullable Path own) {
    Predicate<Path> confirm =
        folder ->
            folder.equals(own)
                || mayReplace(
                    window.getWorkbench().getModalDialogShellProvider().getShell(), folder);
    Optional<FormReading> answer =
        RunWizard.forEverything(form, models, confirm).ask(window.getShell());
    if (answer.isPresent()) {
      new FormMemory(Plugin.dialogSettings()).remember(form);
      Plugin.saveDialogSettings();
      start(answer.get(), () -> open(answer.get().folder()), () -> edit(form, models, own));
    }
  }

  private void start(FormReading reading, Runnable done, Runnable backToSettings) {
    String name = reading.request().analysis().names().outcome();
    Work.Task<Result> task =
        progress ->
            Plugin.service(Operations.class).run(reading.request(), reading.folder(), progress);
    new Work<>(name, task, result -> done.run())
        .onFailure(
            failure -> {
              if (Failures.ask(name, failure, "&Back to Settings", IDialogConstants.CLOSE_LABEL)
                  == 0) {
                backToSettings.run();
              }
            })
        .using(reading.folder())
        .startVisibly();
  }

  private static void withModels(Consumer<InstalledModels> then) {
    new Work<>(
            "Listing the covariance models",
            progress -> InstalledModels.of(Plugin.service(CumulationService.class)),
            then)
        .schedule();
  }
}
