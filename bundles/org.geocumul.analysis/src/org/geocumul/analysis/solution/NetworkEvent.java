package org.geocumul.analysis.solution;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;

/**
 * An earthquake, or another cause of steps at two stations or more.
 *
 * @param members the events that have its id and are used
 */
public record NetworkEvent(
    String id, List<EventEstimate> members, Optional<Earthquake> earthquake) {
  /** The one with the largest step first. */
  static List<NetworkEvent> allOf(Findings findings) {
    Map<String, List<Earthquake>> catalogue =
        Groups.by(findings.ofSolution(Solution::earthquakes), Earthquake::id);
    List<EventEstimate> named =
        findings.ofSolution(Solution::events).stream()
            .filter(row -> row.event().isUsed() && !row.event().id().isEmpty())
            .toList();
    return Groups.by(named, row -> row.event().id()).entrySet().stream()
        .map(
            group ->
                new NetworkEvent(
                    group.getKey(),
                    group.getValue(),
                    catalogue.getOrDefault(group.getKey(), List.of()).stream().findFirst()))
        .filter(shared -> shared.steps().size() >= 2)
        .sorted(Comparator.comparingDouble(shared -> -lengthMm(shared.largest())))
        .toList();
  }

  static Sheet<NetworkEvent> sheet(Findings findings) {
    return Sheet.of(
        "Earthquakes and other shared events",
        List.of(
            Column.date("Date", NetworkEvent::mjd),
            Column.text("Event", NetworkEvent::id),
            Column.number(
                "Magnitude",
                1,
                one -> one.earthquake.map(Earthquake::magnitude).orElse(Double.NaN)),
            Column.number("Steps", 0, one -> one.steps().size()),
            Column.<NetworkEvent>number("Relaxations", 0, one -> one.relaxingStations().size()),
            Column.number("Largest step (mm)", 1, one -> lengthMm(one.largest())),
            Column.<NetworkEvent>text("At", one -> one.largest().event().station())
                .as(Column.Kind.STATION)),
        allOf(findings));
  }

  /** Those that have a size, the first at each station. */
  List<EventEstimate> steps() {
    List<EventEstimate> sized =
        members.stream()
            .filter(row -> row.event().kind() == Event.Kind.POSITION && lengthMm(row) >= 0)
            .toList();
    return Groups.by(sized, row -> row.event().station()).values().stream()
        .map(own -> own.get(0))
        .toList();
  }

  double mjd() {
    return earthquake
        .map(Earthquake::mjd)
        .orElseGet(
            () -> steps().stream().mapToDouble(row -> row.event().mjd()).min().orElseThrow());
  }

  /** As in "M 8.8 earthquake of 2010-02-27". */
  String name() {
    boolean isEarthquake = members.get(0).event().isOfEarthquake();
    return earthquake.map(one -> "M " + Numbers.fixed(one.magnitude(), 1) + " ").orElse("")
        + (isEarthquake ? "earthquake of " : "common step of ")
        + Numbers.date(mjd());
  }

  private List<String> relaxingStations() {
    return members.stream()
        .filter(row -> !row.postSeismic().isEmpty())
        .map(row -> row.event().station())
        .distinct()
        .toList();
  }

  private EventEstimate largest() {
    return steps().stream().max(Comparator.comparingDouble(NetworkEvent::lengthMm)).orElseThrow();
  }

  /** Of the components that are known; NaN if none is. */
  private static double lengthMm(EventEstimate step) {
    return Stream.of(Component.values())
        .mapToDouble(axis -> Math.abs(step.size().get(axis)))
        .filter(Double::isFinite)
        .reduce(Math::hypot)
        .orElse(Double.NaN);
  }
}
