package org.geocumul.simulation;

import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;

/**
 * An earthquake's field of displacement. It has the lobes of a double couple and falls off as the
 * moment over the square of the distance, but it is no solution of an elastic half-space.
 *
 * @param strikeRad clockwise from north
 * @param thrustShare 0 for a strike-slip fault, 1 for a thrust
 */
record Rupture(Earthquake earthquake, double strikeRad, double thrustShare) {
  static final double KM_PER_DEGREE = 111.2;
  private static final double RIGIDITY_PA = 3e10;

  /** The distance within which the field levels off: about half the rupture's length. */
  double sizeKm() {
    return Math.pow(10, earthquake.magnitude() / 2 - 2);
  }

  /**
   * @param depthFactor above 1 for a deeper source, whose field is broader
   */
  Enu displacementMm(Station station, double depthFactor) {
    Station epicentre =
        Station.named(earthquake.id()).at(earthquake.latitudeDeg(), earthquake.longitudeDeg(), 0);
    GreatCircle path = GreatCircle.between(LocalFrame.at(epicentre), LocalFrame.at(station));
    double azimuth = Math.atan2(path.atFirst(0, Component.EAST), path.atFirst(0, Component.NORTH));
    double angle = azimuth - strikeRad;
    double distanceKm = path.angleDeg() * KM_PER_DEGREE;
    double depthKm = depthFactor * sizeKm();
    double slantKm = Math.hypot(distanceKm, depthKm);
    double momentNm = Math.pow(10, 1.5 * earthquake.magnitude() + 9.1);
    double scaleMm = 1e-3 * momentNm / (4 * Math.PI * RIGIDITY_PA * slantKm * slantKm);
    // A thrust draws the ground in across its strike, and pushes it out a little along it.
    double outward = mix(Math.sin(2 * angle), 0.2 - 1.2 * Math.pow(Math.sin(angle), 2));
    double leftward = mix(-0.4 * Math.cos(2 * angle), 0.2 * Math.sin(2 * angle));
    double upward = mix(0.1 * Math.sin(2 * angle), 0.6 * Math.sin(angle) * depthKm / slantKm - 0.1);
    return Vectors.of(
        c ->
            scaleMm
                * (outward * path.atSecond(0, c)
                    + leftward * path.atSecond(1, c)
                    + upward * path.atSecond(2, c)));
  }

  private double mix(double strikeSlip, double thrust) {
    return (1 - thrustShare) * strikeSlip + thrustShare * thrust;
  }
}
