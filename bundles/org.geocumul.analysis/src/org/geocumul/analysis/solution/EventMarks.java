package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.chart.Colour;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;

/** Marks what happened to a station, and the edits that wait for the next run. */
final class EventMarks {
  /** For a discontinuity that no event describes. */
  private static final Key POSITION = Key.line("Position discontinuity", Colour.GREEN);

  private static final Key VELOCITY = Key.dashes("Velocity discontinuity", Colour.INK);

  private static final Key LISTED_STEP = Key.line("Listed step", Colour.GREEN);
  private static final Key FOUND_STEP = Key.line("Found step", Colour.PURPLE);
  private static final Key EARTHQUAKE = Key.line("Earthquake", Colour.VERMILION);
  private static final Key RELAXATION = new Key("Relaxation", Key.Symbol.DIAMOND, Colour.VERMILION);
  private static final Key BEND = Key.dashes("Change of velocity", Colour.INK);
  private static final Key PROPOSED = Key.dashes("Proposed date", Colour.BLUE);
  private static final Key REJECTED =
      new Key("Rejected step", Key.Symbol.TICK, Colour.GREY.paler(0.3));
  private static final Key LEFT_OUT = Key.patch("Excluded", Colour.YELLOW.paler(0.5));

  private static final Key ADDED = Key.dashes("To add", Colour.PURPLE);
  private static final Key REMOVED = Key.dashes("To remove", Colour.GREY.paler(0.3));
  private static final Key EXCLUDED = Key.patch("To exclude", Colour.PURPLE.paler(0.75));

  /** From the lowest in a plot to the uppermost. */
  private static final List<Key> ORDER =
      List.of(
          LEFT_OUT,
          REJECTED,
          POSITION,
          LISTED_STEP,
          FOUND_STEP,
          EARTHQUAKE,
          RELAXATION,
          VELOCITY,
          BEND,
          PROPOSED,
          REMOVED);

  private EventMarks() {}

  static List<Mark> of(String station, StationIndex index, View view) {
    List<Event> events = index.events(station).stream().map(EventEstimate::event).toList();
    List<Mark> marks = new ArrayList<>();
    for (Exclusion exclusion : view.excluded()) {
      if (exclusion.station().equals(station)) {
        marks.add(Mark.stripe(EXCLUDED, exclusion.fromMjd(), exclusion.toMjd()));
      }
    }
    Stream.concat(
            events.stream().map(event -> mark(event, view)),
            index.discontinuities(station).stream()
                .filter(step -> events.stream().noneMatch(event -> describes(event, step)))
                .map(step -> Mark.vertical(key(step, view), step.mjd())))
        .sorted(Comparator.comparingInt(mark -> ORDER.indexOf(mark.key())))
        .forEach(marks::add);
    marks.addAll(index.marks(station));
    view.added().stream()
        .filter(step -> step.station().equals(station))
        .forEach(step -> marks.add(Mark.vertical(ADDED, step.mjd())));
    return marks;
  }

  private static Mark mark(Event event, View view) {
    if (event.discontinuity().filter(step -> isRemoved(step, view)).isPresent()) {
      return Mark.vertical(REMOVED, event.mjd());
    }
    if (!event.isUsed()) {
      return event.status() == Event.Status.PROPOSED
          ? Mark.vertical(PROPOSED, event.mjd())
          : Mark.atEdge(REJECTED, event.mjd(), false);
    }
    return switch (event.kind()) {
      case POSITION -> Mark.vertical(stepKey(event), event.mjd());
      case VELOCITY -> Mark.vertical(BEND, event.mjd());
      case LOG, EXP -> Mark.atEdge(RELAXATION, event.mjd(), true);
      case EXCLUSION -> Mark.stripe(LEFT_OUT, event.mjd(), event.endMjd());
    };
  }

  private static Key stepKey(Event event) {
    if (event.isOfEarthquake()) {
      return EARTHQUAKE;
    }
    return event.status().isFound() ? FOUND_STEP : LISTED_STEP;
  }

  private static boolean describes(Event event, Discontinuity step) {
    return event.discontinuity().filter(own -> isOfSameDay(own, step)).isPresent();
  }

  private static Key key(Discontinuity step, View view) {
    if (isRemoved(step, view)) {
      return REMOVED;
    }
    return step.kind() == Discontinuity.Kind.POSITION ? POSITION : VELOCITY;
  }

  private static boolean isRemoved(Discontinuity step, View view) {
    return view.removed().stream().anyMatch(other -> isOfSameDay(other, step));
  }

  private static boolean isOfSameDay(Discontinuity first, Discontinuity second) {
    return first.station().equals(second.station())
        && first.kind() == second.kind()
        && Math.floor(first.mjd()) == Math.floor(second.mjd());
  }
}
