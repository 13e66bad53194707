package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Acceleration;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.frames.Grs80;
import org.geocumul.solver.Condition;
import org.geocumul.solver.LinearForm;

/**
 * Stations that share a velocity. Each is compared on its own axes, which differ by 0.01° in a
 * kilometre.
 */
public final class Ties {
  private static final double FAR_METRES = 10_000;

  private final List<List<PreparedStation>> sites;
  private final Map<String, Integer> siteOf = new HashMap<>();
  private final List<Notice> warnings = new ArrayList<>();

  public Ties(PreparedNetwork network) {
    List<PreparedStation> stations = network.members();
    DisjointSets sets = new DisjointSets(stations.size());
    for (List<String> tie : network.settings().velocityTies()) {
      int[] tied = tie.stream().mapToInt(name -> indexOf(name, stations)).toArray();
      Arrays.stream(tied).forEach(index -> sets.join(tied[0], index));
    }
    if (network.settings().tieWithinMetres() > 0) {
      joinNeighbours(stations, network.settings().tieWithinMetres(), sets);
    }
    sites = sets.groups(stations);
    for (int site = 0; site < sites.size(); site++) {
      for (PreparedStation station : sites.get(site)) {
        siteOf.put(station.id(), site);
      }
    }
    for (List<PreparedStation> site : sites) {
      if (site.size() > 1) {
        report(site);
        site.forEach(station -> checkMotion(station, site, network.postSeismic()));
      }
    }
  }

  /** Every station is in one site; most sites have one station. */
  List<List<PreparedStation>> sites() {
    return sites;
  }

  public List<Notice> warnings() {
    return warnings;
  }

  int siteOf(PreparedSeries series) {
    return Objects.requireNonNull(siteOf.get(series.station().id()));
  }

  /**
   * A velocity is tied to the other station's that shares most time with it, or else is the nearest
   * in time; but never so that two velocities of one station become one.
   */
  List<Condition> conditions(Subnetwork subnet) {
    Map<List<Object>, List<PreparedSeries>> tied =
        subnet.members().stream()
            .collect(
                Collectors.groupingBy(
                    series -> List.of(siteOf(series), series.component()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return tied.values().stream()
        .filter(series -> series.size() > 1)
        .flatMap(series -> conditions(subnet, series).stream())
        .toList();
  }

  private record Span(PreparedSeries series, LinearForm velocity, double fromMjd, double toMjd) {
    double overlapDays(Span other) {
      return Math.min(toMjd, other.toMjd) - Math.max(fromMjd, other.fromMjd);
    }

    /** Whether no velocity break of either station lies between the two. */
    boolean adjoins(Span other) {
      double end = Math.min(toMjd, other.toMjd);
      double start = Math.max(fromMjd, other.fromMjd);
      return end >= start
          || Stream.of(series, other.series)
              .map(one -> one.sampled().breaks().kindsBetween(end, start))
              .noneMatch(kinds -> kinds.contains(Discontinuity.Kind.VELOCITY));
    }
  }

  private static List<Condition> conditions(Subnetwork subnet, List<PreparedSeries> site) {
    List<Span> spans = site.stream().flatMap(series -> spans(subnet, series)).toList();
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < spans.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (spans.get(a).adjoins(spans.get(b))) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    pairs.sort(
        Comparator.comparingDouble(pair -> -spans.get(pair[0]).overlapDays(spans.get(pair[1]))));
    DisjointSets shared = new DisjointSets(spans.size());
    List<Condition> conditions = new ArrayList<>();
    for (int[] pair : pairs) {
      List<PreparedSeries> owners =
          IntStream.range(0, spans.size())
              .filter(i -> shared.areJoined(i, pair[0]) || shared.areJoined(i, pair[1]))
              .mapToObj(i -> spans.get(i).series)
              .toList();
      if (!shared.areJoined(pair[0], pair[1])
          && owners.stream().distinct().count() == owners.size()) {
        shared.join(pair[0], pair[1]);
        LinearForm first = spans.get(pair[0]).velocity;
        LinearForm second = spans.get(pair[1]).velocity;
        conditions.add(Condition.exact(first.minus(second), 0));
      }
    }
    return conditions;
  }

  private static Stream<Span> spans(Subnetwork subnet, PreparedSeries series) {
    return series.trajectory().rates().stream()
        .map(rate -> Arrays.stream(series.mjd()).filter(rate::covers).toArray())
        .map(
            mjd ->
                new Span(
                    series,
                    subnet.inProblem(series, series.trajectory().velocity(mjd[0])),
                    mjd[0],
                    mjd[mjd.length - 1]));
  }

  private void report(List<PreparedStation> site) {
    Station first = site.get(0).station();
    boolean far =
        first.isLocated()
            && site.stream()
                .map(other -> Grs80.position(other.station()))
                .anyMatch(other -> Grs80.distanceMetres(Grs80.position(first), other) > FAR_METRES);
    String text =
        "Velocities are tied between "
            + site.stream().map(PreparedStation::id).collect(Collectors.joining(", "));
    warnings.add(
        far
            ? Notice.caution("distant-tie", "", text + ", although they are over 10 km apart.")
            : Notice.note("tie", "", text + "."));
  }

  /** A velocity that has taken up a curve would pass it on to the station that models it. */
  private void checkMotion(PreparedStation station, List<PreparedStation> site, PostSeismic known) {
    double[] own =
        DoubleStream.concat(
                station.termsOf(Relaxation.class).stream().mapToDouble(Relaxation::startMjd),
                known.termsOf(station.id()).stream().mapToDouble(PostSeismicTerm::eventMjd))
            .toArray();
    double lastMjd = station.span().endMjd();
    for (PreparedStation other : site) {
      boolean lacksRelaxation =
          other.termsOf(Relaxation.class).stream()
              .anyMatch(
                  term ->
                      term.startMjd() < lastMjd && Arrays.stream(own).noneMatch(term::startsNear));
      boolean lacksAcceleration =
          station.termsOf(Acceleration.class).size() < other.termsOf(Acceleration.class).size();
      if (lacksRelaxation || lacksAcceleration) {
        warnings.add(
            Notice.caution(
                "tie-other-motion",
                station.id(),
                ("It is tied to %s but lacks that station's %s, which biases the velocity of"
                        + " both. Give them the same terms.")
                    .formatted(other.id(), lacksRelaxation ? "relaxation" : "acceleration")));
      }
    }
  }

  private static void joinNeighbours(
      List<PreparedStation> stations, double metres, DisjointSets sets) {
    if (!stations.get(0).station().isLocated()) {
      throw new InputException(
          "Ties by distance need the stations' coordinates. Give them with --stations.");
    }
    List<Ecef> positions =
        stations.stream().map(station -> Grs80.position(station.station())).toList();
    for (int i = 0; i < positions.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (Grs80.distanceMetres(positions.get(i), positions.get(j)) <= metres) {
          sets.join(i, j);
        }
      }
    }
  }

  private static int indexOf(String name, List<PreparedStation> stations) {
    return IntStream.range(0, stations.size())
        .filter(i -> stations.get(i).id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Cannot tie the velocity of "
                        + name
                        + ": no station with usable data has that id."));
  }
}
