package org.geocumul.simulation;

import org.geocumul.api.Station;
import org.hipparchus.random.RandomGenerator;

/** A box of latitudes and longitudes, over whose area stations are spread evenly. */
public record Region(double southDeg, double northDeg, double westDeg, double eastDeg) {
  /** About the size of Europe. */
  public static final Region REGIONAL = new Region(38, 60, -5, 25);

  public static final Region GLOBAL = new Region(-90, 90, -180, 180);

  Station place(Station station, RandomGenerator random) {
    double south = Math.sin(Math.toRadians(southDeg));
    double north = Math.sin(Math.toRadians(northDeg));
    return station.at(
        Math.toDegrees(Math.asin(south + (north - south) * random.nextDouble())),
        westDeg + (eastDeg - westDeg) * random.nextDouble(),
        1000 * random.nextDouble());
  }
}
