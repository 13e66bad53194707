package org.geocumul.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.report.internal.figure.Groups;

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
    return html.add(
        new Table<>(doubts)
            .station(Doubt::station, links)
            .text("Why", Doubt::reasons)
            .html(
                ChartNumbers.count(doubts.size(), "station")
                    + " should not be trusted without a look."));
  }

  /** The gravest first. */
  public Html all() {
    return new Table<>(
            warnings.stream().sorted(Comparator.comparing(Notice::level).reversed()).toList())
        .text("Level", warning -> warning.level().name().toLowerCase(Locale.ROOT))
        .station(Notice::station, links)
        .text("Message", Notice::message)
        .flagging(warning -> warning.level() == Warning.Level.SUSPECT)
        .html("");
  }
}
