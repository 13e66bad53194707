package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Heading;
import org.geocumul.chart.map.MappedStation;
import org.geocumul.chart.map.Maps;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;
import org.geocumul.table.Numbers;

/** The maps of one shared event: its steps, and the post-seismic motion that followed. */
final class DisplacementMaps {
  private static final double KM_PER_DEGREE = 111.2;

  /** An epicentre is drawn within this many times the stations' extent, lest they become a dot. */
  private static final double FARTHEST_EXTENTS = 2;

  private static final double ALWAYS_NEAR_KM = 100;

  /** A station's data must begin and end within this share of the time that is mapped. */
  private static final double SLACK = 0.25;

  private final StationIndex index;
  private final NetworkEvent shared;
  private final String id;
  private final String name;

  /** {@code rank} tells its files from those of the other events. */
  DisplacementMaps(StationIndex index, NetworkEvent shared, int rank) {
    this.index = index;
    this.shared = shared;
    name = shared.name();
    id = "event-" + rank + "-" + Numbers.date(shared.mjd());
  }

  List<Chart> all() {
    List<MappedStation> steps =
        shared.steps().stream().map(step -> site(step, step.size(), step.sigma())).toList();
    List<Chart> maps =
        new ArrayList<>(
            maps(
                new Heading(
                    id, "displacements in the " + name, "The steps of event " + shared.id() + "."),
                steps));
    maps.addAll(postSeismic());
    return maps;
  }

  private List<Chart> postSeismic() {
    List<EventEstimate> relaxing = shared.steps().stream().filter(this::relaxes).toList();
    double days =
        Math.min(
            Mjd.DAYS_PER_YEAR,
            relaxing.stream().mapToDouble(step -> daysOfData(step).getMax()).max().orElse(0));
    List<MappedStation> sites =
        relaxing.stream()
            .filter(step -> daysOfData(step).getMin() <= SLACK * days)
            .filter(step -> daysOfData(step).getMax() >= (1 - SLACK) * days)
            .map(step -> site(step, enu(axis -> relaxedMm(step, axis, days)), Enu.ABSENT))
            .toList();
    String time = days == Mjd.DAYS_PER_YEAR ? "year" : Numbers.count(Math.round(days), "day");
    String caption =
        "The fitted relaxations without the step, at the stations whose data span that time. The"
            + " sigmas of their amplitudes and times, which are strongly correlated, are in"
            + " events.csv.";
    return maps(
        new Heading(id + "-postseismic", "motion in the " + time + " after the " + name, caption),
        sites);
  }

  private boolean relaxes(EventEstimate step) {
    return daysOfData(step).getCount() > 0
        && Stream.of(Component.values()).anyMatch(axis -> !Double.isNaN(relaxedMm(step, axis, 0)));
  }

  /** By the terms, given or estimated, that start with the step; NaN without any. */
  private double relaxedMm(EventEstimate step, Component axis, double days) {
    double mjd = step.event().mjd();
    EventMotion own =
        EventMotion.of(index, step.event().station(), axis)
            .withSteps(other -> false)
            .withPostSeismic(term -> EventMotion.follows(term, step.event()));
    return own.postSeismic().isEmpty() ? Double.NaN : own.mmAt(mjd + days);
  }

  /** From the step to each value after it. */
  private DoubleSummaryStatistics daysOfData(EventEstimate step) {
    return index.series(step.event().station()).stream()
        .flatMapToDouble(one -> IntStream.range(0, one.size()).mapToDouble(one::mjd))
        .map(mjd -> mjd - step.event().mjd())
        .filter(delay -> delay >= 0)
        .summaryStatistics();
  }

  private MappedStation site(EventEstimate step, Enu mm, Enu sigmaMm) {
    String station = step.event().station();
    return MappedStation.displaced(index.station(station), mm, sigmaMm, index.isSuspect(station));
  }

  private List<Chart> maps(Heading heading, List<MappedStation> sites) {
    List<Station> located =
        sites.stream().map(MappedStation::station).filter(Station::isLocated).toList();
    Optional<Station> epicentre =
        shared
            .earthquake()
            .filter(any -> !located.isEmpty())
            .map(one -> Station.named("").at(one.latitudeDeg(), one.longitudeDeg(), 0));
    String offTheMap = epicentre.map(place -> offTheMap(place, located)).orElse("");
    return Maps.ofDisplacements(
        new Heading(heading.id(), heading.title(), heading.caption() + offTheMap),
        sites,
        epicentre.filter(place -> offTheMap.isEmpty()));
  }

  /** Empty if the map has room for it. */
  private static String offTheMap(Station epicentre, List<Station> stations) {
    Station nearest =
        stations.stream().min(Comparator.comparingDouble(one -> km(epicentre, one))).orElseThrow();
    double extent = stations.stream().mapToDouble(one -> km(nearest, one)).max().orElseThrow();
    double away = km(epicentre, nearest);
    return away <= Math.max(ALWAYS_NEAR_KM, FARTHEST_EXTENTS * extent)
        ? ""
        : " The epicentre is off the map, " + Math.round(away) + " km from " + nearest.id() + ".";
  }

  private static double km(Station first, Station second) {
    return KM_PER_DEGREE
        * GreatCircle.between(LocalFrame.at(first), LocalFrame.at(second)).angleDeg();
  }

  private static Enu enu(ToDoubleFunction<Component> value) {
    return new Enu(
        value.applyAsDouble(Component.EAST),
        value.applyAsDouble(Component.NORTH),
        value.applyAsDouble(Component.UP));
  }
}
