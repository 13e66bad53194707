package org.geocumul.sinex;

import java.util.Arrays;
import java.util.Objects;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.LocalFrame;

/**
 * Three consecutive parameters of the file: a position or a velocity.
 *
 * @param position gives the station, the solution number and the epochs
 * @param segment that of the position or velocity in the solution
 * @param value along X, Y and Z, in m or m/yr
 * @param sigmaMm on the local axes, for a solution that has no covariance
 */
record EcefVector(
    Parameter.Kind kind, Position position, int segment, double[] value, Enu sigmaMm) {
  static EcefVector of(Position position) {
    double[] metres = array(Objects.requireNonNull(position.absolute()));
    return new EcefVector(
        Parameter.Kind.POSITION, position, position.segment(), metres, position.sigmaMm());
  }

  static EcefVector of(Position position, Velocity velocity) {
    double[] mmYr = LocalFrame.at(position.station()).toEcef(velocity.mmPerYear());
    double[] metresYr = Arrays.stream(mmYr).map(mm -> mm / 1000).toArray();
    return new EcefVector(
        Parameter.Kind.VELOCITY, position, velocity.segment(), metresYr, velocity.sigmaMmPerYear());
  }

  static double[] array(Ecef position) {
    return new double[] {position.xMetres(), position.yMetres(), position.zMetres()};
  }

  Parameter parameter(Component component) {
    return new Parameter(kind, position.station().id(), segment, component);
  }

  EstimateRow row(int axis, double variance) {
    boolean isPosition = kind == Parameter.Kind.POSITION;
    return new EstimateRow(
        (isPosition ? "STA" : "VEL") + "XYZ".charAt(axis),
        position.station().id(),
        position.segment(),
        position.epochMjd(),
        isPosition ? "m" : "m/y",
        value[axis],
        variance);
  }
}
