package org.geocumul.cumulation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.Dating;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.NoiseColours;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.Scan;
import org.geocumul.cumulation.internal.station.StationNoise;
import org.geocumul.cumulation.internal.station.StationWeeks;

/**
 * Proposes better dates for listed steps. The listed step stays, and the values between the two
 * dates are left out, so the velocity is right whichever date is.
 */
final class Redating {
  /** A list may be a day off for no other reason than the hour of the step. */
  private static final double LEAST_DAYS = 2;

  private Redating() {}

  /** A step's better date, and the stretch between its two dates. */
  record Proposal(Event step, Event stretch) {}

  /** {@code stretches} are those that the fit lacks. */
  static Optional<Proposal> of(
      Event listed, EventFit fit, List<Event> stretches, NoiseColours colours) {
    StationWeeks weeks = fit.weeks();
    double price = Prices.of(weeks).adjoining();
    Optional<Event> beside =
        stretches.stream().filter(stretch -> Stretches.touches(stretch, listed, weeks)).findFirst();
    if (beside.isEmpty()) {
      Dating.Refined refined = Dating.refined(fit, listed);
      return proposal(listed, refined.mjd(), new Event.Evidence(refined.gain(), price), weeks);
    }
    Observations withStretch =
        Observations.of(weeks)
            .without(Events.those(stretches, other -> !other.equals(beside.get())));
    StationNoise noise =
        new StationNoise(withStretch, colours, Events.both(fit.events(), List.of(beside.get())));
    EventFit others =
        EventFit.of(noise, Events.those(fit.events(), event -> !event.equals(listed)));
    Scan scan = others.scan();
    return IntStream.rangeClosed(
            Math.max(1, weeks.rowFrom(beside.get().mjd())),
            Math.min(weeks.size() - 1, weeks.rowFrom(beside.get().endMjd())))
        .boxed()
        .max(Comparator.comparingDouble(scan::step))
        .flatMap(
            row -> {
              Event moved = listed.withMjd(Dating.before(weeks, row));
              double mjd = Dating.refined(others.with(List.of(moved)), moved).mjd();
              return proposal(
                  listed,
                  mjd,
                  new Event.Evidence(scan.step(row) - others.gain(listed), price),
                  weeks);
            });
  }

  private static Optional<Proposal> proposal(
      Event listed, double mjd, Event.Evidence evidence, StationWeeks weeks) {
    if (evidence.statistic() <= evidence.threshold() || Math.abs(mjd - listed.mjd()) < LEAST_DAYS) {
      return Optional.empty();
    }
    String step = "the listed step of " + Mjd.toDate(listed.mjd());
    return Optional.of(
        new Proposal(
            Event.of(weeks.id(), Event.Kind.POSITION, mjd)
                .withStatus(Event.Status.PROPOSED)
                .withEvidence(evidence)
                .withCause("a better date for " + step),
            Stretches.between(
                    weeks,
                    Math.floor(Math.min(mjd, listed.mjd())),
                    Math.ceil(Math.max(mjd, listed.mjd())))
                .withEvidence(evidence)
                .withCause("between " + step + " and its better date")));
  }
}
