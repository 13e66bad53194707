package org.geocumul.analysis.solution;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Component;
import org.geocumul.api.Event;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.EventEstimate;

/** Some steps and post-seismic terms of one series, which can be evaluated at any epoch. */
record EventMotion(List<Jump> steps, List<PostSeismicTerm> postSeismic) {
  /** A step in one component. */
  record Jump(Event event, double mm) {}

  /** All whose size is known, with the post-seismic terms that were given. */
  static EventMotion of(StationIndex index, String station, Component component) {
    List<EventEstimate> events = index.events(station);
    return new EventMotion(
        events.stream()
            .filter(row -> row.event().isUsed() && row.event().kind() == Event.Kind.POSITION)
            .map(row -> new Jump(row.event(), row.size().get(component)))
            .filter(step -> Double.isFinite(step.mm()))
            .toList(),
        Stream.concat(
                index.givenPostSeismic(station).stream(),
                events.stream().flatMap(row -> row.postSeismic().stream()))
            .filter(term -> term.component() == component)
            .toList());
  }

  /** A list may give the day of an earthquake, and a model its time. */
  static boolean follows(PostSeismicTerm term, Event step) {
    return Math.abs(term.eventMjd() - step.mjd()) < 1;
  }

  EventMotion withSteps(Predicate<Jump> test) {
    return new EventMotion(steps.stream().filter(test).toList(), postSeismic);
  }

  EventMotion withPostSeismic(Predicate<PostSeismicTerm> test) {
    return new EventMotion(steps, postSeismic.stream().filter(test).toList());
  }

  double mmAt(double mjd) {
    double sum = 0;
    for (Jump step : steps) {
      sum += mjd >= step.event().mjd() ? step.mm() : 0;
    }
    for (PostSeismicTerm term : postSeismic) {
      sum += term.displacementMm(mjd);
    }
    return sum;
  }
}
