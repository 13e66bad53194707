package org.geocumul.frames;

import org.geocumul.api.Component;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How a station moves under X′ = X + T + d X + R × X. The order is Tx, Ty, Tz (mm), Rx, Ry, Rz
 * (mas), d (ppb).
 */
public final class HelmertPartials {
  public static final int COUNT = 7;
  private static final double MM_PER_METRE_MAS = 1000 * Math.toRadians(1 / 3.6e6);
  private static final double MM_PER_METRE_PPB = 1e-6;

  private HelmertPartials() {}

  /** How many of the parameters, from the first, a choice estimates. */
  public static int count(Settings.Helmert choice) {
    return switch (choice) {
      case NONE -> 0;
      case T -> 3;
      case TR -> 6;
      case TRS -> COUNT;
    };
  }

  /** The displacement along one local axis, in mm, for a unit of each parameter. */
  public static double[] of(Station station, Component component) {
    Vector3D position = Grs80.vector(Grs80.position(station));
    Vector3D axis = LocalFrame.at(station).axis(component);
    // (R × X) · e = R · (X × e)
    Vector3D lever = position.crossProduct(axis).scalarMultiply(MM_PER_METRE_MAS);
    return new double[] {
      axis.getX(),
      axis.getY(),
      axis.getZ(),
      lever.getX(),
      lever.getY(),
      lever.getZ(),
      position.dotProduct(axis) * MM_PER_METRE_PPB
    };
  }
}
