package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.widgets.Column;
import org.geocumul.ui.internal.widgets.Controls;
import org.geocumul.ui.internal.widgets.RecordTable;

/**
 * A table of the session whose rows are selected with their stations. It hides while it has no row.
 */
final class LinkedTable<T> implements Pane {
  private final Session session;
  private final RecordTable<T> table;
  private final Function<T, String> station;
  private final Supplier<List<T>> rows;
  private boolean hidesWhenEmpty;

  LinkedTable(
      Composite parent,
      Session session,
      List<Column<T>> columns,
      Function<T, String> station,
      Supplier<List<T>> rows) {
    this.session = session;
    this.station = station;
    this.rows = rows;
    table = new RecordTable<>(parent, SWT.NONE, columns);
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
  public void update(Session.Change change) {
    if (change != Session.Change.SELECTION) {
      table.setRows(rows.get());
      Controls.show(table.control(), !hidesWhenEmpty || !table.rows().isEmpty());
    }
    Set<String> wanted = Set.copyOf(session.selected());
    // A row that the user picked among several of one station stays the only one picked.
    if (!table.selection().stream().map(station).collect(Collectors.toSet()).equals(wanted)) {
      table.select(row -> wanted.contains(station.apply(row)));
    }
  }
}
