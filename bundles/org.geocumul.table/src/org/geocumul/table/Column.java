package org.geocumul.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column as people see it.
 *
 * @param explanation a few words more than the title; may be empty
 * @param text a cell's text, given the decimals to show
 * @param isDetail whether it can go where room is short
 */
public record Column<R>(
    Kind kind,
    String title,
    String explanation,
    int decimals,
    BiFunction<R, Integer, String> text,
    Comparator<R> order,
    boolean isDetail) {

  /** What a column holds. */
  public enum Kind {
    /** An id, which leads to the station's plots. */
    STATION,
    TEXT,
    NUMBER,
    /** The standard deviation of the column before it. */
    SIGMA
  }

  public static <R> Column<R> station(Function<R, String> id) {
    return text("Station", id).as(Kind.STATION);
  }

  public static <R> Column<R> text(String title, Function<R, String> text) {
    return new Column<>(
        Kind.TEXT,
        title,
        "",
        0,
        (row, decimals) -> text.apply(row),
        Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER),
        false);
  }

  /** It sorts by value, not by its rounded text. */
  public static <R> Column<R> number(String title, int decimals, ToDoubleFunction<R> value) {
    return new Column<>(
        Kind.NUMBER,
        title,
        "",
        decimals,
        (row, shown) -> Numbers.fixed(value.applyAsDouble(row), shown),
        Comparator.comparingDouble(value),
        false);
  }

  public static <R> Column<R> date(String title, ToDoubleFunction<R> mjd) {
    return text(title, row -> Numbers.date(mjd.applyAsDouble(row)));
  }

  public Column<R> as(Kind other) {
    return new Column<>(other, title, explanation, decimals, text, order, isDetail);
  }

  public Column<R> explained(String words) {
    return new Column<>(kind, title, words, decimals, text, order, isDetail);
  }

  public Column<R> ordered(Comparator<R> other) {
    return new Column<>(kind, title, explanation, decimals, text, other, isDetail);
  }

  public Column<R> detail() {
    return new Column<>(kind, title, explanation, decimals, text, order, true);
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER || kind == Kind.SIGMA;
  }

  public String cell(R row) {
    return text.apply(row, decimals);
  }

  /** Blank cells come last in either direction. */
  public List<R> sort(List<R> rows, boolean ascending) {
    Map<Boolean, List<R>> byBlank =
        rows.stream().collect(Collectors.partitioningBy(row -> cell(row).isEmpty()));
    return Stream.concat(
            byBlank.getOrDefault(false, List.of()).stream()
                .sorted(ascending ? order : order.reversed()),
            byBlank.getOrDefault(true, List.of()).stream())
        .toList();
  }
}
