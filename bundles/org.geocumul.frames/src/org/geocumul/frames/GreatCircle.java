package org.geocumul.frames;

import org.geocumul.api.Component;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The uvh axes of a pair of stations: u along the great circle from the first to the second, v
 * across it, h up. East and north turn from station to station; u and v do not.
 */
public final class GreatCircle {
  /** Below this sine (6 mm on the ground), rounding decides the direction of the cross product. */
  private static final double DEGENERATE_SINE = 1e-9;

  private final double angleDeg;
  private final boolean antipodal;
  private final double[][] fromAxes;
  private final double[][] toAxes;

  private GreatCircle(LocalFrame from, LocalFrame to) {
    Vector3D normal = from.axis(Component.UP).crossProduct(to.axis(Component.UP));
    double cosine = from.axis(Component.UP).dotProduct(to.axis(Component.UP));
    boolean degenerate = normal.getNorm() < DEGENERATE_SINE;
    angleDeg = Math.toDegrees(Math.atan2(normal.getNorm(), cosine));
    antipodal = degenerate && cosine < 0;
    Vector3D across = degenerate ? from.axis(Component.NORTH) : normal.normalize();
    fromAxes = axes(from, across);
    toAxes = axes(to, across);
  }

  /** Coincident and antipodal stations have no one great circle: u is then the first one's east. */
  public static GreatCircle between(LocalFrame from, LocalFrame to) {
    return new GreatCircle(from, to);
  }

  /** ψ, the angle between the two ellipsoid normals. */
  public double angleDeg() {
    return angleDeg;
  }

  /** The share of a local component in u, v or h (0, 1 or 2) at the first station. */
  public double atFirst(int uvh, Component component) {
    return fromAxes[uvh][component.ordinal()];
  }

  /** The share of a local component in u, v or h (0, 1 or 2) at the second station. */
  public double atSecond(int uvh, Component component) {
    return toAxes[uvh][component.ordinal()];
  }

  /**
   * The correlation of two local components when u, v and h each have correlation 1: u₁u₂′ + vv′ +
   * h₁h₂′. Between antipodes the horizontal block is its mean over all great circles, which is
   * zero.
   */
  public double alignment(Component first, Component second) {
    if (!first.isHorizontal() || !second.isHorizontal()) {
      return first == second ? 1 : 0;
    }
    return antipodal
        ? 0
        : atFirst(0, first) * atSecond(0, second) + atFirst(1, first) * atSecond(1, second);
  }

  private static double[][] axes(LocalFrame frame, Vector3D across) {
    double east = across.dotProduct(frame.axis(Component.EAST));
    double north = across.dotProduct(frame.axis(Component.NORTH));
    double length = Math.hypot(east, north);
    // u = v × h
    return new double[][] {
      {north / length, -east / length, 0}, {east / length, north / length, 0}, {0, 0, 1}
    };
  }
}
