package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.text.EarthquakeNames;
import org.geocumul.input.text.Wording;

/**
 * The earthquakes of all catalogues, each once and with an id, and the steps they may have made.
 */
final class EarthquakeCatalogue {
  private static final double KM_PER_DEGREE = 111.195;

  /** How far two agencies' solutions of one earthquake may lie apart. */
  private static final double SAME_EPICENTRE_KM = 100;

  private static final double SAME_ORIGIN_DAYS = 30.0 / 86_400;

  /** Stands for depth and fault size, lest a small shock underfoot outrank a great one nearby. */
  private static final double NEAR_FIELD_KM = 30;

  /** An earthquake as a file lists it, perhaps without an id. */
  record Row(Earthquake earthquake, Path file) {}

  /**
   * A station's potential steps, the strongest first.
   *
   * @param hidden the ids of weaker earthquakes that no value separates from one of the steps
   */
  record Steps(List<Event> events, Set<String> hidden) {}

  private final List<Earthquake> earthquakes = new ArrayList<>();

  EarthquakeCatalogue(List<Row> rows, LoadWarnings warnings) {
    List<Earthquake> distinct = distinct(rows);
    Set<String> given = new HashSet<>(distinct.stream().map(Earthquake::id).toList());
    Set<String> ids = new HashSet<>();
    for (Earthquake one : distinct) {
      String wanted = one.id().isEmpty() ? EarthquakeNames.datedId(one.mjd()) : one.id();
      String id =
          EarthquakeNames.unique(
              wanted,
              name -> ids.contains(name) || (given.contains(name) && !name.equals(one.id())));
      ids.add(id);
      earthquakes.add(
          new Earthquake(id, one.mjd(), one.latitudeDeg(), one.longitudeDeg(), one.magnitude()));
    }
    earthquakes.sort(Comparator.comparingDouble(Earthquake::mjd).thenComparing(Earthquake::id));
    if (distinct.size() < rows.size()) {
      warnings.note(
          "earthquakes-repeated",
          "",
          "Passed over %s of --earthquakes that repeat another earthquake.",
          Wording.count(rows.size() - distinct.size(), "row"));
    }
  }

  /** In order of time. */
  List<Earthquake> earthquakes() {
    return earthquakes;
  }

  /** Whether the station lies within so many times the radius 10^(M/2 − 0.8) km. */
  static boolean reaches(Earthquake earthquake, Station station, double radii) {
    double radiusKm = radii * Math.pow(10, earthquake.magnitude() / 2 - 0.8);
    // The latitude alone rules out most of a global catalogue.
    return KM_PER_DEGREE * Math.abs(earthquake.latitudeDeg() - station.latitudeDeg()) <= radiusKm
        && distanceKm(earthquake, station) <= radiusKm;
  }

  /** Moment over distance squared, which ranks the displacements that earthquakes cause. */
  static double strength(Earthquake earthquake, Station station) {
    double km = distanceKm(earthquake, station);
    return Math.pow(10, 1.5 * earthquake.magnitude()) / (km * km + NEAR_FIELD_KM * NEAR_FIELD_KM);
  }

  Steps steps(StationSeries series) {
    Station station = series.station();
    double[] mjd = IntStream.range(0, series.size()).mapToDouble(series::mjd).toArray();
    List<Earthquake> felt =
        earthquakes.stream()
            .filter(one -> one.mjd() > mjd[0] && one.mjd() <= mjd[mjd.length - 1])
            .filter(one -> station.isLocated() && reaches(one, station, 1))
            .sorted(Comparator.comparingDouble(one -> -strength(one, station)))
            .toList();
    Steps steps = new Steps(new ArrayList<>(), new HashSet<>());
    Set<Integer> nextValues = new HashSet<>();
    for (Earthquake one : felt) {
      int found = Arrays.binarySearch(mjd, one.mjd());
      if (nextValues.add(found < 0 ? -found - 1 : found)) {
        steps.events().add(step(one, station));
      } else {
        steps.hidden().add(one.id());
      }
    }
    return steps;
  }

  private static Event step(Earthquake earthquake, Station station) {
    String cause =
        Wording.format(
            "earthquake M%.1f at %.0f km", earthquake.magnitude(), distanceKm(earthquake, station));
    return Event.of(station.id(), Event.Kind.POSITION, earthquake.mjd())
        .withStatus(Event.Status.POTENTIAL)
        .withId(earthquake.id())
        .withCause(cause);
  }

  /** The largest first, so that a main shock is numbered before its day's other earthquakes. */
  private static List<Earthquake> distinct(List<Row> rows) {
    Comparator<Earthquake> bestFirst =
        Comparator.comparing((Earthquake one) -> one.id().isEmpty())
            .thenComparingDouble(one -> -one.magnitude())
            .thenComparingDouble(Earthquake::mjd)
            .thenComparing(Earthquake::id);
    NavigableMap<Double, List<Row>> byTime = new TreeMap<>();
    List<Earthquake> kept = new ArrayList<>();
    for (Row row :
        rows.stream().sorted(Comparator.comparing(Row::earthquake, bestFirst)).toList()) {
      double mjd = row.earthquake().mjd();
      boolean isNew =
          byTime.subMap(mjd - SAME_ORIGIN_DAYS, mjd + SAME_ORIGIN_DAYS).values().stream()
              .flatMap(List::stream)
              .noneMatch(other -> isSame(row, other));
      if (isNew) {
        byTime.computeIfAbsent(mjd, key -> new ArrayList<>()).add(row);
        kept.add(row.earthquake());
      }
    }
    return kept;
  }

  /** For rows of nearly one time. Within a file, they are doublets unless they say otherwise. */
  private static boolean isSame(Row first, Row second) {
    Earthquake one = first.earthquake();
    Earthquake other = second.earthquake();
    boolean hasSameId = !one.id().isEmpty() && one.id().equals(other.id());
    return (hasSameId || one.equals(other) || !first.file().equals(second.file()))
        && distanceKm(one, epicentre(other)) <= SAME_EPICENTRE_KM;
  }

  private static double distanceKm(Earthquake earthquake, Station station) {
    return KM_PER_DEGREE
        * GreatCircle.between(LocalFrame.at(epicentre(earthquake)), LocalFrame.at(station))
            .angleDeg();
  }

  private static Station epicentre(Earthquake earthquake) {
    return Station.named("epicentre").at(earthquake.latitudeDeg(), earthquake.longitudeDeg(), 0);
  }
}
