package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.cumulation.internal.station.StationWeeks;

/** Joins a station's spoilt stretches, and says what each looks like. */
final class Stretches {
  /** So few weeks between two stretches are not to be trusted either. */
  private static final int BRIDGED_ROWS = 2;

  private static final double SHORT_DAYS = 14;
  private static final double SNOWY_LATITUDE_DEG = 35;
  private static final double SNOWY_HEIGHT_METRES = 2500;

  static final String ASTRIDE = "values astride a step";

  private Stretches() {}

  /** In time order, each with the evidence of its clearest part. */
  static List<Event> joined(List<Event> stretches, StationWeeks weeks) {
    List<Event> joined = new ArrayList<>();
    for (Event next : stretches.stream().sorted(Events.BY_DATE).toList()) {
      Event last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && weeks.rowFrom(next.mjd()) - weeks.rowFrom(last.endMjd()) <= BRIDGED_ROWS
          && next.mjd() - last.endMjd() < 7 * (BRIDGED_ROWS + 1)) {
        Event.Evidence evidence =
            (next.evidence().statistic() > last.evidence().statistic()
                        || last.evidence().equals(Event.Evidence.UNTESTED)
                    ? next
                    : last)
                .evidence();
        joined.set(
            joined.size() - 1,
            between(weeks, last.mjd(), Math.max(last.endMjd(), next.endMjd()))
                .withEvidence(evidence));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  static Event between(StationWeeks weeks, double fromMjd, double toMjd) {
    return Event.of(new Exclusion(weeks.id(), fromMjd, toMjd)).withStatus(Event.Status.FOUND);
  }

  /** Whether a step lies within it or at one of its ends. */
  static boolean touches(Event stretch, Event step, StationWeeks weeks) {
    int row = weeks.rowFrom(step.mjd());
    return Events.isStep(step)
        && row >= weeks.rowFrom(stretch.mjd())
        && row <= weeks.rowFrom(stretch.endMjd());
  }

  /** A step that a stretch hides is most likely the repair that ended it. */
  static Event atEnd(Event step, List<Event> stretches, StationWeeks weeks) {
    return stretches.stream()
        .filter(
            stretch ->
                touches(stretch, step, weeks)
                    && stretch.endMjd() - stretch.mjd() > SHORT_DAYS
                    && step.mjd() < stretch.endMjd()
                    && weeks.spans(stretch.endMjd()))
        .findFirst()
        .map(stretch -> step.withMjd(stretch.endMjd()))
        .orElse(step);
  }

  static String likelyCause(Event stretch, List<Event> events, StationWeeks weeks) {
    double days = stretch.endMjd() - stretch.mjd();
    List<Event> steps = Events.those(events, event -> touches(stretch, event, weeks));
    if (!steps.isEmpty() && days <= SHORT_DAYS) {
      return ASTRIDE;
    }
    if (steps.stream()
        .anyMatch(step -> step.mjd() - stretch.mjd() > days / 2 && !Events.isOfEarthquake(step))) {
      return "stray values that end with a step: a failing antenna?";
    }
    if (stretch.endMjd() > weeks.lastMjd(weeks.size() - 1)) {
      return "the last values stray: a new step?";
    }
    Station station = weeks.station();
    boolean isCold =
        Math.abs(station.latitudeDeg()) > SNOWY_LATITUDE_DEG
            || station.heightMetres() > SNOWY_HEIGHT_METRES;
    int month =
        Mjd.toDate(stretch.mjd() + days / 2)
            .plusMonths(station.latitudeDeg() < 0 ? 6 : 0)
            .getMonthValue();
    return isCold && days < 200 && (month >= 11 || month <= 4)
        ? "stray values in winter: snow or ice?"
        : "stray values";
  }
}
