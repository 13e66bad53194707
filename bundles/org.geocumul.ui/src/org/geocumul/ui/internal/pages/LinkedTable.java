package org.geocumul.ui.internal.pages;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.analysis.TableView;
import org.geocumul.table.Sheet;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.RecordTable;

/** A table of the session whose rows are selected with their stations. */
final class LinkedTable<T> implements Pane {
  private final EditorSession session;
  private final RecordTable<T> table;
  private final Function<T, String> station;
  private final TableView<T> view;
  private boolean hidesWhenEmpty;

  LinkedTable(Composite parent, EditorSession session, TableView<T> view) {
    this.session = session;
    this.view = view;
    Sheet<T> sheet = view.of(session.findings());
    station = sheet::station;
    table = new RecordTable<>(parent, SWT.NONE, sheet.columns());
    table.onSelection(chosen -> session.select(chosen.stream().map(station).toList()));
  }

  LinkedTable<T> hiddenWhenEmpty() {
    hidesWhenEmpty = true;
    return this;
  }

  RecordTable<T> table() {
    return table;
  }

  @Override
  public void update(EditorSession.Change change) {
    if (change != EditorSession.Change.SELECTION) {
      table.setRows(view.of(session.findings()).rows());
      Controls.show(table.control(), !hidesWhenEmpty || !table.rows().isEmpty());
    }
    Set<String> wanted = Set.copyOf(session.selected());
    // A row that the user picked among several of one station stays the only one picked.
    if (!table.selection().stream().map(station).collect(Collectors.toSet()).equals(wanted)) {
      table.select(row -> wanted.contains(station.apply(row)));
    }
  }
}
