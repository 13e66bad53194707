package org.geocumul.analysis.screening;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Event;
import org.geocumul.api.Station;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;

/**
 * One station's part of a solution.
 *
 * @param velocities at least one
 * @param events those that are used
 */
record StationFit(
    List<Velocity> velocities, List<FittedSeries> series, List<EventEstimate> events) {
  private static final Pattern SEISMIC = Pattern.compile("(?i)quake|\\beq\\b|seism");

  /** The stations that have a velocity, by id. */
  static List<StationFit> all(Solution solution) {
    Map<String, List<FittedSeries>> series = Groups.by(solution.series(), FittedSeries::station);
    Map<String, List<EventEstimate>> events =
        Groups.by(
            solution.events().stream().filter(one -> one.event().isUsed()).toList(),
            one -> one.event().station());
    return Groups.by(solution.velocities(), one -> one.station().id()).entrySet().stream()
        .map(
            own ->
                new StationFit(
                    own.getValue(),
                    series.getOrDefault(own.getKey(), List.of()),
                    events.getOrDefault(own.getKey(), List.of())))
        .toList();
  }

  /** Whether its list, or the search, puts it down to an earthquake. */
  static boolean isSeismic(Event event) {
    return event.id().isEmpty() ? SEISMIC.matcher(event.cause()).find() : event.isOfEarthquake();
  }

  Station station() {
    return velocities.get(0).station();
  }

  String id() {
    return station().id();
  }

  double startMjd() {
    return velocities.get(0).startMjd();
  }

  double endMjd() {
    return velocities.get(velocities.size() - 1).endMjd();
  }

  List<EventEstimate> steps() {
    return events.stream().filter(one -> one.event().kind() == Event.Kind.POSITION).toList();
  }

  List<EventEstimate> relaxations() {
    return events.stream().filter(one -> one.event().isRelaxation()).toList();
  }
}
