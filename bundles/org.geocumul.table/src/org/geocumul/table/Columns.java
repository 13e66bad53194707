package org.geocumul.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.run.Instants;

/**
 * Declares a table's columns from left to right. Each declaration says how a value is written, and
 * returns the cell that reads it back and that can be shown.
 */
public final class Columns<R> {

  /** For values whose size is not known beforehand. */
  private static final int SIGNIFICANT_DIGITS = 10;

  /** A column of the file. */
  record Stored<R>(String name, BiConsumer<R, StringBuilder> writer) {}

  private final List<Stored<R>> leading;
  private final List<Stored<R>> trailing;
  private final List<Supplier<Stream<Column<R>>>> shown;

  public Columns() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  private Columns(
      List<Stored<R>> leading, List<Stored<R>> trailing, List<Supplier<Stream<Column<R>>>> shown) {
    this.leading = leading;
    this.trailing = trailing;
    this.shown = shown;
  }

  /** Declares columns that few readers want, and that therefore come last in the file. */
  public Columns<R> last() {
    return new Columns<>(trailing, trailing, shown);
  }

  /** Shows a column that the file does not have. */
  public void show(Column<R> column) {
    shown.add(() -> Stream.of(column));
  }

  public Cell<R, String> station(Function<R, String> id) {
    return text("station", id).shown("Station").change(column -> column.as(Column.Kind.STATION));
  }

  public Cell<R, Component> component(Function<R, Component> value) {
    return choice("component", Component.class, value).shown("Component");
  }

  public Cell<R, String> text(String name, Function<R, String> value) {
    return add(
        name,
        (item, line) -> Cells.appendText(line, value.apply(item)),
        Cells::parseText,
        words(value));
  }

  public <E extends Enum<E>> Cell<R, E> choice(String name, Class<E> type, Function<R, E> value) {
    Function<R, String> word = item -> value.apply(item).name().toLowerCase(Locale.ROOT);
    return add(
        name,
        (item, line) -> line.append(word.apply(item)),
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)),
        words(word));
  }

  public Cell<R, Integer> integer(String name, ToIntFunction<R> value) {
    return add(
        name,
        (item, line) -> line.append(value.applyAsInt(item)),
        Integer::valueOf,
        digits(value::applyAsInt));
  }

  public Cell<R, Long> bigCount(String name, ToLongFunction<R> value) {
    return add(
        name,
        (item, line) -> line.append(value.applyAsLong(item)),
        Long::valueOf,
        digits(item -> (double) value.applyAsLong(item)));
  }

  public Cell<R, Double> fixed(String name, int decimals, ToDoubleFunction<R> value) {
    return add(
        name,
        (item, line) -> Cells.appendFixed(line, value.applyAsDouble(item), decimals),
        Cells::parseNumber,
        digits(value));
  }

  public Cell<R, Double> number(String name, ToDoubleFunction<R> value) {
    return add(
        name,
        (item, line) ->
            Cells.appendSignificant(line, value.applyAsDouble(item), SIGNIFICANT_DIGITS),
        Cells::parseNumber,
        digits(value));
  }

  /** Finite numbers in one cell, with spaces between them. */
  public Cell<R, List<Double>> numbers(String name, Function<R, List<Double>> values) {
    Function<R, String> spelt = item -> spaced(values.apply(item));
    return add(
        name,
        (item, line) -> Cells.appendText(line, spelt.apply(item)),
        text ->
            text.isEmpty()
                ? List.of()
                : Arrays.stream(Cells.parseText(text).split(" ")).map(Cells::parseNumber).toList(),
        words(spelt));
  }

  /** Three columns: the * in the name stands for east, north and up. */
  public Cell<R, Enu> enu(String name, int decimals, Function<R, Enu> value) {
    List<Cell<R, Double>> parts =
        Stream.of(Component.values())
            .map(
                axis ->
                    fixed(
                        name.replace("*", axis.label()),
                        decimals,
                        item -> value.apply(item).get(axis)))
            .toList();
    return listed(
        row -> new Enu(parts.get(0).in(row), parts.get(1).in(row), parts.get(2).in(row)),
        (title, places) ->
            Stream.of(Component.values())
                .map(
                    axis ->
                        Column.<R>number(
                            title.replace("*", Numbers.title(axis)),
                            places,
                            item -> value.apply(item).get(axis)))
                .toList());
  }

  /** The day, for people, and among the last columns the exact MJD, which is what is read. */
  public Cell<R, Double> epoch(String dayName, String mjdName, ToDoubleFunction<R> mjd) {
    leading.add(
        new Stored<>(dayName, (item, line) -> line.append(Numbers.date(mjd.applyAsDouble(item)))));
    return last()
        .add(
            mjdName,
            (item, line) -> Cells.appendExact(line, mjd.applyAsDouble(item)),
            Cells::parseNumber,
            day(mjd));
  }

  /** One column, for tables that users edit and pass back: a second could contradict it. */
  public Cell<R, Double> instant(String name, ToDoubleFunction<R> mjd) {
    return add(
        name,
        (item, line) -> line.append(Instants.format(mjd.applyAsDouble(item))),
        Instants::parse,
        day(mjd));
  }

  /** Like {@link #instant}, for one end of a stretch. An empty cell reads as {@code open}. */
  public Cell<R, Double> bound(String name, double open, ToDoubleFunction<R> mjd) {
    return add(
        name,
        (item, line) -> line.append(Numbers.epoch(mjd.applyAsDouble(item))),
        text -> text.isEmpty() ? open : Instants.parse(text),
        day(mjd));
  }

  /** Ends the declaration. */
  public Table<R> table(String fileName, Function<CsvRow, R> reader) {
    return new Table<>(
        new CsvFile<>(
            fileName, Stream.concat(leading.stream(), trailing.stream()).toList(), reader),
        new Sheet<>("", "", fileName, shown.stream().flatMap(Supplier::get).toList(), List.of()),
        false);
  }

  private <T> Cell<R, T> add(
      String name,
      BiConsumer<R, StringBuilder> writer,
      Function<String, T> parser,
      Cell.Look<R> look) {
    leading.add(new Stored<>(name, writer));
    return listed(row -> row.parse(name, parser), look);
  }

  private <T> Cell<R, T> listed(Function<CsvRow, T> reader, Cell.Look<R> look) {
    Cell<R, T> cell = new Cell<>(reader, look);
    shown.add(cell::columns);
    return cell;
  }

  private Cell.Look<R> words(Function<R, String> text) {
    return (title, decimals) -> List.of(Column.text(title, text));
  }

  private Cell.Look<R> digits(ToDoubleFunction<R> value) {
    return (title, decimals) -> List.of(Column.number(title, decimals, value));
  }

  private Cell.Look<R> day(ToDoubleFunction<R> mjd) {
    return (title, decimals) -> List.of(Column.date(title, mjd));
  }

  private static String spaced(List<Double> values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      Cells.appendSignificant(text.append(text.isEmpty() ? "" : " "), value, SIGNIFICANT_DIGITS);
    }
    return text.toString();
  }
}
