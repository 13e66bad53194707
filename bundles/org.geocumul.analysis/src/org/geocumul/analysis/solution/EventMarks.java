package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.chart.Colour;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;

/** Marks what happened to a station, and the edits that wait for the next run. */
final class EventMarks {
  static final Key POSITION = Key.line("Position discontinuity", Colour.GREEN);
  static final Key VELOCITY = Key.dashes("Velocity discontinuity", Colour.INK);

  private static final Key ADDED = Key.dashes("To add", Colour.PURPLE);
  private static final Key REMOVED = Key.dashes("To remove", Colour.GREY.paler(0.3));
  private static final Key EXCLUDED = Key.patch("To exclude", Colour.PURPLE.paler(0.75));

  private EventMarks() {}

  static List<Mark> of(String station, StationIndex index, View view) {
    List<Mark> marks = new ArrayList<>();
    for (Exclusion exclusion : view.excluded()) {
      if (exclusion.station().equals(station)) {
        marks.add(Mark.stripe(EXCLUDED, exclusion.fromMjd(), exclusion.toMjd()));
      }
    }
    index.discontinuities(station).stream()
        .sorted(Comparator.comparing(Discontinuity::kind))
        .forEach(step -> marks.add(Mark.vertical(key(step, view), step.mjd())));
    marks.addAll(index.marks(station));
    view.added().stream()
        .filter(step -> step.station().equals(station))
        .forEach(step -> marks.add(Mark.vertical(ADDED, step.mjd())));
    return marks;
  }

  private static Key key(Discontinuity step, View view) {
    boolean removed =
        view.removed().stream()
            .anyMatch(
                other ->
                    other.station().equals(step.station())
                        && other.kind() == step.kind()
                        && Math.floor(other.mjd()) == Math.floor(step.mjd()));
    return removed ? REMOVED : step.kind() == Discontinuity.Kind.POSITION ? POSITION : VELOCITY;
  }
}
