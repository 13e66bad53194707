package org.geocumul.analysis.screening;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.Grs80;
import org.geocumul.noise.fit.Medians;

/** Takes from a series what the stations around it share, which would hide a small step. */
final class Neighbours {
  /** Each week's median is of the nearest that have a value then, among the candidates. */
  private static final int CANDIDATES = 20;

  private static final int MOST = 6;

  /** With fewer, one neighbour's step would pass into the median. */
  private static final int FEWEST = 3;

  private final List<SeriesProfile> profiles;
  private final Map<String, Ecef> places = new HashMap<>();

  Neighbours(Solution solution, List<SeriesProfile> profiles) {
    this.profiles = profiles;
    solution.velocities().stream()
        .map(Velocity::station)
        .filter(Station::isLocated)
        .forEach(station -> places.put(station.id(), Grs80.position(station)));
  }

  /** Only the weeks that have enough neighbours; none, for a station without coordinates. */
  WeeklyResiduals unshared(SeriesProfile profile) {
    List<WeeklyResiduals> nearest = nearest(profile);
    return profile.weeks().less(mjd -> shared(nearest, mjd));
  }

  private List<WeeklyResiduals> nearest(SeriesProfile profile) {
    Ecef here = places.get(profile.station());
    if (here == null) {
      return List.of();
    }
    return profiles.stream()
        .filter(
            other ->
                other.component() == profile.component()
                    && !other.station().equals(profile.station())
                    && places.containsKey(other.station()))
        .sorted(
            Comparator.comparingDouble(
                other ->
                    Grs80.distanceMetres(
                        here, Objects.requireNonNull(places.get(other.station())))))
        .limit(CANDIDATES)
        .map(SeriesProfile::weeks)
        .toList();
  }

  private static double shared(List<WeeklyResiduals> nearest, double mjd) {
    double[] values =
        nearest.stream()
            .mapToDouble(weeks -> weeks.inWeekOf(mjd))
            .filter(Double::isFinite)
            .limit(MOST)
            .toArray();
    return values.length < FEWEST ? Double.NaN : Medians.of(values);
  }
}
