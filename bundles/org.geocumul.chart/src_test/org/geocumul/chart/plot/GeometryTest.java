package org.geocumul.chart.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.chart.Box;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final Box BOX = new Box(0, 0, 10, 10);

  private static double distance(double x, double y, double[] line) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 3 < line.length; i += 2) {
      for (int step = 0; step <= 400; step++) {
        double dx = line[i] + (line[i + 2] - line[i]) * step / 400 - x;
        double dy = line[i + 1] + (line[i + 3] - line[i + 1]) * step / 400 - y;
        nearest = Math.min(nearest, dx * dx + dy * dy);
      }
    }
    return Math.sqrt(nearest);
  }

  @Test
  void aLineIsCutAtTheEdgesAndBrokenAtGaps() {
    List<double[]> pieces =
        Clipping.line(
            new double[] {-10, 0, 30, 20, 30, 30, 5, Double.NaN, 1, 1, 2, 2, 2, 1e9}, BOX);
    assertEquals(2, pieces.size());
    assertArrayEquals(new double[] {0, 5, 10, 10}, pieces.get(0), 1e-6);
    assertArrayEquals(new double[] {1, 1, 2, 2, 2, 10}, pieces.get(1), 1e-6);
  }

  @Test
  void aPolygonIsCutToItsVisiblePart() {
    assertArrayEquals(
        new double[] {5, 5, 10, 5, 10, 10, 5, 10},
        Clipping.polygon(new Box(5, 5, 99, 99).corners(), BOX),
        1e-9);
  }

  @Property(tries = 5, seed = "5")
  void aThinnedLinePassesByEveryPointSpikesToo(@ForAll long seed) {
    Random random = new Random(seed);
    double[] points = new double[1000];
    Arrays.setAll(
        points,
        i ->
            i % 2 == 0
                ? i / 20.0
                : Math.sin(i / 99.0)
                    + (random.nextInt(50) == 0 ? 9 : 0.05) * random.nextGaussian());
    double[] thinned = Thinning.line(points, 0.3);
    assertTrue(thinned.length < 300);
    for (int i = 0; i < points.length; i += 2) {
      assertTrue(distance(points[i], points[i + 1], thinned) < 0.31);
    }
  }

  @Test
  void aSlowDriftIsNotThinnedIntoSteps() {
    double[] drift = new double[2000];
    Arrays.setAll(drift, i -> i % 2 == 0 ? i / 4.0 : 5 + i / 400.0);
    double[] thinned = Thinning.dots(drift, new Box(0, 0, 500, 20), 2);
    assertTrue(thinned.length > 500 && thinned.length < 700);
    for (int i = 0; i < thinned.length; i += 2) {
      assertEquals(5 + thinned[i] / 100, thinned[i + 1], 0.27);
    }
  }

  @Property(tries = 200, seed = "2")
  void ticksLieOnTheAxisAndTheirLabelsStateTheirValues(@ForAll long seed) {
    Random random = new Random(seed);
    double length = Math.pow(10, 9 * random.nextDouble() - 4);
    double low = 3 * length * random.nextGaussian();
    List<Ticks.Tick> ticks =
        Ticks.along(
            new Scale(
                Axis.linear(""), new Interval(low, low + length), 0, 300 * random.nextDouble()),
            50);
    assertTrue(ticks.size() >= 2 && ticks.size() <= 7);
    for (Ticks.Tick tick : ticks) {
      assertEquals(tick.value(), Double.parseDouble(tick.label().replace('−', '-')), 1e-9 * length);
      assertEquals(low + length / 2, tick.value(), 0.500001 * length);
    }
  }
}
