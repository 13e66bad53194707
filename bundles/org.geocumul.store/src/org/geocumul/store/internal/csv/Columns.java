package org.geocumul.store.internal.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.store.options.Instants;

/**
 * Declares a table's columns from left to right. Each declaration says how a value is written, and
 * returns the cell that reads it back.
 */
public final class Columns<R> {
  /** For values whose size is not known beforehand. */
  private static final int SIGNIFICANT_DIGITS = 10;

  record Column<R>(String name, BiConsumer<R, StringBuilder> writer) {}

  private final List<Column<R>> leading = new ArrayList<>();
  private final List<Column<R>> trailing;
  private final List<Column<R>> target;

  public Columns() {
    trailing = new ArrayList<>();
    target = leading;
  }

  private Columns(List<Column<R>> trailing) {
    this.trailing = trailing;
    target = trailing;
  }

  /** Declares columns that few readers want, and that therefore come after all others. */
  public Columns<R> last() {
    return new Columns<>(trailing);
  }

  public Cell<String> text(String name, Function<R, String> value) {
    return add(name, (item, line) -> Cells.appendText(line, value.apply(item)), Cells::parseText);
  }

  public <E extends Enum<E>> Cell<E> choice(String name, Class<E> type, Function<R, E> value) {
    return add(
        name,
        (item, line) -> line.append(value.apply(item).name().toLowerCase(Locale.ROOT)),
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)));
  }

  public Cell<Component> component(Function<R, Component> value) {
    return choice("component", Component.class, value);
  }

  public Cell<Integer> integer(String name, ToIntFunction<R> value) {
    return add(name, (item, line) -> line.append(value.applyAsInt(item)), Integer::valueOf);
  }

  public Cell<Long> bigCount(String name, ToLongFunction<R> value) {
    return add(name, (item, line) -> line.append(value.applyAsLong(item)), Long::valueOf);
  }

  public Cell<Double> fixed(String name, int decimals, ToDoubleFunction<R> value) {
    return add(
        name,
        (item, line) -> Cells.appendFixed(line, value.applyAsDouble(item), decimals),
        Cells::parseNumber);
  }

  public Cell<Double> number(String name, ToDoubleFunction<R> value) {
    return add(
        name,
        (item, line) ->
            Cells.appendSignificant(line, value.applyAsDouble(item), SIGNIFICANT_DIGITS),
        Cells::parseNumber);
  }

  /** Finite numbers in one cell, with spaces between them. */
  public Cell<List<Double>> numbers(String name, Function<R, List<Double>> values) {
    Cell<String> cell = text(name, item -> spaced(values.apply(item)));
    return row ->
        cell.in(row).isEmpty()
            ? List.of()
            : Arrays.stream(cell.in(row).split(" ")).map(Cells::parseNumber).toList();
  }

  /** Three columns: the * in the name stands for east, north and up. */
  public Cell<Enu> enu(String name, int decimals, Function<R, Enu> value) {
    Cell<Double> east = fixed(name.replace("*", "east"), decimals, value.andThen(Enu::east)::apply);
    Cell<Double> north =
        fixed(name.replace("*", "north"), decimals, value.andThen(Enu::north)::apply);
    Cell<Double> up = fixed(name.replace("*", "up"), decimals, value.andThen(Enu::up)::apply);
    return row -> new Enu(east.in(row), north.in(row), up.in(row));
  }

  /** The day, for people, and among the last columns the exact MJD, which is what is read. */
  public Cell<Double> epoch(String dayName, String mjdName, ToDoubleFunction<R> mjd) {
    target.add(new Column<>(dayName, (item, line) -> appendDay(line, mjd.applyAsDouble(item))));
    return last()
        .add(
            mjdName,
            (item, line) -> Cells.appendExact(line, mjd.applyAsDouble(item)),
            Cells::parseNumber);
  }

  /** One column, for tables that users edit and pass back: a second could contradict it. */
  public Cell<Double> instant(String name, ToDoubleFunction<R> mjd) {
    return add(
        name,
        (item, line) -> line.append(Instants.format(mjd.applyAsDouble(item))),
        Instants::parse);
  }

  public Table<R> table(String fileName, Cell<R> reader) {
    return new Table<>(
        fileName, Stream.concat(leading.stream(), trailing.stream()).toList(), reader);
  }

  private <T> Cell<T> add(
      String name, BiConsumer<R, StringBuilder> writer, Function<String, T> parser) {
    target.add(new Column<>(name, writer));
    return row -> row.parse(name, parser);
  }

  private static void appendDay(StringBuilder line, double mjd) {
    if (Double.isFinite(mjd)) {
      line.append(Mjd.toDate(mjd));
    }
  }

  private static String spaced(List<Double> values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      Cells.appendSignificant(text.append(text.isEmpty() ? "" : " "), value, SIGNIFICANT_DIGITS);
    }
    return text.toString();
  }
}
