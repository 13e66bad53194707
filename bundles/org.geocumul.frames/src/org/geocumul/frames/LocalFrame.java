package org.geocumul.frames;

import java.util.Arrays;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.bodies.GeodeticPoint;

/** A station's east, north and up axes. At a pole they are those of its stated longitude. */
public final class LocalFrame {
  private static final double MM_PER_METRE = 1000;
  private final Vector3D[] axes;

  /** Row c is the axis of component c in X, Y and Z. */
  private final double[][] rotation;

  private LocalFrame(Vector3D... axes) {
    this.axes = axes;
    rotation = Arrays.stream(axes).map(Vector3D::toArray).toArray(double[][]::new);
  }

  public static LocalFrame at(Station station) {
    if (!station.isLocated()) {
      throw new IllegalArgumentException(station.id() + " has no coordinates");
    }
    GeodeticPoint point =
        new GeodeticPoint(
            Math.toRadians(station.latitudeDeg()), Math.toRadians(station.longitudeDeg()), 0);
    return new LocalFrame(point.getEast(), point.getNorth(), point.getZenith());
  }

  /** The cosine between a local axis and X, Y or Z (0, 1 or 2). */
  public double cosine(Component component, int xyz) {
    return rotation[component.ordinal()][xyz];
  }

  /** Rotates a vector, in any unit. */
  public Enu toLocal(double x, double y, double z) {
    Vector3D vector = new Vector3D(x, y, z);
    return new Enu(
        axes[0].dotProduct(vector), axes[1].dotProduct(vector), axes[2].dotProduct(vector));
  }

  /** Rotates a vector, in any unit, to X, Y and Z. */
  public double[] toEcef(Enu vector) {
    return new Vector3D(vector.east(), axes[0], vector.north(), axes[1], vector.up(), axes[2])
        .toArray();
  }

  public Enu displacementMm(Ecef from, Ecef to) {
    Vector3D change = Grs80.vector(to).subtract(Grs80.vector(from)).scalarMultiply(MM_PER_METRE);
    return toLocal(change.getX(), change.getY(), change.getZ());
  }

  public Ecef displaced(Ecef from, Enu displacementMm) {
    double[] change = toEcef(displacementMm);
    return new Ecef(
        from.xMetres() + change[0] / MM_PER_METRE,
        from.yMetres() + change[1] / MM_PER_METRE,
        from.zMetres() + change[2] / MM_PER_METRE);
  }

  /** Rotates the 3 × 3 covariance between this station (rows) and another, or itself (columns). */
  public double[][] covarianceToLocal(double[][] ecef, LocalFrame columns) {
    return matrix()
        .multiply(MatrixUtils.createRealMatrix(ecef))
        .multiplyTransposed(columns.matrix())
        .getData();
  }

  /** The inverse of {@link #covarianceToLocal}. */
  public double[][] covarianceToEcef(double[][] local, LocalFrame columns) {
    return matrix()
        .transposeMultiply(MatrixUtils.createRealMatrix(local))
        .multiply(columns.matrix())
        .getData();
  }

  Vector3D axis(Component component) {
    return axes[component.ordinal()];
  }

  private RealMatrix matrix() {
    return new Array2DRowRealMatrix(rotation, false);
  }
}
