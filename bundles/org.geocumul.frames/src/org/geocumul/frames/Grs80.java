package org.geocumul.frames;

import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Geodetic coordinates on the ITRF's ellipsoid. */
public final class Grs80 {
  // Nothing is transformed between frames, so the root frame serves and no orekit-data is needed.
  private static final OneAxisEllipsoid ELLIPSOID =
      new OneAxisEllipsoid(
          Constants.GRS80_EARTH_EQUATORIAL_RADIUS,
          Constants.GRS80_EARTH_FLATTENING,
          Frame.getRoot());

  private Grs80() {}

  /** An unknown height counts as zero. */
  public static Ecef position(Station station) {
    double height = Double.isNaN(station.heightMetres()) ? 0 : station.heightMetres();
    Vector3D position =
        ELLIPSOID.transform(
            new GeodeticPoint(
                Math.toRadians(station.latitudeDeg()),
                Math.toRadians(station.longitudeDeg()),
                height));
    return new Ecef(position.getX(), position.getY(), position.getZ());
  }

  /** The station, with the geodetic coordinates of a position. */
  public static Station locate(Station station, Ecef position) {
    GeodeticPoint point =
        ELLIPSOID.transform(vector(position), Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH);
    return station.at(
        Math.toDegrees(point.getLatitude()),
        Math.toDegrees(point.getLongitude()),
        point.getAltitude());
  }

  public static double distanceMetres(Ecef first, Ecef second) {
    return vector(first).distance(vector(second));
  }

  static Vector3D vector(Ecef position) {
    return new Vector3D(position.xMetres(), position.yMetres(), position.zMetres());
  }
}
