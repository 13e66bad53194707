package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.LocalFrame;

/**
 * What a simulated network was made from.
 *
 * @param referenceMjd the start of the day in the middle of the span
 * @param helmert one an epoch, with zero sigmas; empty if the frame does not shift
 * @param outliers each one's residual is what was added
 * @param earthquakes the catalogue, by date
 * @param loading a series for each station, or none
 */
public record Truth(
    double referenceMjd,
    List<TrueStation> stations,
    List<HelmertEstimate> helmert,
    List<Outlier> outliers,
    List<Earthquake> earthquakes,
    List<StationSeries> loading) {

  public TrueStation station(String id) {
    return stations.stream().filter(station -> station.id().equals(id)).findFirst().orElseThrow();
  }

  /** The true value of an estimated velocity. */
  public Enu velocityOf(Velocity estimate) {
    return station(estimate.station().id()).velocityAt(estimate.startMjd());
  }

  public List<Discontinuity> discontinuities(boolean listed) {
    return stations.stream()
        .flatMap(station -> station.breaks().stream())
        .filter(event -> event.listed() == listed)
        .map(TrueStation.Break::discontinuity)
        .toList();
  }

  /** Listed or not, by station and date. */
  public List<TrueEvent> events() {
    return stations.stream().flatMap(station -> station.events().stream()).toList();
  }

  public List<TrueStation> accelerating() {
    return stations.stream().filter(s -> Vectors.length(s.accelerationMmYr2()) > 0).toList();
  }

  /** The true positions and velocities, segment by segment, as a datum. */
  public ReferenceFrame frame() {
    List<ReferenceFrame.Segment> segments = new ArrayList<>();
    for (TrueStation station : stations) {
      double[] ends =
          DoubleStream.concat(
                  station.breaks().stream().mapToDouble(event -> event.discontinuity().mjd()),
                  DoubleStream.of(Double.POSITIVE_INFINITY))
              .distinct()
              .toArray();
      double from = Double.NEGATIVE_INFINITY;
      for (double to : ends) {
        double within = Double.isFinite(from) ? from : Math.min(referenceMjd, to - 1);
        Ecef position =
            LocalFrame.at(station.station())
                .displaced(station.origin(), station.segmentPositionMm(within, referenceMjd));
        segments.add(
            new ReferenceFrame.Segment(
                station.id(), from, to, referenceMjd, position, station.velocityAt(within)));
        from = to;
      }
    }
    return new ReferenceFrame(Simulation.FRAME, segments, List.of());
  }
}
