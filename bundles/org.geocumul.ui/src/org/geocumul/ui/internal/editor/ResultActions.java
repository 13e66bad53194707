package org.geocumul.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.operations.CommandLine;
import org.geocumul.operations.Operations;
import org.geocumul.ui.internal.export.ExportFormat;
import org.geocumul.ui.internal.export.Exporter;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;

/** What can be done with an open result. */
public final class ResultActions {
  private static final int MESSAGE_MILLIS = 6000;

  private final ResultEditor editor;
  private final EditorSession session;
  private boolean running;

  ResultActions(ResultEditor editor, EditorSession session) {
    this.editor = editor;
    this.session = session;
  }

  public void runAgain() {
    if (running) {
      tell("This result is already being computed.");
      return;
    }
    Request request = session.request();
    StoredResult earlier = session.study().main();
    if (earlier.isReplaced() && !Runs.mayReplace(editor.getSite().getShell(), earlier.folder())) {
      return;
    }
    running = true;
    Work.Task<Result> task =
        progress ->
            Plugin.service(Operations.class)
                .repeat(earlier.result().run(), request, earlier.folder(), progress);
    new Work<>(request.analysis().names().outcome(), task, result -> editor.reload(true))
        .onEnd(() -> running = false)
        .using(earlier.folder())
        .startVisibly();
  }

  public void changeSettings() {
    runs().ask(Form.of(session.request(), folder()), folder());
  }

  /** Of the result as it stands, without the pending corrections, so that the two agree. */
  void compute(Topic topic) {
    StoredResult main = session.study().main();
    Optional<StoredResult> source = session.study().source(topic);
    Optional<Request> earlier =
        source.filter(stored -> !stored.folder().equals(folder())).map(StoredResult::request);
    Analysis analysis = earlier.map(Request::analysis).orElse(Analyses.of(topic).get(0));
    Request from = earlier.orElse(main.request());
    if (main.topic().equals(topic)) {
      runs()
          .ask(
              Form.of(
                  new Request(from.analysis(), analysis.inFull(session.request().options())),
                  folder()),
              folder());
      return;
    }
    Form form = Form.of(analysis, from, main.folderBeside(topic));
    if (source.isPresent()) {
      form.take(analysis.ownOptions(), analysis.inFull(from.options()));
    }
    form.setCorrections(session.applied());
    runs().askOptions(form, earlier.isPresent(), () -> editor.reload(false));
  }

  public void export(ExportFormat format) {
    new Exporter(editor.getSite().getShell(), session.study()).export(format, editor.figures());
  }

  public void copyCommandLine() {
    List<String> arguments = session.request().arguments(folder());
    boolean windows = Platform.OS_WIN32.equals(Platform.getOS());
    Controls.copy(
        editor.getSite().getShell().getDisplay(),
        windows ? CommandLine.forPowerShell(arguments) : CommandLine.forPosixShell(arguments));
    tell("The command line is on the clipboard.");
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
