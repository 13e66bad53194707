package org.geocumul.input.positions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.LocalFrame;

/** Collects one station's absolute positions, and gives them as displacements from its first. */
public final class AbsoluteSeries {
  private static final double SAME_MARKER_METRES = 10;
  private static final Ecef GEOCENTRE = new Ecef(0, 0, 0);

  private record Fix(double mjd, Ecef position, Uncertainty uncertainty, boolean local) {
    double rank() {
      return position.xMetres() + position.yMetres() + position.zMetres();
    }
  }

  private final List<Fix> fixes = new ArrayList<>();

  /** Whether a position is within some 50 km of the Earth's surface. */
  public static boolean isOnEarth(Ecef position) {
    double radiusMetres = Grs80.distanceMetres(position, GEOCENTRE);
    return radiusMetres > 6.30e6 && radiusMetres < 6.43e6;
  }

  /** The uncertainty is on east, north and up. */
  public void addWithLocal(double mjd, Ecef position, Uncertainty uncertainty) {
    fixes.add(new Fix(mjd, position, uncertainty, true));
  }

  /** The uncertainty is on X, Y and Z. */
  public void addWithGeocentric(double mjd, Ecef position, Uncertainty uncertainty) {
    fixes.add(new Fix(mjd, position, uncertainty, false));
  }

  /** The rows keep their order. A position that is not on the Earth becomes an absent value. */
  public StationSeries build(Station station) {
    Ecef origin = origin().orElse(null);
    if (origin == null) {
      StationSeries.Builder absent = StationSeries.builder(station);
      fixes.forEach(fix -> absent.add(fix.mjd(), Enu.ABSENT, Enu.ABSENT));
      return absent.build();
    }
    Station located = Grs80.locate(station, origin);
    LocalFrame frame = LocalFrame.at(located);
    StationSeries.Builder series = StationSeries.builder(located).origin(origin);
    for (Fix fix : fixes) {
      Enu moved =
          isOnEarth(fix.position()) ? frame.displacementMm(origin, fix.position()) : Enu.ABSENT;
      Uncertainty local = fix.local() ? fix.uncertainty() : fix.uncertainty().toLocal(frame);
      local.addRow(series, fix.mjd(), moved);
    }
    return series.build();
  }

  /** The earliest position near the median one: neither a blunder nor the rows' order moves it. */
  private Optional<Ecef> origin() {
    List<Fix> ranked =
        fixes.stream()
            .filter(fix -> isOnEarth(fix.position()))
            .sorted(Comparator.comparingDouble(Fix::rank))
            .toList();
    if (ranked.isEmpty()) {
      return Optional.empty();
    }
    Ecef median = ranked.get(ranked.size() / 2).position();
    return ranked.stream()
        .filter(fix -> Grs80.distanceMetres(fix.position(), median) < SAME_MARKER_METRES)
        .min(Comparator.comparingDouble(Fix::mjd).thenComparingDouble(Fix::rank))
        .map(Fix::position);
  }
}
