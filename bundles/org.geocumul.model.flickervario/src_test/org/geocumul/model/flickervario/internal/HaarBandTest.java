package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class HaarBandTest {
  private static EpochBlocks weeks(int count) {
    return new EpochBlocks(
        IntStream.range(0, count).mapToDouble(week -> 58_000 + 7 * week).toArray());
  }

  private static ModelInput input(Simulation simulation) {
    return FittedNetwork.input(
        simulation.verticalOnly().build().network(), Map.of(), warning -> {});
  }

  @Property(tries = 50, seed = "1")
  void theResponseIsTheVarianceOfADifferenceOfMeans(@ForAll long seed) {
    Random random = new Random(seed);
    int width = random.nextInt(1, 40);
    double tauDays = Math.pow(10, random.nextDouble(0, 3));
    double sum = 0;
    for (int s = 0; s < 2 * width; s++) {
      for (int t = 0; t < 2 * width; t++) {
        sum += ((s < width) == (t < width) ? 1 : -1) * Math.exp(-7 * Math.abs(s - t) / tauDays);
      }
    }
    HaarBand band = HaarBand.fast(weeks(100));
    assertEquals(sum / (width * width), band.response(width, tauDays), 1e-10);
    assertEquals(2.0 / width, band.response(width, 0), 1e-15);
  }

  @Test
  void theSlowBandHasAtLeastEightBlocksOfEachWidthButTheFirst() {
    assertEquals(List.of(2, 4, 8), HaarBand.slow(weeks(127)).widths());
    assertEquals(List.of(2, 4, 8, 16), HaarBand.slow(weeks(128)).widths());
    assertEquals(List.of(2), HaarBand.slow(weeks(5)).widths());
  }

  @Test
  void whiteNoiseHasTheShareOfItsVarianceInTheFastBand() {
    Layer layer = new Layer(14, new double[] {3}, Correlation.IDENTITY);
    double coloured = 9 * (1 - Math.exp(-0.5));
    OwnNoise noise = new OwnNoise(0, 4, List.of(layer));
    double fast = HaarBand.fast(weeks(500)).whiteShare(noise);
    assertEquals(4 / (4 + coloured), fast, 1e-12);
    assertTrue(HaarBand.slow(weeks(500)).whiteShare(noise) < fast);
  }

  @Test
  void fastCoefficientsOfSimulatedNoiseHaveUnitVariance() {
    ModelInput input = input(Simulation.seeded(1).stations(1).years(40));
    Layer truth = new Layer(20, new double[] {3.5}, Correlation.IDENTITY);
    double[] values =
        HaarBand.fast(new EpochBlocks(input.epochsMjd()))
            .coefficients(input.series().get(0), new OwnNoise(0, 9, List.of(truth)));
    assertEquals(1, Arrays.stream(values).map(x -> x * x).average().orElseThrow(), 0.1);
  }

  @Test
  void aBlockNeedsMoreThanHalfOfItsValuesAndAGapCountsOnce() {
    StationSeries whole =
        Simulation.seeded(2).stations(1).verticalOnly().build().network().series().get(0);
    StationSeries gappy = whole.keeping(row -> (row != 1 && row < 6) || row >= 100);
    ModelInput input = FittedNetwork.input(Network.of(List.of(gappy)), Map.of(), warning -> {});
    ResidualSeries series = input.series().get(0);
    double[] means = new EpochBlocks(input.epochsMjd()).blockMeans(series, 4);
    double[] expected = {
      IntStream.range(0, 3).mapToDouble(series::residualMm).sum() / 3,
      Double.NaN,
      Double.NaN,
      IntStream.range(5, 9).mapToDouble(series::residualMm).sum() / 4
    };
    assertArrayEquals(expected, Arrays.copyOf(means, 4), 1e-12);
  }
}
