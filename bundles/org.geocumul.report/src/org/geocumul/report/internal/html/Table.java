package org.geocumul.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.geocumul.chart.plot.ChartNumbers;

/** A table that the page's script sorts and filters. A column without any value is left out. */
final class Table<T> {
  private record Column<T>(String name, boolean numeric, Function<T, Html> cell) {}

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private Predicate<T> suspect = row -> false;

  Table(List<T> rows) {
    this.rows = rows;
  }

  Table<T> station(Function<T, String> station, Map<String, String> links) {
    return column(
        new Column<>("Station", false, row -> new Html().station(station.apply(row), links)));
  }

  Table<T> text(String name, Function<T, String> text) {
    return column(new Column<>(name, false, row -> new Html().text(text.apply(row))));
  }

  Table<T> date(String name, ToDoubleFunction<T> mjd) {
    return text(name, row -> ChartNumbers.date(mjd.applyAsDouble(row)));
  }

  /** With a plain minus sign, so that a spreadsheet reads what is copied from the page. */
  Table<T> number(String name, int decimals, ToDoubleFunction<T> value) {
    return column(
        new Column<>(
            name,
            true,
            row ->
                new Html()
                    .text(
                        ChartNumbers.fixed(value.applyAsDouble(row), decimals).replace('−', '-'))));
  }

  Table<T> flagging(Predicate<T> test) {
    suspect = test;
    return this;
  }

  /** Empty without rows. */
  Html html(String caption) {
    Html html = new Html();
    if (rows.isEmpty()) {
      return html;
    }
    if (!caption.isEmpty()) {
      html.element("p", caption);
    }
    html.open("div", "class", "table").open("table").open("thead").open("tr");
    columns.forEach(
        column ->
            html.element(
                "th", column.name(), "class", column.numeric() ? "n" : "t", "scope", "col"));
    html.close("tr").close("thead").open("tbody");
    for (T row : rows) {
      html.markup(suspect.test(row) ? "<tr class=\"suspect\">" : "<tr>");
      columns.forEach(
          column ->
              html.markup(column.numeric() ? "<td>" : "<td class=\"t\">")
                  .add(column.cell().apply(row))
                  .close("td"));
      html.close("tr");
    }
    return html.close("tbody").close("table").close("div");
  }

  /** Closed until the reader opens it. */
  Html folded(String title, String caption) {
    return rows.isEmpty()
        ? new Html()
        : new Html().open("details").element("summary", title).add(html(caption)).close("details");
  }

  private Table<T> column(Column<T> column) {
    if (rows.stream().anyMatch(row -> !column.cell().apply(row).isEmpty())) {
      columns.add(column);
    }
    return this;
  }
}
