package org.geocumul.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Station;
import org.geocumul.api.model.Correlation;
import org.geocumul.noise.fit.Bench;
import org.geocumul.noise.fit.TestSeries;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CorrelationsTest {
  private static Bench network(double[]... places) {
    List<TestSeries> series = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      for (Component component : Component.values()) {
        series.add(
            TestSeries.empty(Station.named("S" + i).at(places[i][0], places[i][1], 0), component));
      }
    }
    return new Bench(series, new double[0]);
  }

  @Test
  void theHorizontalBlockTurnsWithTheGreatCircle() {
    Bench bench = network(new double[] {47.0671, 15.4935}, new double[] {60.2175, 24.3953});
    Correlation matrix = Correlations.ofAngle(bench.input, angle -> 0.5, angle -> angle / 100);
    assertArrayEquals(
        new double[] {0.992068, -0.125703, 0.125703, 0.992068},
        new double[] {
          2 * matrix.get(0, 3), 2 * matrix.get(0, 4), 2 * matrix.get(1, 3), 2 * matrix.get(1, 4)
        },
        1e-6);
    double cosine =
        Math.sin(Math.toRadians(47.0671)) * Math.sin(Math.toRadians(60.2175))
            + Math.cos(Math.toRadians(47.0671))
                * Math.cos(Math.toRadians(60.2175))
                * Math.cos(Math.toRadians(24.3953 - 15.4935));
    assertEquals(Math.toDegrees(Math.acos(cosine)) / 100, matrix.get(2, 5), 1e-12);
    assertArrayEquals(
        new double[3], new double[] {matrix.get(0, 1), matrix.get(0, 2), matrix.get(0, 5)});
    assertEquals(List.of(), bench.warnings);
  }

  @Test
  void anIndefiniteKernelIsRepairedAndReported() {
    Random random = new Random(1);
    double[][] places = new double[40][];
    Arrays.setAll(
        places,
        i ->
            new double[] {
              Math.toDegrees(Math.asin(random.nextDouble(-1, 1))), random.nextDouble(-180, 180)
            });
    Bench bench = network(places);
    Correlation matrix =
        Correlations.ofAngle(
            bench.input,
            angle -> Kernel.GAUSSIAN.at(angle / 150),
            angle -> Kernel.EXPONENTIAL.at(angle / 20));
    RealMatrix dense = MatrixUtils.createRealMatrix(120, 120);
    for (int i = 0; i < 120; i++) {
      assertEquals(1, matrix.get(i, i));
      for (int j = 0; j < 120; j++) {
        dense.setEntry(i, j, matrix.get(i, j));
      }
    }
    assertTrue(
        Arrays.stream(new EigenDecompositionSymmetric(dense).getEigenvalues()).min().orElseThrow()
            > 0.005);
    assertTrue(bench.warned("", "horizontal correlation matrix was indefinite"));
    assertEquals(1, bench.warnings.size());
  }

  @Test
  void aQuietCombinationIsRaisedTowardTheReference() {
    Bench bench = network(new double[] {0, 0}, new double[] {0, 1});
    Function<Double, Correlations.Entry> vertical = value -> (i, j) -> i == 5 && j == 2 ? value : 0;
    assertEquals(
        0.7,
        Correlations.atLeast(bench.input, vertical.apply(0.7), 0.5, vertical.apply(0.6)).get(2, 5));
    // The eigenvalues 1 ± r are 2.1 and −0.1; the second becomes half of the reference's 0.4.
    assertEquals(
        (2.1 - 0.2) / (2.1 + 0.2),
        Correlations.atLeast(bench.input, vertical.apply(1.1), 0.5, vertical.apply(0.6)).get(2, 5),
        1e-12);
    assertEquals(List.of(), bench.warnings);
  }

  @Test
  void oneStationNeedsNoCoordinatesButTwoDo() {
    double[] nowhere = {Double.NaN, Double.NaN};
    assertSame(
        Correlation.IDENTITY, Correlations.ofAngle(network(nowhere).input, angle -> 1, angle -> 1));
    assertTrue(
        assertThrows(InputException.class, () -> Geometry.of(network(nowhere, nowhere).input))
            .getMessage()
            .contains("--stations"));
  }

  @Test
  void pairsAreComparedOverTheirOverlapAlone() {
    double gap = Double.NaN;
    PairStatistics pairs =
        PairStatistics.of(new double[][] {{3, 4, 100, gap}, {2, 0, gap, gap}, {gap, gap, gap, 1}});
    assertEquals(2, pairs.overlap(0, 1));
    assertEquals(3, pairs.covariance(1, 0), 1e-15);
    assertEquals(0.6, pairs.correlation(0, 1), 1e-15);
    assertEquals(0, pairs.correlation(0, 2));
    assertEquals(0, pairs.covariance(1, 2));
  }
}
