package org.geocumul.analysis.screening;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;

/** Treats estimated relaxations and known ones alike. */
final class Relaxations {
  private Relaxations() {}

  static PostSeismicTerm term(Event event, Component component, double amplitudeMm) {
    return new PostSeismicTerm(
        event.station(),
        component,
        event.kind() == Event.Kind.LOG
            ? PostSeismicTerm.Shape.LOGARITHMIC
            : PostSeismicTerm.Shape.EXPONENTIAL,
        event.mjd(),
        amplitudeMm,
        event.tau().days() / Mjd.DAYS_PER_YEAR);
  }

  static List<PostSeismicTerm> estimated(StationFit fit) {
    return fit.relaxations().stream().flatMap(one -> one.postSeismic().stream()).toList();
  }

  /** From one epoch to another; zero in a component that has no term. */
  static Enu motionMm(List<PostSeismicTerm> terms, double fromMjd, double toMjd) {
    double[] sum = new double[3];
    for (PostSeismicTerm term : terms) {
      sum[term.component().ordinal()] += term.displacementMm(toMjd) - term.displacementMm(fromMjd);
    }
    return new Enu(sum[0], sum[1], sum[2]);
  }
}
