package org.geocumul.noise.fit;

import java.util.Comparator;
import java.util.List;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The series of a network, by where they are. */
final class NearestSeries {
  private record Placed(ResidualSeries series, Vector3D vertical) {}

  private final List<Placed> placed;

  NearestSeries(List<ResidualSeries> network) {
    placed =
        network.stream()
            .filter(one -> one.station().isLocated())
            .map(one -> new Placed(one, vertical(one)))
            .toList();
  }

  /**
   * The nearest of the same component that observed over half of its span; none without
   * coordinates.
   */
  List<ResidualSeries> of(ResidualSeries series, int count) {
    if (!series.station().isLocated()) {
      return List.of();
    }
    Vector3D here = vertical(series);
    return placed.stream()
        .filter(other -> isPeer(series, other.series()))
        .sorted(Comparator.comparingDouble(other -> here.distanceSq(other.vertical())))
        .limit(count)
        .map(Placed::series)
        .toList();
  }

  private static Vector3D vertical(ResidualSeries series) {
    Station station = series.station();
    return new Vector3D(
        Math.toRadians(station.longitudeDeg()), Math.toRadians(station.latitudeDeg()));
  }

  private static boolean isPeer(ResidualSeries series, ResidualSeries other) {
    return other.component() == series.component()
        && !other.station().id().equals(series.station().id())
        && 2 * overlap(series, other) > overlap(series, series);
  }

  private static int overlap(ResidualSeries one, ResidualSeries other) {
    return Math.min(one.epochIndex(one.size() - 1), other.epochIndex(other.size() - 1))
        - Math.max(one.epochIndex(0), other.epochIndex(0));
  }
}
