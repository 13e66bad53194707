package org.geocumul.readers.internal.series;

import org.geocumul.api.Ecef;
import org.geocumul.readers.internal.fields.Fields;

/**
 * NGL's east and north: arcs on the ellipsoid, along the parallel from a reference meridian and
 * along the meridian from the equator. At a height h they are shorter than the station's own motion
 * by h/R, and the east jumps by kilometres when the reference meridian changes.
 */
final class NglProjection {
  private static final double A = 6_378_137;
  private static final double F = 1 / 298.257_222_101;
  private static final double N = F / (2 - F);
  private static final double RECTIFYING_RADIUS =
      A / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

  /** Of sin 2kμ, in the series from the rectifying latitude μ to the geodetic one. */
  private static final double[] TERMS = {
    3 * N / 2 - 27 * N * N * N / 32,
    21 * N * N / 16 - 55 * N * N * N * N / 32,
    151 * N * N * N / 96,
    1097 * N * N * N * N / 512
  };

  private NglProjection() {}

  static Ecef position(double meridianDeg, double eastMetres, double northMetres, double upMetres) {
    double rectifying = northMetres / RECTIFYING_RADIUS;
    double latitude = rectifying;
    for (int k = 1; k <= TERMS.length; k++) {
      latitude += TERMS[k - 1] * Math.sin(2 * k * rectifying);
    }
    double sine = Math.sin(latitude);
    double parallelRadius = A * Math.cos(latitude) / Math.sqrt(1 - F * (2 - F) * sine * sine);
    double longitudeDeg = meridianDeg + Math.toDegrees(eastMetres / parallelRadius);
    return Fields.geocentric(Math.toDegrees(latitude), longitudeDeg, upMetres);
  }
}
