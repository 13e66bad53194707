package org.geocumul.ui.internal.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.geocumul.api.Progress;
import org.geocumul.report.Report;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.Study;
import org.geocumul.ui.internal.work.Failures;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;

/** Asks where to save a table, a report or a figure, and saves it in the background. */
public record Exporter(Shell shell, Study study) {
  private static final String LAST_FOLDER = "exportFolder";

  /** {@code figures} are those on the page that is showing. */
  public void export(ExportFormat format, List<Figure> figures) {
    switch (format) {
      case CSV -> copy(format, "This result has no table.");
      case SINEX ->
          copy(
              format,
              "This result has no SINEX solution. It takes a cumulation of inputs with absolute"
                  + " coordinates, and SINEX files chosen on the wizard's last page.");
      case HTML ->
          save(
              "report",
              format,
              (progress, file) -> Files.writeString(file, Report.html(study.merged(), progress)));
      case SVG, PNG ->
          choose(
                  format,
                  figures,
                  figure -> figure.chart().heading().title(),
                  "This page has no chart.")
              .ifPresent(figure -> save(figure, format));
    }
  }

  private void save(Figure figure, ExportFormat format) {
    byte[] bytes =
        format == ExportFormat.PNG
            ? figure.png(shell.getDisplay())
            : figure.svg().getBytes(StandardCharsets.UTF_8);
    save(
        figure.name().replaceAll("[^\\w-]", "_"),
        format,
        (progress, file) -> Files.write(file, bytes));
  }

  private void copy(ExportFormat format, String whyNone) {
    try {
      choose(format, ExportFiles.find(study, format.extension()), ExportFiles.Source::name, whyNone)
          .ifPresent(
              source ->
                  save(
                      source.name().replace(format.extension(), ""),
                      format,
                      (progress, file) -> source.copyTo(file)));
    } catch (IOException e) {
      Failures.show("Export", e);
    }
  }

  private <T> Optional<T> choose(
      ExportFormat format, List<T> choices, Function<T, String> name, String whyNone) {
    String title = "Export as " + format;
    if (choices.isEmpty()) {
      MessageDialog.openInformation(shell, title, whyNone);
    }
    if (choices.size() < 2) {
      return choices.stream().findFirst();
    }
    List<String> names = choices.stream().map(name).toList();
    ListDialog dialog = new ListDialog(shell);
    dialog.setTitle(title);
    dialog.setMessage("Choose what to export:");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(names);
    dialog.setInitialElementSelections(names.subList(0, 1));
    return dialog.open() == Window.OK && dialog.getResult().length > 0
        ? Optional.of(choices.get(names.indexOf((String) dialog.getResult()[0])))
        : Optional.empty();
  }

  private void save(String name, ExportFormat format, Filler filler) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + format);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*" + format.extension()});
    dialog.setFilterPath(
        Objects.requireNonNullElse(
            Plugin.dialogSettings().get(LAST_FOLDER), System.getProperty("user.home")));
    dialog.setFileName(name + format.extension());
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Plugin.dialogSettings().put(LAST_FOLDER, dialog.getFilterPath());
    Path target = Path.of(chosen);
    Work.Task<Path> task =
        progress -> {
          ExportFiles.write(study, target, file -> filler.fill(progress, file));
          return target;
        };
    new Work<>("Export", task, written -> {}).using(study.main().folder()).startVisibly();
  }

  private interface Filler {
    void fill(Progress progress, Path file) throws IOException;
  }
}
