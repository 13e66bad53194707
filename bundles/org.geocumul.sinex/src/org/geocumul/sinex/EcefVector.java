package org.geocumul.sinex;

import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.result.Parameter;

/**
 * Three consecutive parameters of the file: a position or a velocity.
 *
 * @param segment that of the position or velocity in the solution
 * @param meanMjd that of the data behind the solution number
 * @param value along X, Y and Z, in m or m/yr
 * @param sigmaMm on the local axes, for a solution that has no covariance
 */
record EcefVector(
    Parameter.Kind kind,
    Station station,
    int segment,
    int solution,
    double mjd,
    double meanMjd,
    double[] value,
    Enu sigmaMm) {
  static double[] array(Ecef position) {
    return new double[] {position.xMetres(), position.yMetres(), position.zMetres()};
  }

  Parameter parameter(Component component) {
    return new Parameter(kind, station.id(), segment, component);
  }

  EstimateRow row(int axis, double variance) {
    boolean position = kind == Parameter.Kind.POSITION;
    return new EstimateRow(
        (position ? "STA" : "VEL") + "XYZ".charAt(axis),
        station.id(),
        solution,
        mjd,
        position ? "m" : "m/y",
        value[axis],
        variance);
  }
}
