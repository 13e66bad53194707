package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;

class FallbackTest {
  private static final double NONE = Double.NaN;
  private static final List<TemporalModel> MODELS =
      List.of(
          TemporalModel.AR1,
          TemporalModel.FLICKER,
          TemporalModel.FLICKER.pooled(),
          TemporalModel.powerLaw(NONE, true));

  private final Random random = new Random(5);
  private final double[] epochs = TestSeries.epochsMjd(500, 7);

  private List<TestSeries> networkWith(TestSeries odd) {
    List<TestSeries> series = new ArrayList<>(List.of(odd));
    for (int i = 0; i < 6; i++) {
      series.add(
          TestSeries.of("S" + i, epochs, TestSeries.ar1(epochs, 3, 40, random), 1.2, random));
    }
    return series;
  }

  @Test
  void aShortSeriesThatShowsNoColourGetsSomeFromTheNetwork() {
    Bench bench =
        new Bench(networkWith(TestSeries.of("ODD", epochs, new double[30], 1.5, random)), epochs);
    SeriesNoise noise = bench.fit(TemporalModel.AR1).noise().get(0);
    assertTrue(noise.colouredMm() > 1.5, noise.toString());
    assertTrue(noise.remark().contains("no coloured noise"));
    assertTrue(bench.warned("ODD", "no coloured noise"));
  }

  @Test
  void theWhiteScaleDoesNotCollapse() {
    Bench bench =
        new Bench(
            List.of(
                TestSeries.of(
                    "ODD", epochs, TestSeries.powerLaw(500, 7, 12, 1.3, random), 0, random)),
            epochs);
    assertTrue(bench.fit(TemporalModel.FLICKER).whiteScales()[0] > 0.1);
    assertTrue(bench.warned("ODD", "no white noise"));
  }

  @Test
  void constantAndTinySeriesTakeTheNetworksAmplitudes() {
    for (TestSeries odd :
        List.of(
            TestSeries.of("ODD", epochs, new double[500], 0, random),
            TestSeries.of("ODD", epochs, new double[5], 1, random))) {
      Bench bench = new Bench(networkWith(odd), epochs);
      TemporalFit fit = bench.fit(TemporalModel.AR1);
      assertEquals(3, fit.noise().get(0).colouredMm(), 0.5);
      assertEquals(1.2, fit.noise().get(0).whiteScale(), 0.3);
      assertTrue(bench.warned("ODD", "network's median"));
      assertEquals(odd.size(), Arrays.stream(fit.innovations(0)).filter(Double::isFinite).count());
    }
  }

  @Property(tries = 60, seed = "6")
  void anySeriesGetsFinitePositiveNoise(@ForAll long seed) {
    Random draws = new Random(seed);
    double[] own =
        TestSeries.epochsMjd(4 + draws.nextInt(40), new double[] {1, 7, 30}[draws.nextInt(3)]);
    double[] noise =
        TestSeries.ar1(
            own, Math.pow(10, draws.nextInt(9) - 4), Math.pow(10, draws.nextInt(6)), draws);
    TestSeries series = TestSeries.of("A", own, noise, draws.nextInt(2), draws);
    for (TemporalModel model : MODELS) {
      TemporalFit fit = new Bench(List.of(series), own).fit(model);
      SeriesNoise row = fit.noise().get(0);
      assertTrue(
          row.whiteScale() > 0
              && row.colouredMm() > 0
              && Double.isFinite(row.whiteScale() + row.colouredMm()),
          row.toString());
      assertTrue(Arrays.stream(fit.innovations(0)).allMatch(Double::isFinite));
    }
  }

  @Test
  void poolingBringsShortSeriesNearerTheTruth() {
    List<TestSeries> series =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    TestSeries.of(
                        "S" + i,
                        epochs,
                        TestSeries.powerLaw(i < 20 ? 500 : 100, 7, 8, 1, random),
                        1.5,
                        random))
            .toList();
    ToDoubleFunction<TemporalModel> error =
        model ->
            new Bench(series, epochs)
                .fit(model).noise().stream()
                    .skip(20)
                    .mapToDouble(row -> Math.pow(Math.log(row.powerLawAmplitude() / 8), 2))
                    .sum();
    assertTrue(
        error.applyAsDouble(TemporalModel.FLICKER.pooled())
            < 0.6 * error.applyAsDouble(TemporalModel.FLICKER));
  }

  @Test
  void whatWasEstimatedCanBeGivenBack() {
    List<TestSeries> series =
        networkWith(TestSeries.of("ODD", epochs, new double[30], 1.5, random));
    for (TemporalModel model : MODELS) {
      TemporalFit first = new Bench(series, epochs).fit(model);
      Bench bench = new Bench(series, epochs, first.noise().toArray(SeriesNoise[]::new));
      assertArrayEquals(first.innovations(2), bench.fit(model).innovations(2), 1e-12);
      assertEquals(List.of(), bench.warnings);
    }
  }

  @Test
  void aSeriesMissingFromTheFileIsEstimatedWithTheFilesTau() {
    Bench bench =
        new Bench(
            networkWith(TestSeries.of("ODD", epochs, new double[30], 1, random)),
            epochs,
            new SeriesNoise("ODD", Component.UP, 7, 9, 40, NONE, NONE, NONE, NONE, ""));
    TemporalFit fit = bench.fit(TemporalModel.AR1);
    Layer layer = fit.layers(Correlation.IDENTITY).get(0);
    assertArrayEquals(
        new double[] {7, 9, 40},
        new double[] {fit.whiteScales()[0], layer.amplitudeMm(0), layer.tauDays()},
        1e-12);
    assertEquals(3, layer.amplitudeMm(1), 0.7);
    assertTrue(bench.warned("S0", "not in the noise file"));
  }

  @Test
  void aNewStationGetsTheNoiseThatItWouldHaveInTheWholeNetwork() {
    for (TestSeries odd :
        List.of(
            TestSeries.of("ODD", epochs, new double[40], 1.5, random),
            TestSeries.of("ODD", epochs, new double[5], 1, random))) {
      List<TestSeries> series = networkWith(odd);
      TemporalModel model = TemporalModel.powerLawOfNetwork(false).pooled();
      List<SeriesNoise> whole = new Bench(series, epochs).fit(model).noise();
      SeriesNoise[] others = whole.stream().skip(1).toArray(SeriesNoise[]::new);
      assertEquals(whole.get(0), new Bench(series, epochs, others).fit(model).noise().get(0));
    }
  }

  @Test
  void aFileOfTheOtherFamilyIsRefused() {
    List<TestSeries> series = List.of(TestSeries.of("A", epochs, new double[30], 1, random));
    Bench ar1 =
        new Bench(
            series,
            epochs,
            new SeriesNoise("A", Component.UP, 1, 3, 40, NONE, NONE, NONE, NONE, ""));
    Bench flicker =
        new Bench(
            series, epochs, new SeriesNoise("A", Component.UP, 1, 3, NONE, NONE, 1, 8, NONE, ""));
    Bench noWhite =
        new Bench(
            series,
            epochs,
            new SeriesNoise("A", Component.UP, 0, 3, 40, NONE, NONE, NONE, NONE, ""));
    assertTrue(
        assertThrows(InputException.class, () -> ar1.fit(TemporalModel.FLICKER))
            .getMessage()
            .contains("spectral_index"));
    assertTrue(
        assertThrows(InputException.class, () -> flicker.fit(TemporalModel.AR1))
            .getMessage()
            .contains("tau_days"));
    assertTrue(
        assertThrows(InputException.class, () -> noWhite.fit(TemporalModel.AR1))
            .getMessage()
            .contains("white_scale"));
  }
}
