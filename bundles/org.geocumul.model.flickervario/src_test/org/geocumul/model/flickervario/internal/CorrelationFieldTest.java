package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Notice;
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

  private final List<Notice> warnings = new ArrayList<>();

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
        CorrelationField.fit(layout, new Exact(this::truth, 1e6), warnings::add, Progress.NONE);
    for (int i = 0; i < STATIONS; i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(truth(i, j), field.correlation(i, j), 0.01, i + " " + j);
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void settlesOnNoisyPairsWhateverTheLoadings(@ForAll long seed) {
    Random random = new Random(seed);
    double[] loadings = random.doubles(STATIONS).toArray();
    double[] noise = random.doubles(STATIONS * STATIONS, -1, 1).toArray();
    double rangeDeg = Math.pow(10, random.nextDouble(0, 3));
    double values = Math.pow(10, random.nextDouble(1, 4));
    Correlations.Entry seen =
        (i, j) ->
            loadings[i] * loadings[j] * Math.exp(-layout.angleDeg(i, j) / rangeDeg)
                + noise[STATIONS * Math.max(i, j) + Math.min(i, j)] / Math.sqrt(values);

    CorrelationField.fit(layout, new Exact(seen, values), warnings::add, Progress.NONE);

    assertEquals(List.of(), warnings);
  }

  @Test
  void aFitThatDoesNotSettleIsNamed() {
    Random random = new Random(1);
    Exact neverTheSame = new Exact((i, j) -> random.nextDouble(), 1000);

    CorrelationField.fit(layout, neverTheSame, warnings::add, Progress.NONE);

    assertEquals(
        List.of("correlation-not-converged"), warnings.stream().map(Notice::code).toList());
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
