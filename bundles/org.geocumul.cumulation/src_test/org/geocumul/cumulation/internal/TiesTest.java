package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.assertRefused;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.geocumul.cumulation.internal.Rig.upSeries;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.junit.jupiter.api.Test;

class TiesTest {
  @Test
  void tiedVelocitiesAreTheWeightedMean() {
    Network site =
        Network.of(
            List.of(
                upSeries("A", IntStream.range(0, 400), day -> day / 365.25),
                upSeries("B", IntStream.range(500, 700), day -> 4 * day / 365.25)));
    List<Velocity> apart = solve(site, settings("white")).velocities();
    double first = Math.pow(apart.get(0).sigmaMmPerYear().up(), -2);
    double second = Math.pow(apart.get(1).sigmaMmPerYear().up(), -2);
    for (Settings.Builder tie :
        List.of(
            settings("white").velocityTies(List.of(List.of("a", "B"))),
            settings("white").tieWithinMetres(20))) {
      for (Velocity tied : solve(site, tie).velocities()) {
        assertEquals((first + 4 * second) / (first + second), tied.mmPerYear().up(), 1e-9);
        assertEquals(1 / Math.sqrt(first + second), tied.sigmaMmPerYear().up(), 1e-9);
      }
    }
    assertRefused(
        "Cannot tie the velocity of C",
        site,
        settings("white").velocityTies(List.of(List.of("A", "C"))));
  }

  @Test
  void aVelocityBreakBetweenTwoStationsKeepsThemApart() {
    Network site =
        Network.of(
                List.of(
                    upSeries("A", IntStream.range(0, 300), day -> day / 365.25),
                    upSeries("B", IntStream.range(600, 900), day -> 8 * day / 365.25)))
            .withDiscontinuities(List.of(Rig.velocityBreak("A", 450)));
    assertArrayEquals(
        new double[] {1, 8},
        solve(site, settings("white").tieWithinMetres(20)).velocities().stream()
            .mapToDouble(one -> one.mmPerYear().up())
            .toArray(),
        1e-8);
  }

  @Test
  void aTieNeverUndoesAVelocityBreak() {
    Network site =
        Network.of(
                List.of(
                    upSeries(
                        "A",
                        IntStream.range(0, 900),
                        day -> (day < 300 ? day - 299.5 : 8 * (day - 299.5)) / 365.25),
                    upSeries("B", IntStream.range(250, 900), day -> 8 * day / 365.25)))
            .withDiscontinuities(List.of(Rig.velocityBreak("A", 300)));
    Solution solution = solve(site, settings("white").tieWithinMetres(20));
    assertArrayEquals(
        new double[] {1, 8, 8},
        solution.velocities().stream().mapToDouble(one -> one.mmPerYear().up()).toArray(),
        1e-8);
    assertEquals(
        solution.velocities().get(1).sigmaMmPerYear().up(),
        solution.velocities().get(2).sigmaMmPerYear().up(),
        1e-9);
  }
}
