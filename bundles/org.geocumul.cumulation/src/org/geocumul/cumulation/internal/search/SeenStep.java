package org.geocumul.cumulation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Event;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.StationWeeks;

/**
 * A fitted step, as the network sees it.
 *
 * @param mjd the date that the input values give it
 * @param possible the dates that would fit the station's values as well
 * @param relaxes whether a relaxation follows it that is mostly horizontal
 */
record SeenStep(
    int station,
    Event event,
    double mjd,
    TimeSpan possible,
    double statistic,
    double horizontalMm,
    double verticalMm,
    boolean relaxes) {
  /** A step of unit statistic may be misdated by about so many days; a clearer one by fewer. */
  private static final double BLUR_DAYS = 400;

  private static final double HORIZONTAL_RATIO = 1.5;

  static List<SeenStep> of(int station, EventFit fit, StationState state) {
    Observations clean = state.allObservations().without(Events.both(state.spoilt, fit.events()));
    double[] losses = fit.losses();
    List<SeenStep> steps = new ArrayList<>();
    for (int k = 0; k < losses.length; k++) {
      Event step = fit.events().get(k);
      if (Events.isStep(step)) {
        boolean relaxes =
            fit.events().stream()
                .anyMatch(event -> Events.follows(event, step) && mostlyHorizontal(fit, event));
        OptionalDouble day =
            Events.isLone(step) ? Dating.plainDay(fit, step, clean) : OptionalDouble.empty();
        double mjd = day.orElse(step.mjd());
        steps.add(
            new SeenStep(
                station,
                step,
                mjd,
                day.isPresent() ? new TimeSpan(mjd - 0.5, mjd + 0.5) : possible(step, clean),
                losses[k],
                sizeMm(fit, step, true),
                sizeMm(fit, step, false),
                relaxes));
      }
    }
    return steps;
  }

  /** Changes of equipment move a station mostly up or down. */
  boolean isHorizontal() {
    return horizontalMm > HORIZONTAL_RATIO * verticalMm;
  }

  /** The dates that it may have, given the noise too. */
  TimeSpan blurred() {
    return possible.widened(1 + Math.min(21, BLUR_DAYS / statistic));
  }

  /** From the last value before it to the first after. A stretch beside it hides its date. */
  private static TimeSpan possible(Event step, Observations clean) {
    StationWeeks weeks = clean.weeks();
    int after = Math.min(weeks.size() - 1, Math.max(1, weeks.rowFrom(step.mjd())));
    int before = after - 1;
    if (weeks.lastMjd(before) >= step.mjd() || weeks.firstMjd(after) < step.mjd()) {
      return new TimeSpan(step.mjd() - 0.5, step.mjd() + 0.5);
    }
    while (before > 0 && !clean.uses(before)) {
      before--;
    }
    while (after < weeks.size() - 1 && !clean.uses(after)) {
      after++;
    }
    return new TimeSpan(weeks.lastMjd(before), weeks.firstMjd(after));
  }

  /** A station with the vertical alone has nothing else to show. */
  static boolean mostlyHorizontal(EventFit fit, Event event) {
    return fit.weeks().component(0) == Component.UP
        || 2 * sizeMm(fit, event, true) > sizeMm(fit, event, false);
  }

  private static double sizeMm(EventFit fit, Event event, boolean horizontal) {
    return Math.sqrt(
        IntStream.range(0, fit.weeks().seriesCount())
            .filter(series -> fit.weeks().component(series).isHorizontal() == horizontal)
            .mapToDouble(series -> Math.pow(fit.size(event, series), 2))
            .sum());
  }
}
