package org.geocumul.model.variogram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geocumul.api.model.ModelInput;
import org.geocumul.noise.Geometry;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.noise.PairStatistics;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class VariogramPointsTest {
  private static final List<PairCorrelation> PAIRS =
      List.of(
          new PairCorrelation(10, 0.1, 49),
          new PairCorrelation(1.10, 0.9, 20),
          new PairCorrelation(1.12, 0.5, 60),
          new PairCorrelation(1.11, 0.6, 20));

  @Test
  void aClassHasTheWeightedMeanOfItsPairsAndTheRootOfTheirWeight() {
    List<PairCorrelation> points = VariogramPoints.of(PAIRS, false);
    assertEquals(2, points.size());
    assertEquals(1.114, points.get(0).angleDeg(), 1e-12);
    assertEquals(0.6, points.get(0).correlation(), 1e-12);
    assertEquals(10, points.get(0).weight(), 1e-12);
    assertEquals(7, points.get(1).weight(), 1e-12);
  }

  @Test
  void theMedianIgnoresAWildPair() {
    List<PairCorrelation> pairs = new ArrayList<>(PAIRS);
    pairs.set(1, new PairCorrelation(1.1, -0.9, 20));
    assertEquals(0.5, VariogramPoints.of(pairs, true).get(0).correlation());
  }

  /** One displacement, which keeps its angle to the great circle, has uu = vv = 1. */
  @Test
  void horizontalPairsAreTakenAlongAndAcrossTheGreatCircle() {
    ModelInput input =
        new SimulatedInput(Simulation.seeded(1).stations(2).region(Region.GLOBAL)).with(Map.of());
    Geometry geometry = Geometry.of(input);
    int[] members = Geometry.select(input, true);
    assertTrue(Math.abs(geometry.alignment(members[0], members[3])) > 0.3, "The axes must turn");
    double[][] values = new double[4][40];
    for (int t = 0; t < 40; t++) {
      for (int i = 0; i < 4; i++) {
        values[i][t] = geometry.alignment(members[i], members[t % 2]);
      }
    }
    List<PairCorrelation> pairs =
        VariogramPoints.stationPairs(geometry, members, PairStatistics.of(values));
    assertEquals(1, pairs.size());
    assertEquals(1, pairs.get(0).correlation(), 1e-12);
    assertEquals(80, pairs.get(0).weight(), 1e-9);
  }
}
