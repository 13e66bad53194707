package org.geocumul.chart.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geocumul.api.Station;

/** From degrees to a plane, x to the right and y upwards, in about degrees. */
sealed interface Projection permits Projection.Cylindrical, Projection.Polar {
  double x(double longitudeDeg, double latitudeDeg);

  double y(double longitudeDeg, double latitudeDeg);

  /** The longitude, give or take whole turns, at which a station is shown. */
  double unwrapped(double longitudeDeg);

  /** The angle from the map's x axis to the local east, anticlockwise. */
  double eastRadians(double longitudeDeg);

  String name();

  /** The projection that suits some located stations. */
  static Projection of(List<Station> stations) {
    double[] longitudes = stations.stream().mapToDouble(Station::longitudeDeg).sorted().toArray();
    // The map is cut in the widest gap between longitudes, wherever the date line falls.
    double west = longitudes[0];
    double span = longitudes[longitudes.length - 1] - west;
    for (int i = 1; i < longitudes.length; i++) {
      if (360 - (longitudes[i] - longitudes[i - 1]) < span) {
        span = 360 - (longitudes[i] - longitudes[i - 1]);
        west = longitudes[i];
      }
    }
    DoubleSummaryStatistics latitudes =
        stations.stream().mapToDouble(Station::latitudeDeg).summaryStatistics();
    double highest = Math.max(latitudes.getMax(), -latitudes.getMin());
    boolean onOneCap = latitudes.getMin() > 45 || latitudes.getMax() < -45;
    if (onOneCap && (highest > 75 || span > 120)) {
      return new Polar(west + span / 2, latitudes.getMin() > 0 ? 1 : -1);
    }
    return new Cylindrical(span > 270 ? 0 : west + span / 2, highest <= 75 && span <= 180);
  }

  /** Mercator's projection if conformal, else the plate carrée. */
  record Cylindrical(double centreDeg, boolean conformal) implements Projection {
    @Override
    public double x(double longitudeDeg, double latitudeDeg) {
      return longitudeDeg;
    }

    @Override
    public double y(double longitudeDeg, double latitudeDeg) {
      return conformal
          ? Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + latitudeDeg / 2))))
          : latitudeDeg;
    }

    double latitudeDeg(double y) {
      return conformal
          ? Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(y))))
          : Math.max(-90, Math.min(90, y));
    }

    @Override
    public double unwrapped(double longitudeDeg) {
      return centreDeg + Math.IEEEremainder(longitudeDeg - centreDeg, 360);
    }

    @Override
    public double eastRadians(double longitudeDeg) {
      return 0;
    }

    @Override
    public String name() {
      return conformal ? "Mercator projection" : "Plate carrée";
    }
  }

  /**
   * Stereographic about the north (+1) or south (−1) pole, with north up on the central meridian.
   */
  record Polar(double centreDeg, int pole) implements Projection {
    @Override
    public double x(double longitudeDeg, double latitudeDeg) {
      return radius(latitudeDeg) * Math.sin(Math.toRadians(longitudeDeg - centreDeg));
    }

    @Override
    public double y(double longitudeDeg, double latitudeDeg) {
      return -pole * radius(latitudeDeg) * Math.cos(Math.toRadians(longitudeDeg - centreDeg));
    }

    @Override
    public double unwrapped(double longitudeDeg) {
      return longitudeDeg;
    }

    @Override
    public double eastRadians(double longitudeDeg) {
      return pole * Math.toRadians(longitudeDeg - centreDeg);
    }

    @Override
    public String name() {
      return "Polar stereographic projection";
    }

    double latitudeDeg(double radius) {
      return pole * (90 - 2 * Math.toDegrees(Math.atan(Math.toRadians(radius) / 2)));
    }

    double longitudeDeg(double x, double y) {
      return centreDeg + Math.toDegrees(Math.atan2(x, -pole * y));
    }

    private double radius(double latitudeDeg) {
      return Math.toDegrees(2 * Math.tan(Math.toRadians(45 - pole * latitudeDeg / 2)));
    }
  }
}
