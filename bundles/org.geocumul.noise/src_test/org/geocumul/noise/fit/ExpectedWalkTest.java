package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flicker noise with an expected walk, on simulated series that share nothing. */
class ExpectedWalkTest {
  private static final TemporalModel MODEL = TemporalModel.FLICKER_AND_WALK.pooled().withWeather();
  private static final double[] WEEKS = TestSeries.epochsMjd(520, 7);

  private final Random random = new Random(15);

  /** Flicker noise of 4 mm/yr^¼; the first stations walk. */
  private List<TestSeries> network(
      double[] epochs, int walkers, double walk, double weatherMm, double tauDays) {
    double step = epochs[1] - epochs[0];
    return IntStream.range(0, 12)
        .mapToObj(
            i -> {
              double[] noise = TestSeries.powerLaw(epochs.length, step, 4, 1, random);
              double[] slow =
                  TestSeries.powerLaw(epochs.length, step, i < walkers ? walk : 0, 2, random);
              double[] fast = TestSeries.ar1(epochs, weatherMm, tauDays, random);
              Arrays.setAll(noise, t -> noise[t] + slow[t] + fast[t]);
              return TestSeries.of("S" + i, epochs, noise, 0.5, random);
            })
        .toList();
  }

  private static double mean(List<SeriesNoise> noise, ToDoubleFunction<SeriesNoise> value) {
    return noise.stream().mapToDouble(value).average().orElseThrow();
  }

  @Test
  void pureFlickerNoiseGetsASmallWalkAndNoCaution() {
    List<TestSeries> series = network(WEEKS, 0, 0, 0, 1);
    Bench bench = new Bench(series, WEEKS);
    TemporalFit fit = bench.fit(MODEL);
    assertTrue(fit.noise().stream().allMatch(row -> row.randomWalkAmplitude() > 0));
    assertEquals(4, mean(fit.noise(), SeriesNoise::powerLawAmplitude), 0.3);
    assertTrue(bench.warnings.stream().noneMatch(notice -> notice.code().equals("station-walks")));
    double flicker =
        PowerLawFitTest.asSolved(series.get(0), WEEKS, bench.fit(TemporalModel.FLICKER.pooled()))
            .velocitySigma();
    double widening = PowerLawFitTest.asSolved(series.get(0), WEEKS, fit).velocitySigma() / flicker;
    assertTrue(widening > 1 && widening < 1.3, "" + widening);
  }

  @Test
  void stationsThatWalkAreNamedAndKeepTheWalkToThemselves() {
    Bench bench = new Bench(network(WEEKS, 2, 8, 0, 1), WEEKS);
    TemporalFit fit = bench.fit(MODEL);
    assertEquals(
        List.of("S0", "S1"),
        bench.warnings.stream()
            .filter(notice -> notice.code().equals("station-walks"))
            .map(Notice::station)
            .toList());
    assertEquals(8, mean(fit.noise().subList(0, 2), SeriesNoise::randomWalkAmplitude), 2);
    assertTrue(mean(fit.noise().subList(2, 12), SeriesNoise::randomWalkAmplitude) < 1);
    double[][] ones = new double[12][12];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    List<Layer> layers = fit.layers(Correlation.of(ones));
    Correlation slowest = layers.get(layers.size() - 1).correlation();
    assertTrue(slowest.get(0, 1) < 0.1, "" + slowest.get(0, 1));
    assertTrue(slowest.get(2, 3) > 0.5, "" + slowest.get(2, 3));
  }

  @Test
  void aWalkThatAllHaveIsRecovered() {
    List<SeriesNoise> noise = new Bench(network(WEEKS, 12, 5, 0, 1), WEEKS).fit(MODEL).noise();
    assertTrue(noise.stream().noneMatch(row -> row.remark().contains("bound")));
    assertEquals(5, mean(noise, SeriesNoise::randomWalkAmplitude), 1);
    assertEquals(4, mean(noise, SeriesNoise::powerLawAmplitude), 0.7);
  }

  private static void addHugeStep(TestSeries series) {
    for (int row = series.size() / 3; row < series.size(); row++) {
      series.valuesMm()[row] += 3000;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 400, 7, no power law beside it",
    "1, 1400, 1, no power law beside it",
    "5, 400, 7, earthquake"
  })
  void aWalkOnItsBoundIsNamed(int stepped, int count, int stepDays, String words) {
    double[] epochs = TestSeries.epochsMjd(count, stepDays);
    List<TestSeries> series = network(epochs, 0, 0, 0, 1).subList(0, 5);
    series.subList(0, stepped).forEach(ExpectedWalkTest::addHugeStep);
    Bench bench = new Bench(series, epochs);
    bench.fit(MODEL);
    for (int i = 0; i < series.size(); i++) {
      assertEquals(i < stepped, bench.warned("S" + i, "bound"), bench.warnings.toString());
      assertEquals(i < stepped, bench.warned("S" + i, words));
    }
  }

  @Test
  void aSeriesTooShortToShowColourWalksAsItsPeersDo() {
    List<TestSeries> series = new ArrayList<>(network(WEEKS, 0, 0, 0, 1));
    for (int i = 0; i < 30; i++) {
      double[] noise = TestSeries.powerLaw(WEEKS.length, 7, 4, 1, random);
      Arrays.fill(noise, 0, WEEKS.length - 40, Double.NaN);
      series.add(TestSeries.of("T" + i, WEEKS, noise, 1, random));
    }
    List<SeriesNoise> noise = new Bench(series, WEEKS).fit(MODEL).noise();
    List<SeriesNoise> blind =
        noise.stream().filter(row -> row.remark().contains("no coloured noise")).toList();
    assertTrue(blind.size() >= 10, "" + blind.size());
    double peers = mean(noise.subList(0, 12), SeriesNoise::randomWalkAmplitude);
    blind.forEach(row -> assertTrue(row.randomWalkAmplitude() < 3 * peers, row + " " + peers));
  }

  @Test
  void weeklyWeatherIsNotTakenForFlickerNoiseAndCostsNoLayer() {
    Bench bench = new Bench(network(WEEKS, 0, 0, 3, 6), WEEKS);
    TemporalFit fit = bench.fit(MODEL);
    assertEquals(3, mean(fit.noise(), SeriesNoise::weatherMm), 0.4);
    assertEquals(4, mean(fit.noise(), SeriesNoise::powerLawAmplitude), 0.8);
    TemporalFit without = bench.fit(TemporalModel.FLICKER_AND_WALK.pooled());
    assertTrue(mean(without.noise(), SeriesNoise::powerLawAmplitude) > 6.5);
    assertEquals(
        without.layers(Correlation.IDENTITY).size(), fit.layers(Correlation.IDENTITY).size());
  }

  @Test
  void dailyValuesShowTheirWeatherAndTheSameWalk() {
    double[] days = TestSeries.epochsMjd(1800, 1);
    List<SeriesNoise> noise = new Bench(network(days, 2, 12, 3, 3), days).fit(MODEL).noise();
    assertEquals(3, mean(noise, SeriesNoise::weatherMm), 0.3);
    assertEquals(12, mean(noise.subList(0, 2), SeriesNoise::randomWalkAmplitude), 4);
    assertTrue(mean(noise.subList(2, 12), SeriesNoise::randomWalkAmplitude) < 3);
  }

  @Test
  void itsOwnNoiseFileGivesTheSameLayers() {
    List<TestSeries> series = network(WEEKS, 2, 8, 3, 6);
    TemporalFit fit = new Bench(series, WEEKS).fit(MODEL);
    TemporalFit again =
        new Bench(series, WEEKS, fit.noise().toArray(SeriesNoise[]::new)).fit(MODEL);
    assertArrayEquals(numbers(fit), numbers(again), 1e-9);
  }

  @Test
  void aNoiseFileOfOnePowerLawKeepsItsSpectrum() {
    List<TestSeries> series = network(WEEKS, 0, 0, 3, 6);
    TemporalModel powerLaw = TemporalModel.powerLawOfNetwork(false).pooled().withWeather();
    SeriesNoise[] some =
        new Bench(series, WEEKS).fit(powerLaw).noise().subList(0, 9).toArray(SeriesNoise[]::new);
    assertArrayEquals(
        numbers(new Bench(series, WEEKS, some).fit(powerLaw)),
        numbers(new Bench(series, WEEKS, some).fit(MODEL)));
  }

  private static double[] numbers(TemporalFit fit) {
    double[][] shared = new double[12][12];
    Arrays.stream(shared).forEach(row -> Arrays.fill(row, 1));
    return fit.layers(Correlation.of(shared)).stream()
        .flatMapToDouble(
            layer ->
                IntStream.range(0, 12)
                    .mapToDouble(i -> layer.tauDays() + layer.covarianceMm2(0, i)))
        .toArray();
  }

  @Property(tries = 25, seed = "15")
  void anyFewValuesGetFiniteNoise(
      @ForAll @IntRange(min = 5, max = 90) int count,
      @ForAll @IntRange(min = 1, max = 40) int stepDays,
      @ForAll @IntRange(min = 1, max = 5) int stations) {
    double[] epochs = TestSeries.epochsMjd(count, stepDays);
    for (SeriesNoise row :
        new Bench(network(epochs, 1, 30, 1, 3).subList(0, stations), epochs).fit(MODEL).noise()) {
      double product = row.whiteScale() * row.powerLawAmplitude() * row.randomWalkAmplitude();
      assertTrue(product > 0 && Double.isFinite(product), row.toString());
    }
  }
}
