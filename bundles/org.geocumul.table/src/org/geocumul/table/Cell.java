package org.geocumul.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A declared value of a table's rows: how it is read back, and whether people are shown it. */
public final class Cell<R, T> {

  /** Makes its columns, from a title and the decimals. */
  interface Look<R> {
    List<Column<R>> columns(String title, int decimals);
  }

  private final Function<CsvRow, T> reader;
  private final Look<R> look;
  private List<Column<R>> shown = List.of();
  private List<Column<R>> sigmas = List.of();

  Cell(Function<CsvRow, T> reader, Look<R> look) {
    this.reader = reader;
    this.look = look;
  }

  public T in(CsvRow row) {
    return reader.apply(row);
  }

  public Cell<R, T> shown(String title) {
    return shown(title, 0);
  }

  /** For three components, a * in the title stands for the name of each. */
  public Cell<R, T> shown(String title, int decimals) {
    shown = look.columns(title, decimals);
    return this;
  }

  /** Shows it beside the value whose standard deviation it is. */
  public Cell<R, T> sigmaOf(Cell<R, T> value, int decimals) {
    value.sigmas =
        IntStream.range(0, value.shown.size())
            .mapToObj(
                i ->
                    look.columns(
                            "σ " + value.shown.get(i).title().toLowerCase(Locale.ROOT), decimals)
                        .get(i)
                        .as(Column.Kind.SIGMA)
                        .explained("One standard deviation"))
            .toList();
    return this;
  }

  public Cell<R, T> explained(String words) {
    return change(column -> column.explained(words));
  }

  public Cell<R, T> detail() {
    return change(Column::detail);
  }

  Cell<R, T> change(UnaryOperator<Column<R>> change) {
    shown = shown.stream().map(change).toList();
    return this;
  }

  Stream<Column<R>> columns() {
    return IntStream.range(0, shown.size())
        .boxed()
        .flatMap(i -> Stream.concat(Stream.of(shown.get(i)), sigmas.stream().skip(i).limit(1)));
  }
}
