package org.geocumul.simulation;

import org.geocumul.api.Enu;
import org.geocumul.api.Event;

/**
 * An event as it was simulated. One that is too small to be worth a term is not {@linkplain
 * Event#isUsed used}, though the series has it.
 *
 * @param size in mm, or in mm/yr for a change of velocity; absent for a spoilt stretch
 */
public record TrueEvent(Event event, Enu size) {
  /** What a relaxation has come to, as a multiple of its amplitude; zero for other kinds. */
  public double relaxedAt(double mjd) {
    if (!event.isRelaxation() || mjd < event.mjd()) {
      return 0;
    }
    double taus = (mjd - event.mjd()) / event.tau().days();
    return event.kind() == Event.Kind.LOG ? Math.log1p(taus) : -Math.expm1(-taus);
  }
}
