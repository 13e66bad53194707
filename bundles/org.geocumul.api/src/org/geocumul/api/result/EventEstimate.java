package org.geocumul.api.result;

import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;

/**
 * An event with its size: in mm for a step or a relaxation's amplitude, and in mm/yr for a change
 * of velocity. A component is NaN where the solution does not tell it.
 *
 * @param sigmaTauDays NaN unless it is a relaxation whose time was fitted
 */
public record EventEstimate(Event event, Enu size, Enu sigma, double sigmaTauDays) {
  /** A relaxation that is used, as a term for each component that has a size; else none. */
  public List<PostSeismicTerm> postSeismic() {
    if (!event.isRelaxation() || !event.isUsed() || Double.isNaN(event.tau().days())) {
      return List.of();
    }
    PostSeismicTerm.Shape shape =
        event.kind() == Event.Kind.LOG
            ? PostSeismicTerm.Shape.LOGARITHMIC
            : PostSeismicTerm.Shape.EXPONENTIAL;
    double tauYears = event.tau().days() / Mjd.DAYS_PER_YEAR;
    return Stream.of(Component.values())
        .filter(axis -> Double.isFinite(size.get(axis)))
        .map(
            axis ->
                new PostSeismicTerm(
                    event.station(), axis, shape, event.mjd(), size.get(axis), tauYears))
        .toList();
  }
}
