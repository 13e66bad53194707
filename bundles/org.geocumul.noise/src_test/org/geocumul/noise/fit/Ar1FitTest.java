package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;

class Ar1FitTest {
  private final Random random = new Random(2);

  private TestSeries series(String id, double[] epochs, double tauDays) {
    return TestSeries.of(
        id,
        epochs,
        TestSeries.withGaps(TestSeries.ar1(epochs, 3, tauDays, random), 0.1, random),
        1.2,
        random);
  }

  private static DenseReml dense(TestSeries series, double[] epochs, double tauDays) {
    return new DenseReml(series, DenseReml.kernel(epochs, List.of(tauDays), List.of(1.0)));
  }

  @Test
  void findsTheMaximumOfTheDenseLikelihood() {
    double[] epochs = TestSeries.epochsMjd(300, 7);
    for (double tau : new double[] {20, 60, 200}) {
      TestSeries series = series("A", epochs, tau);
      SeriesNoise noise = new Bench(List.of(series), epochs).fit(TemporalModel.AR1).noise().get(0);
      DenseReml.Fit best = dense(series, epochs, noise.tauDays()).best();
      assertEquals("", noise.remark());
      assertEquals(best.beta(), noise.whiteScale(), 1e-3 * best.beta());
      assertEquals(best.amplitude(), noise.colouredMm(), 1e-3 * best.amplitude());
      assertTrue(dense(series, epochs, noise.tauDays() * 1.03).best().deviance() > best.deviance());
      assertTrue(dense(series, epochs, noise.tauDays() / 1.03).best().deviance() > best.deviance());
    }
  }

  @Test
  void recoversTheTruthAndSharesTheMedianTau() {
    double[] epochs = TestSeries.epochsMjd(1000, 7);
    List<SeriesNoise> noise =
        new Bench(
                IntStream.range(0, 41).mapToObj(i -> series("S" + i, epochs, 30)).toList(), epochs)
            .fit(TemporalModel.AR1)
            .noise();
    double median = noise.stream().mapToDouble(SeriesNoise::ownTauDays).sorted().toArray()[20];
    assertEquals(30, median, 2.5);
    noise.forEach(row -> assertEquals(median, row.tauDays(), 1e-9));
    assertEquals(
        3, noise.stream().mapToDouble(SeriesNoise::colouredMm).average().orElseThrow(), 0.1);
    assertEquals(
        1.2, noise.stream().mapToDouble(SeriesNoise::whiteScale).average().orElseThrow(), 0.04);
  }

  @Test
  void theVerticalGetsItsOwnTauWhereItDiffers() {
    double[] epochs = TestSeries.epochsMjd(783, 7);
    List<TestSeries> series = new ArrayList<>();
    for (int station = 0; station < 8; station++) {
      for (Component component : Component.values()) {
        double[] noise =
            component.isHorizontal()
                ? TestSeries.ar1(epochs, 4, 80, random)
                : TestSeries.ar1(epochs, 4, 15, random);
        series.add(TestSeries.of("S" + station, epochs, noise, 1, random).along(component));
      }
    }
    Bench bench = new Bench(series, epochs);
    List<Layer> layers = bench.fit(TemporalModel.AR1).layers(Correlation.IDENTITY);
    assertEquals(15, layers.get(0).tauDays(), 3);
    assertEquals(80, layers.get(1).tauDays(), 16);
    assertEquals(0, layers.get(0).amplitudeMm(0) + layers.get(1).amplitudeMm(2));
    assertEquals("common-taus-differ", bench.warnings.get(0).code());
  }

  @Test
  void innovationsAreThoseOfTheDenseSmoother() {
    double[] epochs = TestSeries.epochsMjd(120, 7);
    TestSeries series = series("A", epochs, 40);
    TemporalFit fit =
        new Bench(
                List.of(series),
                epochs,
                new SeriesNoise(
                    "A",
                    Component.UP,
                    1.5,
                    3,
                    40,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    ""))
            .fit(TemporalModel.AR1);
    double[] weighted = dense(series, epochs, 40).at(4).weightedResiduals();
    DoubleUnaryOperator smoothed =
        mjd ->
            IntStream.range(0, series.size())
                .mapToDouble(
                    row ->
                        4
                            * Math.exp(-Math.abs(mjd - epochs[series.epochIndex(row)]) / 40)
                            * weighted[row])
                .sum();
    double decay = Math.exp(-7 / 40.0);
    double[] expected = new double[epochs.length];
    Arrays.fill(expected, Double.NaN);
    for (int epoch : series.epochs()) {
      expected[epoch] =
          (smoothed.applyAsDouble(epochs[epoch])
                  - decay * smoothed.applyAsDouble(epochs[epoch] - 7))
              / (3 * Math.sqrt(1 - decay * decay));
    }
    assertArrayEquals(expected, fit.innovations(0), 1e-9);
  }
}
