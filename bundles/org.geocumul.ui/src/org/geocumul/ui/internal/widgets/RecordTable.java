package org.geocumul.ui.internal.widgets;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.geocumul.table.Column;

/** A sortable table that makes its items as they come into view. */
public final class RecordTable<T> {
  private static final int ROWS_MEASURED = 60;
  private static final int CELL_PADDING = 18;
  private static final int HEADER_PADDING = 30;

  private final Table table;
  private final List<Column<T>> columns;
  private List<T> rows = List.of();
  private Predicate<T> checked = row -> false;

  /** {@code style} is {@code SWT.CHECK} or {@code SWT.NONE}. Details come last. */
  public RecordTable(Composite parent, int style, List<Column<T>> columns) {
    this.columns = columns.stream().sorted(Comparator.comparing(Column::isDetail)).toList();
    table = new Table(parent, style | SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(table);
    for (Column<T> column : this.columns) {
      TableColumn header = new TableColumn(table, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
      header.setText(column.title());
      header.setToolTipText(column.explanation());
      header.addListener(SWT.Selection, event -> sortBy(header));
    }
    // GTK stretches the last column, which would carry a number far from its neighbours.
    if (this.columns.get(columns.size() - 1).isNumeric()) {
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    fitColumns();
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.setMenu(new Menu(table));
    MenuItem copy = new MenuItem(table.getMenu(), SWT.PUSH);
    copy.setText("&Copy Rows");
    copy.addListener(SWT.Selection, event -> Controls.copy(table.getDisplay(), selectionAsText()));
  }

  public Table control() {
    return table;
  }

  /** Keeps the order that the user chose. */
  public void setRows(List<T> value) {
    boolean resize = !value.equals(rows);
    arrange(value);
    if (resize) {
      fitColumns();
    }
  }

  public List<T> rows() {
    return rows;
  }

  public List<T> selection() {
    return IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  public void select(Predicate<T> test) {
    table.setSelection(
        IntStream.range(0, rows.size()).filter(i -> test.test(rows.get(i))).toArray());
  }

  public void onSelection(Consumer<List<T>> listener) {
    table.addListener(SWT.Selection, event -> listener.accept(selection()));
  }

  public void bindChecks(Predicate<T> isChecked, BiConsumer<T, Boolean> onCheck) {
    checked = isChecked;
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            onCheck.accept(rows.get(table.indexOf(item)), item.getChecked());
          }
        });
  }

  /** Asks again for every cell and check mark. */
  public void refresh() {
    table.clearAll();
  }

  private void fill(TableItem item, T row) {
    item.setText(columns.stream().map(column -> column.cell(row)).toArray(String[]::new));
    item.setChecked(checked.test(row));
  }

  private void sortBy(TableColumn header) {
    boolean reverse = header.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
    table.setSortColumn(header);
    table.setSortDirection(reverse ? SWT.DOWN : SWT.UP);
    arrange(rows);
    table.setTopIndex(0);
  }

  private void arrange(List<T> value) {
    Set<T> selected = new HashSet<>(selection());
    TableColumn sorted = table.getSortColumn();
    rows =
        sorted == null
            ? value
            : columns.get(table.indexOf(sorted)).sort(value, table.getSortDirection() == SWT.UP);
    table.setItemCount(rows.size());
    table.clearAll();
    table.deselectAll();
    table.select(
        IntStream.range(0, rows.size()).filter(i -> selected.contains(rows.get(i))).toArray());
  }

  /** Measures the longest texts only, and hides a column that has none. */
  private void fitColumns() {
    GC gc = new GC(table);
    try {
      for (int i = 0; i < columns.size(); i++) {
        int cells =
            rows.stream()
                .map(columns.get(i)::cell)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(ROWS_MEASURED)
                .mapToInt(text -> gc.stringExtent(text).x)
                .max()
                .orElse(0);
        int box = i == 0 && (table.getStyle() & SWT.CHECK) != 0 ? HEADER_PADDING : 0;
        int header = gc.stringExtent(columns.get(i).title()).x + HEADER_PADDING;
        boolean blank = cells == 0 && !rows.isEmpty() && (table.getStyle() & SWT.CHECK) == 0;
        table.getColumn(i).setWidth(blank ? 0 : Math.max(cells + CELL_PADDING + box, header));
      }
    } finally {
      gc.dispose();
    }
  }

  private String selectionAsText() {
    Stream<Stream<String>> lines =
        selection().stream().map(row -> columns.stream().map(column -> column.cell(row)));
    return Stream.concat(Stream.of(columns.stream().map(Column::title)), lines)
        .map(cells -> cells.map(RecordTable::inert).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** A spreadsheet must not take a station's name for a formula. */
  private static String inert(String cell) {
    String line = cell.replaceAll("\\s", " ");
    return line.matches("[=+@-].*") && !line.matches("-[\\d.]+") ? "'" + line : line;
  }
}
