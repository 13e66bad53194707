package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeatherTest {
  private static final double NONE = Double.NaN;
  private static final TemporalModel WITHOUT = TemporalModel.powerLawOfNetwork(false).pooled();
  private static final TemporalModel WITH = WITHOUT.withWeather();

  private final Random random = new Random(5);

  /** A power law of 7 mm/yr^(index/4), white noise of about 2 mm, and weather. */
  private List<TestSeries> network(
      double[] epochs, double index, double weatherMm, double tauDays) {
    return IntStream.range(0, 10)
        .mapToObj(
            i -> {
              double[] noise =
                  TestSeries.powerLaw(epochs.length, epochs[1] - epochs[0], 7, index, random);
              double[] weather = TestSeries.ar1(epochs, weatherMm, tauDays, random);
              Arrays.setAll(noise, t -> noise[t] + weather[t]);
              return TestSeries.of(
                  "S" + i, epochs, TestSeries.withGaps(noise, 0.05, random), 1, random);
            })
        .toList();
  }

  private static double mean(TemporalFit fit, ToDoubleFunction<SeriesNoise> value) {
    return fit.noise().stream().mapToDouble(value).average().orElseThrow();
  }

  private static SeriesNoise row(String station, double tauDays, double weatherMm) {
    return new SeriesNoise(
        station, Component.UP, 1, NONE, tauDays, NONE, 1, 7, NONE, weatherMm, 1, "");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 6})
  void recoversTheWeatherAndThePowerLawBeneathIt(double tauDays) {
    double[] epochs = TestSeries.epochsMjd(4000, 1);
    TemporalFit fit = new Bench(network(epochs, 1, 5, tauDays), epochs).fit(WITH);
    assertEquals(tauDays, mean(fit, SeriesNoise::tauDays), 0.15 * tauDays);
    assertEquals(5, mean(fit, SeriesNoise::weatherMm), 0.4);
    assertEquals(1, mean(fit, SeriesNoise::spectralIndex), 0.11);
    assertEquals(7, mean(fit, SeriesNoise::powerLawAmplitude), 1.2);
  }

  @Test
  void theVelocitysSigmaIsThatOfTheTrueCovariance() {
    double[] epochs = TestSeries.epochsMjd(1100, 1);
    List<TestSeries> series = network(epochs, 1, 5, 3);
    double[][] truth = DenseReml.powerLawKernel(epochs.length, 1, 1, 20 * epochs.length);
    double[][] weather = DenseReml.kernel(epochs, List.of(3.0), List.of(25.0));
    for (int i = 0; i < truth.length; i++) {
      for (int j = 0; j < truth.length; j++) {
        truth[i][j] = 49 * truth[i][j] + weather[i][j];
      }
    }
    double sigma = new DenseReml(series.get(0), truth).at(1).velocitySigma();
    assertEquals(1, sigmaUnder(WITH, series, epochs) / sigma, 0.25);
    assertTrue(sigmaUnder(WITHOUT, series, epochs) > 2 * sigma);
  }

  private static double sigmaUnder(TemporalModel model, List<TestSeries> series, double[] epochs) {
    TemporalFit fit = new Bench(series, epochs).fit(model);
    return PowerLawFitTest.asSolved(series.get(0), epochs, fit).velocitySigma();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1, 1.3})
  void aPurePowerLawIsFittedAsIfWeatherWereNotSought(double index) {
    double[] epochs = TestSeries.epochsMjd(1500, 1);
    List<TestSeries> series = network(epochs, index, 0, 3);
    assertEquals(
        new Bench(series, epochs).fit(WITHOUT).noise(),
        new Bench(series, epochs).fit(WITH).noise());
  }

  @Test
  void underWeatherTheIndexIsAtLeastThatOfFlicker() {
    double[] epochs = TestSeries.epochsMjd(4000, 1);
    TemporalFit fit = new Bench(network(epochs, 0.6, 5, 3), epochs).fit(WITH);
    assertEquals(1, mean(fit, SeriesNoise::spectralIndex));
    assertEquals(5, mean(fit, SeriesNoise::weatherMm), 0.5);
  }

  @Test
  void weeklyValuesGetNone() {
    double[] epochs = TestSeries.epochsMjd(500, 7);
    TemporalFit fit = new Bench(network(epochs, 1, 15, 8), epochs).fit(WITH);
    assertEquals(NONE, mean(fit, SeriesNoise::weatherMm));
  }

  @Test
  void itGoesWithAFreeIndexAndAWalk() {
    double[] epochs = TestSeries.epochsMjd(1500, 1);
    TemporalFit fit =
        new Bench(network(epochs, 1, 5, 3), epochs)
            .fit(TemporalModel.powerLaw(NONE, true).withWeather());
    assertEquals(5, mean(fit, SeriesNoise::weatherMm), 0.7);
    assertThrows(IllegalStateException.class, TemporalModel.AR1::withWeather);
  }

  @Test
  void aNoiseFileGivesTheSameLayersAndLendsItsTau() {
    double[] epochs = TestSeries.epochsMjd(1100, 1);
    List<TestSeries> series = network(epochs, 1, 5, 3);
    TemporalFit first = new Bench(series, epochs).fit(WITH);
    Bench again = new Bench(series, epochs, first.noise().toArray(SeriesNoise[]::new));
    assertArrayEquals(first.innovations(2), again.fit(WITH).innovations(2), 1e-12);
    assertEquals(List.of(), again.warnings);

    Bench edited = new Bench(series, epochs, row("S0", 2, 5), row("S1", 5, 5), row("S2", 9, 5));
    edited.fit(WITH).noise().forEach(noise -> assertEquals(5, noise.tauDays()));
    assertTrue(edited.warned("S0", "the file's median, 5.000 days"));
  }

  @Test
  void dailyWeatherKeepsItsLongPeriodsInAWeeklyRun() {
    double[] epochs = TestSeries.epochsMjd(200, 7);
    Layer weather =
        new Bench(network(epochs, 1, 0, 3).subList(0, 1), epochs, row("S0", 3, 5))
            .fit(WITH)
            .layers(Correlation.IDENTITY)
            .get(0);
    // The density at zero frequency is the step times the sum of the autocovariances.
    double daily =
        IntStream.range(-99, 99).mapToDouble(k -> 25 * Math.exp(-Math.abs(k) / 3.0)).sum();
    double weekly =
        IntStream.range(-99, 99).mapToDouble(k -> 7 * Math.exp(-Math.abs(7 * k) / 3.0)).sum();
    assertEquals(3, weather.tauDays());
    assertEquals(daily, weather.covarianceMm2(0, 0) * weekly, 1e-9);
  }

  @Test
  void aFileWithWeatherNeedsItsTauAndAPowerLawModel() {
    double[] epochs = TestSeries.epochsMjd(100, 1);
    List<TestSeries> series = network(epochs, 1, 5, 3).subList(0, 1);
    Bench noTau = new Bench(series, epochs, row("S0", NONE, 5));
    assertTrue(
        assertThrows(InputException.class, () -> noTau.fit(WITH))
            .getMessage()
            .contains("tau_days"));
    Bench ar1 =
        new Bench(
            series,
            epochs,
            new SeriesNoise("S0", Component.UP, 1, 8, 3, NONE, 1, 7, NONE, 5, 1, ""));
    assertTrue(
        assertThrows(InputException.class, () -> ar1.fit(TemporalModel.AR1))
            .getMessage()
            .contains("no weather_mm"));
  }
}
