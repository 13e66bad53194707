package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.result.Velocity;
import org.geocumul.chart.Box;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.Xy;
import org.junit.jupiter.api.Test;

class MapTest {
  private static final Colour ELLIPSE = new Colour(0x555555);
  private static final Station BERN = Samples.station("BERN", 47, 7);
  private static final Station OSLO = Samples.station("OSLO", 60, 11);

  /** From the station to the tip, x to the right and y upwards. */
  private static double[] arrow(Recording map, String station) {
    Xy tail = map.of(station, "dots").points();
    Xy head = map.of(station, "fill").points();
    return new double[] {head.x(0) - tail.x(0), tail.y(0) - head.y(0)};
  }

  /** As a reader measures it on the scale arrow. */
  private static double pixelsPerMmYr(Recording map) {
    String text =
        map.texts().stream()
            .filter(label -> label.matches("[\\d.]+ mm/yr"))
            .findFirst()
            .orElseThrow();
    double[] xs =
        map.shapes.stream()
            .filter(shape -> !shape.clipped() && shape.colour().equals(Colour.BLUE))
            .mapToDouble(shape -> shape.points().x(0))
            .toArray();
    return (xs[1] - xs[0]) / Double.parseDouble(text.split(" ")[0]);
  }

  @Test
  void arrowsHaveTheDirectionAndLengthThatTheScaleStates() {
    Recording map =
        new Recording(
            Samples.maps(Samples.velocity(BERN, 20, 15, 0), Samples.velocity(OSLO, -6, -8, 0))
                .get(0));
    double scale = pixelsPerMmYr(map);
    assertArrayEquals(new double[] {20 * scale, 15 * scale}, arrow(map, "BERN"), 1e-6);
    assertArrayEquals(new double[] {-6 * scale, -8 * scale}, arrow(map, "OSLO"), 1e-6);
  }

  @Test
  void stationsLieWhereTheGraticuleSays() {
    Recording map =
        new Recording(
            Samples.maps(
                    Samples.velocity(Samples.station("A", -10, -70), 1, 1, 0),
                    Samples.velocity(Samples.station("B", -40, -50), 1, 1, 0))
                .get(0));
    assertEquals(map.label("70°W").x(), map.of("A", "dots").points().x(0), 1e-6);
    assertEquals(map.label("10°S").y(), map.of("A", "dots").points().y(0), 1e-6);
    assertEquals(map.label("40°S").y(), map.of("B", "dots").points().y(0), 1e-6);
  }

  @Test
  void anEllipseHasTheCovariancesAxesAtNinetyFivePercent() {
    // The covariance [[4, 2.4], [2.4, 4]] has eigenvalues 6.4 (north-east) and 1.6; χ² is 5.991.
    Velocity velocity = new Velocity(BERN, 1, 0, 1, new Enu(5, 0, 0), new Enu(2, 2, 1), 0.6);
    Recording map = new Recording(Samples.maps(velocity).get(0));
    Xy ellipse = map.data("line", ELLIPSE).get(0).points();
    Xy tip = map.of("BERN", "fill").points();
    double scale = pixelsPerMmYr(map);
    for (int i = 0; i < ellipse.size(); i++) {
      double east = (ellipse.x(i) - tip.x(0)) / scale;
      double north = (tip.y(0) - ellipse.y(i)) / scale;
      assertEquals(
          5.991, Math.pow(east + north, 2) / 2 / 6.4 + Math.pow(east - north, 2) / 2 / 1.6, 1e-3);
    }
    assertTrue(ellipse.size() > 12);
  }

  @Test
  void enlargedEllipsesSaySoAndByHowMuch() {
    Chart chart =
        Samples.maps(new Velocity(BERN, 1, 0, 1, new Enu(20, 15, 0), new Enu(0.1, 0.05, 1), 0))
            .get(0);
    Recording map = new Recording(chart);
    Recording.Shape ellipse = map.data("line", ELLIPSE).get(0);
    assertTrue(chart.heading().caption().contains("enlarged 10 times"), chart.heading().caption());
    assertTrue(map.texts().stream().anyMatch(text -> text.endsWith("(enlarged ×10)")));
    assertEquals(
        2 * 2.448 * 0.1 * 10,
        (ellipse.xs().getMax() - ellipse.xs().getMin()) / pixelsPerMmYr(map),
        0.1);
  }

  /** Ten stations of 5 ± 0.05 mm/yr, and ODD, which is painted first, at the eastern edge. */
  private static Recording amongSlowStations(Enu mmPerYear, Enu sigma) {
    Velocity[] velocities = new Velocity[11];
    for (int i = 0; i < 10; i++) {
      Station station = Samples.station("S" + i, 45 + i % 3, i);
      velocities[i] = new Velocity(station, 1, 0, 1, new Enu(3, 4, 0), new Enu(.05, .05, 1), 0);
    }
    velocities[10] = new Velocity(Samples.station("ODD", 46, 10), 1, 0, 1, mmPerYear, sigma, 0);
    return new Recording(Samples.maps(velocities).get(0));
  }

  @Test
  void anArrowThatWouldLeaveTheMapKeepsItsHeadAndStatesItsSpeed() {
    Recording map = amongSlowStations(new Enu(240, -70, 0), new Enu(0.05, 0.05, 1));
    Box area = map.drawing.areas().get(0);
    Xy head = map.data("fill", Colour.BLUE).get(0).points();
    Xy tail = map.of("ODD", "dots").points();
    assertEquals(area.right() - 4, head.x(0), 1e-6);
    assertEquals(70.0 / 240, (head.y(0) - tail.y(0)) / (head.x(0) - tail.x(0)), 1e-9);
    assertTrue(area.contains(map.label("250 mm/yr").box()));
    assertEquals(2, map.texts().stream().filter(text -> text.matches("\\d+ mm/yr")).count());
  }

  @Test
  void anEllipseThatWouldSurroundTheMapIsShrunkAndSaysSo() {
    Recording map = amongSlowStations(new Enu(-3, 4, 0), new Enu(10, 5, 1));
    Recording.Shape largest = map.data("line", ELLIPSE).get(0);
    assertEquals(128, map.of("ODD", "fill").points().x(0) - largest.xs().getMin(), 0.5);
    assertTrue(map.texts().contains("Ellipse larger than drawn"));
    assertFalse(
        amongSlowStations(new Enu(-3, 4, 0), new Enu(0.2, 0.2, 1))
            .texts()
            .contains("Ellipse larger than drawn"));
  }

  @Test
  void aNetworkAcrossTheDateLineStaysTogether() {
    Recording map =
        new Recording(
            Samples.maps(
                    Samples.velocity(Samples.station("FIJI", -18, 178), 1, 1, 0),
                    Samples.velocity(Samples.station("TONG", -21, -175), 1, 1, 0))
                .get(0));
    double fiji = map.of("FIJI", "dots").points().x(0);
    double tonga = map.of("TONG", "dots").points().x(0);
    assertTrue(fiji < tonga);
    assertEquals(fiji + (tonga - fiji) * 2 / 7, map.label("180°").x(), 1e-6);
  }

  @Property(tries = 12, seed = "7")
  void northPointsAlongTheMeridianAtEitherPole(
      @ForAll @DoubleRange(min = -180, max = 180) double longitude, @ForAll boolean arctic) {
    int side = arctic ? 1 : -1;
    Recording map =
        new Recording(
            Samples.maps(
                    Samples.velocity(Samples.station("POLE", 90 * side, 0), 1, 1, 0),
                    Samples.velocity(Samples.station("N", 70 * side, longitude), 0, 10, 0),
                    Samples.velocity(Samples.station("E", 70 * side, longitude), 10, 0, 0))
                .get(0));
    Xy pole = map.of("POLE", "dots").points();
    Xy here = map.of("N", "dots").points();
    double north = Math.atan2(side * (here.y(0) - pole.y(0)), side * (pole.x(0) - here.x(0)));
    for (Recording.Label label : map.labels) {
      assertEquals(
          1,
          map.labels.stream().filter(other -> other.box().overlaps(label.box())).count(),
          label::text);
    }
    double length = 10 * pixelsPerMmYr(map);
    assertArrayEquals(
        new double[] {length * Math.cos(north), length * Math.sin(north)}, arrow(map, "N"), 1e-6);
    assertArrayEquals(
        new double[] {length * Math.sin(north), -length * Math.cos(north)}, arrow(map, "E"), 1e-6);
  }

  @Property(tries = 25, seed = "3")
  void everyStationIsInSightAndCanBePicked(@ForAll long seed) {
    Random random = new Random(seed);
    double spread = Math.pow(10, -3 + 5.6 * random.nextDouble());
    double latitude = 180 * random.nextDouble() - 90;
    double longitude = 360 * random.nextDouble();
    Velocity[] velocities =
        IntStream.rangeClosed(0, random.nextInt(6))
            .mapToObj(
                i ->
                    Samples.station(
                        "S" + i,
                        Math.max(-89.9, Math.min(89.9, latitude + spread * random.nextGaussian())),
                        longitude + spread * random.nextGaussian()))
            .map(station -> Samples.velocity(station, 3, 4, 1))
            .toArray(Velocity[]::new);
    Recording map = new Recording(Samples.maps(velocities).get(0));
    assertEquals(velocities.length, map.drawing.hits().size());
    for (Velocity velocity : velocities) {
      Xy dot = map.of(velocity.station().id(), "dots").points();
      assertEquals(
          dot.x(0), map.drawing.stationAt(dot.x(0), dot.y(0)).orElseThrow().box().left(), 1e-9);
    }
  }

  @Test
  void aVerticalNetworkGetsOneMapWithWarmUpliftAndColdSubsidence() {
    List<Chart> maps =
        Samples.maps(
            Samples.velocity(BERN, Double.NaN, Double.NaN, -5),
            Samples.velocity(OSLO, Double.NaN, Double.NaN, 5));
    assertEquals(List.of("map-vertical"), maps.stream().map(one -> one.heading().id()).toList());
    Recording map = new Recording(maps.get(0));
    assertEquals(Colour.VERMILION, map.of("OSLO", "dots").colour());
    assertEquals(Colour.BLUE, map.of("BERN", "dots").colour());
    assertTrue(map.texts().containsAll(List.of("BERN −5.0", "OSLO +5.0", "≥ 5")));
  }

  @Test
  void stationsWithoutCoordinatesAreCounted() {
    Velocity nowhere = Samples.velocity(Station.named("LOST"), 1, 1, 1);
    assertEquals(List.of(), Samples.maps(nowhere));
    assertTrue(
        Samples.maps(nowhere, Samples.velocity(BERN, 1, 1, 1))
            .get(0)
            .heading()
            .caption()
            .contains("coordinates: 1 station."));
  }

  @Test
  void zoomingHoldsThePointUnderThePointerAndPanningFollowsIt() {
    Chart chart =
        Samples.maps(Samples.velocity(BERN, 20, 15, 0), Samples.velocity(OSLO, 1, 1, 0)).get(0);
    Recording whole = new Recording(chart);
    Xy before = whole.of("BERN", "dots").points();
    Recording near =
        new Recording(
            chart, View.PLAIN.withZoom(whole.drawing.zoomed(before.x(0), before.y(0), 8)));
    assertEquals(List.of("BERN"), near.drawing.hits().stream().map(Drawing.Hit::station).toList());
    Xy after =
        new Recording(chart, View.PLAIN.withZoom(near.drawing.panned(30, -20)))
            .of("BERN", "dots")
            .points();
    assertEquals(before.x(0) + 30, after.x(0), 1e-6);
    assertEquals(before.y(0) - 20, after.y(0), 1e-6);
    Recording selected = new Recording(chart, View.PLAIN.withSelected(Set.of("BERN")));
    assertEquals(before.x(0), selected.data("dots", Colour.YELLOW).get(0).points().x(0), 1e-9);
  }
}
