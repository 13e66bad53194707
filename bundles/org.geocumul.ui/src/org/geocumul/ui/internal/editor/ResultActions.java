package org.geocumul.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.geocumul.api.run.Operations;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.ui.internal.export.CommandLine;
import org.geocumul.ui.internal.export.Exporter;
import org.geocumul.ui.internal.export.Format;
import org.geocumul.ui.internal.form.Field;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.form.Titles;
import org.geocumul.ui.internal.session.Analysis;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.session.Stored;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;

/** What can be done with an open result. */
public final class ResultActions {
  private static final int MESSAGE_MILLIS = 6000;

  private final ResultEditor editor;
  private final Session session;
  private boolean running;

  ResultActions(ResultEditor editor, Session session) {
    this.editor = editor;
    this.session = session;
  }

  public void runAgain() {
    if (running) {
      tell("This result is already being computed.");
      return;
    }
    Request request = session.request();
    Stored earlier = session.study().main();
    if (earlier.isReplaced() && !Runs.mayReplace(editor.getSite().getShell(), earlier.folder())) {
      return;
    }
    running = true;
    Work.Task<Result> task =
        progress ->
            Plugin.service(Operations.class)
                .repeat(earlier.result().run(), request, earlier.folder(), progress);
    new Work<>(Titles.outcome(request.operation()), task, result -> editor.reload(true))
        .onEnd(() -> running = false)
        .using(earlier.folder())
        .startVisibly();
  }

  public void changeSettings() {
    runs().ask(Form.of(session.request(), folder()), folder());
  }

  /** Of the result as it stands, without the pending corrections, so that the two agree. */
  void compute(Analysis analysis) {
    Request own = session.study().main().request();
    if (Analysis.of(own.operation()) == analysis) {
      changeSettings();
      return;
    }
    Optional<Stored> earlier =
        session.study().source(analysis).filter(stored -> !stored.folder().equals(folder()));
    Path beside = analysis.folderBeside(folder());
    Form form =
        Form.of(
            earlier.map(stored -> stored.request().operation()).orElse(analysis.operation()),
            earlier.map(Stored::request).orElse(own),
            beside);
    form.setCorrections(session.applied());
    if (analysis == Analysis.NOISE && session.study().source(analysis).isPresent()) {
      form.set(Field.RANK_NOISE, "true");
    }
    runs().askOptions(form, earlier.isPresent(), () -> editor.reload(false));
  }

  public void export(Format format) {
    new Exporter(editor.getSite().getShell(), session.study()).export(format, editor.figures());
  }

  public void copyCommandLine() {
    Request request = session.request();
    Path folder = folder();
    Display display = editor.getSite().getShell().getDisplay();
    boolean windows = Platform.OS_WIN32.equals(Platform.getOS());
    Consumer<List<String>> copy =
        arguments -> {
          Controls.copy(
              display,
              windows
                  ? CommandLine.forPowerShell(arguments)
                  : CommandLine.forPosixShell(arguments));
          tell("The command line is on the clipboard.");
        };
    new Work<>(
            "Copying the command line",
            progress -> Plugin.service(Operations.class).arguments(request, folder),
            copy)
        .schedule();
  }

  boolean isRunning() {
    return running;
  }

  private void tell(String message) {
    IStatusLineManager line = editor.getEditorSite().getActionBars().getStatusLineManager();
    line.setMessage(message);
    Display.getCurrent().timerExec(MESSAGE_MILLIS, () -> line.setMessage(null));
  }

  private Path folder() {
    return session.study().main().folder();
  }

  private Runs runs() {
    return new Runs(editor.getSite().getWorkbenchWindow());
  }
}
