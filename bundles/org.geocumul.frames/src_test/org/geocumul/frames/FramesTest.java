package org.geocumul.frames;

import static org.geocumul.api.Component.EAST;
import static org.geocumul.api.Component.NORTH;
import static org.geocumul.api.Component.UP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({
    "89, 0, 89, 180, 2, -1, 0, 0, -1",
    "47.0671, 15.4935, 60.2175, 24.3953, 14.137, 0.992068, -0.125703, 0.125703, 0.992068",
    "0, 179.5, 0, -179.5, 1, 1, 0, 0, 1",
    "12, 34, 12, 394, 0, 1, 0, 0, 1",
    "90, 0, 90, 90, 0, 0, -1, 1, 0",
    "20, 30, -20, -150, 180, 0, 0, 0, 0"
  })
  void horizontalBlock(
      double lat1,
      double lon1,
      double lat2,
      double lon2,
      double angle,
      double ee,
      double en,
      double ne,
      double nn) {
    GreatCircle circle = GreatCircle.between(frame(lat1, lon1), frame(lat2, lon2));
    assertEquals(angle, circle.angleDeg(), 1e-2);
    assertArrayEquals(
        new double[] {ee, en, ne, nn},
        new double[] {
          circle.alignment(EAST, EAST),
          circle.alignment(EAST, NORTH),
          circle.alignment(NORTH, EAST),
          circle.alignment(NORTH, NORTH)
        },
        1e-6);
    assertEquals(1, circle.alignment(UP, UP));
    assertEquals(0, circle.alignment(EAST, UP));
  }

  @Test
  void uPointsToTheSecondStationAndTheBlockTransposesWithThePair() {
    assertEquals(1, GreatCircle.between(frame(0, 0), frame(0, 10)).atFirst(0, EAST), 1e-12);
    assertEquals(1, GreatCircle.between(frame(0, 0), frame(10, 0)).atSecond(0, NORTH), 1e-12);
    for (int trial = 0; trial < 200; trial++) {
      LocalFrame a = LocalFrame.at(anywhere());
      LocalFrame b = LocalFrame.at(anywhere());
      assertEquals(
          GreatCircle.between(a, b).alignment(EAST, NORTH),
          GreatCircle.between(b, a).alignment(NORTH, EAST),
          1e-12);
    }
  }

  @Test
  void geodeticCoordinatesFollowTheClosedFormAndComeBack() {
    double flattening = 1 / 298.257222101;
    double e2 = flattening * (2 - flattening);
    for (int trial = 0; trial < 200; trial++) {
      Station station =
          trial < 2 ? Station.named("P").at(trial == 0 ? 90 : -90, 0, 2800) : anywhere();
      double sine = Math.sin(Math.toRadians(station.latitudeDeg()));
      Ecef position = Grs80.position(station);
      assertEquals(
          (6378137 / Math.sqrt(1 - e2 * sine * sine) * (1 - e2) + station.heightMetres()) * sine,
          position.zMetres(),
          1e-6);
      Station back = Grs80.locate(station, position);
      assertEquals(station.latitudeDeg(), back.latitudeDeg(), 1e-10);
      assertEquals(station.heightMetres(), back.heightMetres(), 1e-6);
      assertEquals(0, Grs80.distanceMetres(position, Grs80.position(back)), 1e-6);
    }
  }

  @Test
  void vectorsAndCovariancesRotateAlike() {
    assertEquals(-1, frame(0, 90).toLocal(1, 2, 3).east(), 1e-12);
    assertEquals(3, frame(0, 90).toLocal(1, 2, 3).north(), 1e-12);
    for (int trial = 0; trial < 50; trial++) {
      LocalFrame a = LocalFrame.at(anywhere());
      LocalFrame b = LocalFrame.at(anywhere());
      double[] x = random.doubles(3).toArray();
      double[] y = random.doubles(3).toArray();
      double[][] outer = new ArrayRealVector(x).outerProduct(new ArrayRealVector(y)).getData();
      double[][] local = a.covarianceToLocal(outer, b);
      assertEquals(
          a.toLocal(x[0], x[1], x[2]).east() * b.toLocal(y[0], y[1], y[2]).up(),
          local[0][2],
          1e-12);
      assertArrayEquals(outer[1], a.covarianceToEcef(local, b)[1], 1e-12);
      assertArrayEquals(x, a.toEcef(a.toLocal(x[0], x[1], x[2])), 1e-12);
    }
  }

  @Test
  void helmertPartialsHaveTheirUnitsAndSigns() {
    Station station = Station.named("A").at(0, 0, 0);
    assertArrayEquals(
        new double[] {0, 1, 0, 0, 0, 30.922, 0}, HelmertPartials.of(station, EAST), 1e-3);
    assertArrayEquals(
        new double[] {0, 0, 1, 0, -30.922, 0, 0}, HelmertPartials.of(station, NORTH), 1e-3);
    assertArrayEquals(
        new double[] {1, 0, 0, 0, 0, 0, 6.378}, HelmertPartials.of(station, UP), 1e-3);
  }

  private Station anywhere() {
    return Station.named("A")
        .at(
            random.nextDouble(-90, 90),
            random.nextDouble(-360, 360),
            random.nextDouble(-100, 5000));
  }

  private static LocalFrame frame(double latitude, double longitude) {
    return LocalFrame.at(Station.named("A").at(latitude, longitude, 0));
  }
}
