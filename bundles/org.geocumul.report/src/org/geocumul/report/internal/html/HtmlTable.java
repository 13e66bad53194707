package org.geocumul.report.internal.html;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.geocumul.table.Column;
import org.geocumul.table.Sheet;

/**
 * A table that the page's script sorts and filters. A column without any value is left out.
 *
 * @param links the address of each station's plots
 * @param suspect which rows stand out
 */
public record HtmlTable<R>(Sheet<R> sheet, Map<String, String> links, Predicate<R> suspect) {

  public HtmlTable(Sheet<R> sheet, Map<String, String> links) {
    this(sheet, links, row -> false);
  }

  /** Empty without rows. */
  public Html open() {
    Html html = new Html();
    if (sheet.rows().isEmpty()) {
      return html;
    }
    if (!sheet.caption().isEmpty()) {
      html.element("p", sheet.caption());
    }
    List<Column<R>> columns = sheet.filled().columns();
    html.open("div", "class", "table").open("table").open("thead").open("tr");
    for (Column<R> column : columns) {
      html.element(
          "th",
          column.title(),
          "class",
          column.isNumeric() ? "n" : "t",
          "scope",
          "col",
          "title",
          column.explanation());
    }
    html.close("tr").close("thead").open("tbody");
    for (R row : sheet.rows()) {
      html.markup(suspect.test(row) ? "<tr class=\"suspect\">" : "<tr>");
      for (Column<R> column : columns) {
        html.markup(column.isNumeric() ? "<td>" : "<td class=\"t\">")
            .station(column.cell(row), column.kind() == Column.Kind.STATION ? links : Map.of())
            .close("td");
      }
      html.close("tr");
    }
    return html.close("tbody").close("table").close("div");
  }

  /** Closed until the reader opens it. */
  public Html folded() {
    return sheet.rows().isEmpty()
        ? new Html()
        : new Html().open("details").element("summary", sheet.title()).add(open()).close("details");
  }
}
