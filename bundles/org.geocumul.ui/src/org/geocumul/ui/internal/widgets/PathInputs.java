package org.geocumul.ui.internal.widgets;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Entries for paths, which can be typed, browsed for or dropped. */
public final class PathInputs {
  private PathInputs() {}

  public static Text file(Composite grid, String label, String value, Consumer<String> store) {
    Text text = line(grid, label, value, store);
    Controls.button(
        text.getParent(), "Browse…", () -> browseFiles(text, SWT.NONE).forEach(text::setText));
    return text;
  }

  public static Text folder(Composite grid, String label, String value, Consumer<String> store) {
    Text text = line(grid, label, value, store);
    Controls.button(text.getParent(), "Browse…", () -> browseFolder(text).forEach(text::setText));
    return text;
  }

  /** One path a line. The entry that takes folders too also takes the spare height. */
  public static Text list(
      Composite grid, String label, boolean folders, String value, Consumer<String> store) {
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, 6)
        .applyTo(Controls.label(grid, label + ":"));
    Composite row = folders ? Controls.panel(grid, 2) : Controls.bar(grid, 2);
    Text text = Inputs.bind(new Text(row, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL), value, store);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(1, folders ? 2 : 1)
        .hint(300, text.getLineHeight() * (folders ? 4 : 3))
        .applyTo(text);
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
    GridDataFactory buttons =
        GridDataFactory.swtDefaults()
            .align(SWT.FILL, SWT.BEGINNING)
            .hint(8 * text.getLineHeight(), SWT.DEFAULT);
    buttons.applyTo(
        Controls.button(row, "Add Files…", () -> append(text, browseFiles(text, SWT.MULTI))));
    if (folders) {
      buttons.applyTo(Controls.button(row, "Add Folder…", () -> append(text, browseFolder(text))));
    }
    DropTarget target = new DropTarget(text, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] paths) {
              append(text, List.of(paths));
            }
          }
        });
    return text;
  }

  private static Text line(Composite grid, String label, String value, Consumer<String> store) {
    Controls.label(grid, label + ":");
    return Inputs.bind(new Text(Controls.bar(grid, 2), SWT.BORDER), value, store);
  }

  private static void append(Text text, List<String> paths) {
    if (!paths.isEmpty()) {
      text.setText(
          Stream.concat(text.getText().lines(), paths.stream())
              .filter(line -> !line.isBlank())
              .distinct()
              .collect(Collectors.joining("\n")));
    }
  }

  private static List<String> browseFiles(Text text, int style) {
    FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN | style);
    dialog.setFilterPath(folderOfLastLine(text));
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames())
            .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
            .toList();
  }

  private static List<String> browseFolder(Text text) {
    DirectoryDialog dialog = new DirectoryDialog(text.getShell());
    dialog.setFilterPath(folderOfLastLine(text));
    return Stream.ofNullable(dialog.open()).toList();
  }

  private static @Nullable String folderOfLastLine(Text text) {
    return text.getText()
        .strip()
        .lines()
        .reduce((first, second) -> second)
        .map(line -> new File(line).getParent())
        .orElse(null);
  }
}
