package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ModelInput;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.Geometry;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class CorrelationFieldTest {
  private static final int STATIONS = 20;

  private final ModelInput input =
      FittedNetwork.input(
          Simulation.seeded(1).stations(STATIONS).verticalOnly().years(2).build().network(),
          Map.of(),
          warning -> {});
  private final PairLayout layout =
      new PairLayout(Geometry.of(input), Geometry.select(input, false), false);

  private record Exact(Correlations.Entry truth, double values) implements ObservedPairs {
    @Override
    public double correlation(int i, int j) {
      return truth.between(i, j);
    }

    @Override
    public double count(int i, int j) {
      return values;
    }
  }

  private double truth(int i, int j) {
    return (i == 0 || j == 0 ? 0.4 : 1) * (0.5 * Math.exp(-layout.angleDeg(i, j) / 4) + 0.2);
  }

  @Test
  void recoversAKernelAndAStationThatSharesLess() {
    CorrelationField field =
        CorrelationField.fit(layout, new Exact(this::truth, 1e6), Progress.NONE);
    for (int i = 0; i < STATIONS; i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(truth(i, j), field.correlation(i, j), 0.01, i + " " + j);
      }
    }
  }

  @Test
  void aPairLiesWithinItsClassOfDistance() {
    for (int j = 1; j < STATIONS; j++) {
      assertEquals(
          1, PairLayout.centreDeg(layout.distanceClass(0, j)) / layout.angleDeg(0, j), 0.026);
    }
  }

  @Test
  void twoBandsGiveTheCorrelationOfWhiteNoiseAlone() {
    // White noise correlated by 0.9 and coloured noise by 0.1, in shares of 0.75 and 0.25.
    Exact fast = new Exact((i, j) -> 0.7, 900);
    Exact slow = new Exact((i, j) -> 0.3, 100);
    ObservedPairs white = new ObservedPairs.Extrapolated(fast, slow, 0.5);
    assertEquals(0.9, white.correlation(0, 1), 1e-12);
    assertEquals(200, white.count(0, 1), 1e-9);
    assertEquals(0.66, new ObservedPairs.Pooled(fast, slow).correlation(0, 1), 1e-12);
  }
}
