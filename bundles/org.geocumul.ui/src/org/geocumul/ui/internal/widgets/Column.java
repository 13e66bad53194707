package org.geocumul.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.ui.internal.form.Numbers;

/** A column of a {@link RecordTable}. Numbers sort by value, not by their rounded text. */
public record Column<T>(
    String title, String tooltip, boolean numeric, Function<T, String> text, Comparator<T> order) {
  public static <T> Column<T> text(String title, Function<T, String> text) {
    return new Column<>(
        title, "", false, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  public static <T> Column<T> number(String title, int decimals, ToDoubleFunction<T> value) {
    return new Column<>(
        title,
        "",
        true,
        row -> Numbers.fixed(value.applyAsDouble(row), decimals),
        Comparator.comparingDouble(value));
  }

  public static <T> Column<T> date(String title, ToDoubleFunction<T> mjd) {
    return text(title, row -> Numbers.date(mjd.applyAsDouble(row)));
  }

  public Column<T> explained(String explanation) {
    return new Column<>(title, explanation, numeric, text, order);
  }

  /** Blank cells come last in either direction. */
  public List<T> sort(List<T> rows, boolean ascending) {
    Map<Boolean, List<T>> byBlank =
        rows.stream().collect(Collectors.partitioningBy(row -> text.apply(row).isEmpty()));
    return Stream.concat(
            byBlank.getOrDefault(false, List.of()).stream()
                .sorted(ascending ? order : order.reversed()),
            byBlank.getOrDefault(true, List.of()).stream())
        .toList();
  }
}
