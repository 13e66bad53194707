package org.geocumul.api;

/**
 * A geodetic marker. Its coordinates (GRS80) are NaN while unknown.
 *
 * @param id unique in a network: the code, lengthened where two markers share it
 * @param point SINEX's point code, or empty
 * @param domes the DOMES number, or empty
 */
public record Station(
    String id,
    String code,
    String point,
    String domes,
    double latitudeDeg,
    double longitudeDeg,
    double heightMetres) {
  /** Brings the longitude into (−180°, 180°]. */
  public Station {
    longitudeDeg -= 360 * Math.ceil((longitudeDeg - 180) / 360);
  }

  public static Station named(String code) {
    return new Station(code, code, "", "", Double.NaN, Double.NaN, Double.NaN);
  }

  public Station at(double latitudeDeg, double longitudeDeg, double heightMetres) {
    return new Station(id, code, point, domes, latitudeDeg, longitudeDeg, heightMetres);
  }

  public Station withId(String id) {
    return new Station(id, code, point, domes, latitudeDeg, longitudeDeg, heightMetres);
  }

  public boolean isLocated() {
    return Double.isFinite(latitudeDeg) && Double.isFinite(longitudeDeg);
  }
}
