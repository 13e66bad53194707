package org.geocumul.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.RunTables;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;

/** A run's warnings. */
public record WarningTables(List<Notice> warnings, Map<String, String> links) {
  private record Doubt(String station, String reasons) {}

  /**
   * Those about the whole run, then a row for each station, in the order given. Empty if nothing is
   * suspect.
   */
  public Html suspect() {
    Html html = new Html();
    List<Doubt> doubts = new ArrayList<>();
    List<Notice> suspect =
        warnings.stream().filter(warning -> warning.level() == Warning.Level.SUSPECT).toList();
    Groups.by(suspect, Notice::station)
        .forEach(
            (station, own) -> {
              if (station.isEmpty()) {
                own.forEach(warning -> html.element("p", warning.message(), "class", "suspect"));
              } else {
                doubts.add(
                    new Doubt(
                        station,
                        own.stream().map(Notice::message).collect(Collectors.joining(" "))));
              }
            });
    Sheet<Doubt> sheet =
        Sheet.of(
                "",
                List.of(Column.station(Doubt::station), Column.text("Why", Doubt::reasons)),
                doubts)
            .captioned(
                Numbers.count(doubts.size(), "station") + " should not be trusted without a look.");
    return html.add(new HtmlTable<>(sheet, links).open());
  }

  public Html all() {
    return new HtmlTable<>(
            RunTables.warnings(warnings),
            links,
            warning -> warning.level() == Warning.Level.SUSPECT)
        .open();
  }
}
