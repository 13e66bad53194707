package org.geocumul.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Rows under their columns, for the report, the editor or the terminal to show.
 *
 * @param caption what a reader needs to know that the columns do not say; may be empty
 * @param fileName the file that holds all the rows; may be empty
 */
public record Sheet<R>(
    String title, String caption, String fileName, List<Column<R>> columns, List<R> rows) {

  public static <R> Sheet<R> of(String title, List<Column<R>> columns, List<R> rows) {
    return new Sheet<>(title, "", "", columns, rows);
  }

  public Sheet<R> titled(String other) {
    return new Sheet<>(other, caption, fileName, columns, rows);
  }

  public Sheet<R> captioned(String other) {
    return new Sheet<>(title, other, fileName, columns, rows);
  }

  public Sheet<R> with(Column<R> last) {
    return new Sheet<>(
        title, caption, fileName, Stream.concat(columns.stream(), Stream.of(last)).toList(), rows);
  }

  public Sheet<R> without(Predicate<Column<R>> test) {
    return new Sheet<>(
        title, caption, fileName, columns.stream().filter(test.negate()).toList(), rows);
  }

  /** Without the columns that have no value. */
  public Sheet<R> filled() {
    return without(column -> rows.stream().allMatch(row -> column.cell(row).isEmpty()));
  }

  /** The station that a row is about, or empty. */
  public String station(R row) {
    return columns.stream()
        .filter(column -> column.kind() == Column.Kind.STATION)
        .map(column -> column.cell(row))
        .findFirst()
        .orElse("");
  }

  /** For little room: no details or empty columns, and each sigma in its value's cell. */
  public Sheet<R> compact(String plusMinus) {
    List<Column<R>> merged = new ArrayList<>();
    for (Column<R> column : columns) {
      if (column.kind() != Column.Kind.SIGMA) {
        merged.add(column);
      } else {
        merged.add(withSigma(merged.remove(merged.size() - 1), plusMinus, column));
      }
    }
    return new Sheet<>(title, caption, fileName, merged, rows).without(Column::isDetail).filled();
  }

  /** The titles, then each row's cells. Nothing if there is no row. */
  public List<List<String>> lines() {
    return rows.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(columns.stream().map(Column::title).toList()),
                rows.stream().map(row -> columns.stream().map(column -> column.cell(row)).toList()))
            .toList();
  }

  private static <R> Column<R> withSigma(Column<R> value, String plusMinus, Column<R> sigma) {
    return new Column<>(
        value.kind(),
        value.title(),
        value.explanation(),
        value.decimals(),
        (row, decimals) -> {
          String spread = sigma.text().apply(row, decimals);
          return value.text().apply(row, decimals) + (spread.isEmpty() ? "" : plusMinus + spread);
        },
        value.order(),
        value.isDetail());
  }
}
