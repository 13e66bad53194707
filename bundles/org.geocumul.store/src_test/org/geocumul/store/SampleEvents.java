package org.geocumul.store;

import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.result.EventEstimate;

/** Made-up events of every kind and status. */
final class SampleEvents {
  private static final double NAN = Double.NaN;
  private static final Enu SIZE = new Enu(-880.5, 12.25, NAN);
  private static final Enu SIGMA = new Enu(1.5, 0.75, NAN);

  private SampleEvents() {}

  static List<EventEstimate> of(String station) {
    Event step = Event.of(station, Event.Kind.POSITION, 55401.25);
    return List.of(
        sized(step.withId(station).withCause("earthquake, M 8.8"), NAN),
        sized(
            Event.of(station, Event.Kind.LOG, 55401.25)
                .withTau(new Event.Tau(35.21, false))
                .withStatus(Event.Status.FOUND)
                .withEvidence(new Event.Evidence(412.5, 21.25)),
            4.5),
        sized(Event.of(station, Event.Kind.EXP, 55401.25).withTau(new Event.Tau(400, true)), NAN),
        sized(
            Event.of(station, Event.Kind.VELOCITY, 55500).withStatus(Event.Status.CONFIRMED), NAN),
        sized(step.withMjd(55510).withStatus(Event.Status.POTENTIAL), NAN),
        bare(step.withMjd(55520).withStatus(Event.Status.REJECTED)),
        bare(step.withMjd(55530).withStatus(Event.Status.PROPOSED)),
        bare(Event.of(new Exclusion(station, 55600, 55631)).withStatus(Event.Status.FOUND)),
        bare(Event.of(new Exclusion(station, Double.NEGATIVE_INFINITY, 55001.5))),
        bare(Event.of(new Exclusion(station, 55990, Double.POSITIVE_INFINITY))));
  }

  private static EventEstimate sized(Event event, double sigmaTauDays) {
    return new EventEstimate(event, SIZE, SIGMA, sigmaTauDays);
  }

  private static EventEstimate bare(Event event) {
    return new EventEstimate(event, Enu.ABSENT, Enu.ABSENT, NAN);
  }
}
