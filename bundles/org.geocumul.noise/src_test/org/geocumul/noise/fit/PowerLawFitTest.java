package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.linalg.Workers;
import org.junit.jupiter.api.Test;

class PowerLawFitTest {
  private final Random random = new Random(3);

  static DenseReml.Fit asSolved(TestSeries series, double[] epochs, TemporalFit fit) {
    List<Layer> layers = fit.layers(Correlation.IDENTITY);
    double[][] kernel =
        DenseReml.kernel(
            epochs,
            layers.stream().map(Layer::tauDays).toList(),
            layers.stream().map(layer -> layer.covarianceMm2(0, 0)).toList());
    return new DenseReml(series, kernel).at(Math.pow(fit.whiteScales()[0], -2));
  }

  @Test
  void velocityAndSigmaAgreeWithDenseFractionalDifferencing() {
    for (double[] sampling : new double[][] {{150, 7}, {780, 7}, {1000, 1}}) {
      for (double index : new double[] {0.7, 1, 1.3, 1.7}) {
        int count = (int) sampling[0];
        double[] epochs = TestSeries.epochsMjd(count, sampling[1]);
        TestSeries series =
            TestSeries.of(
                "A",
                epochs,
                TestSeries.withGaps(
                    TestSeries.powerLaw(count, sampling[1], 12, index, random), 0.3, random),
                1.5,
                random);
        TemporalFit fit =
            new Bench(List.of(series), epochs).fit(TemporalModel.powerLaw(index, false));
        DenseReml.Fit fromRest =
            new DenseReml(series, DenseReml.powerLawKernel(count, sampling[1], index, 0)).best();
        DenseReml.Fit running =
            new DenseReml(series, DenseReml.powerLawKernel(count, sampling[1], index, 20 * count))
                .best();
        DenseReml.Fit ours = asSolved(series, epochs, fit);
        assertEquals(running.velocity(), ours.velocity(), 0.05 * running.velocitySigma());
        assertEquals(1, ours.velocitySigma() / running.velocitySigma(), 0.1);
        // A process that starts from rest weighs its first values more, which no stationary one
        // can.
        assertEquals(fromRest.velocity(), ours.velocity(), 0.3 * fromRest.velocitySigma());
        assertEquals(1, ours.velocitySigma() / fromRest.velocitySigma(), 0.15);
        assertEquals(1, fit.noise().get(0).powerLawAmplitude() / fromRest.amplitude(), 0.1);
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void layersFollowTheSpectrum(@ForAll long seed) {
    Random draws = new Random(seed);
    double index = draws.nextDouble(0.5, 1.9);
    int steps = (int) Math.exp(draws.nextDouble(4, 9.5));
    Ar1Sum colour =
        new PowerLawLayers(new TimeScales(1, steps), PowerLawLayers.isSteep(index)).unit(index);
    for (double frequency = 1.0 / steps; frequency < 0.3; frequency *= 1.3) {
      double power = 0;
      for (int k = 0; k < colour.layers(); k++) {
        double decay = Math.exp(-1 / colour.tausDays().get(k));
        power +=
            colour.variances().get(k)
                * (1 - decay * decay)
                / (1 - 2 * decay * Math.cos(2 * Math.PI * frequency) + decay * decay);
      }
      assertEquals(
          1,
          power * Math.pow(2 * Math.sin(Math.PI * frequency), index),
          0.15,
          index + " " + steps + " " + frequency);
    }
  }

  @Test
  void recoversAFreeIndex() {
    double[] epochs = TestSeries.epochsMjd(1200, 7);
    for (double index : new double[] {0.7, 1.4}) {
      List<TestSeries> series =
          IntStream.range(0, 12)
              .mapToObj(
                  i ->
                      TestSeries.of(
                          "S" + i,
                          epochs,
                          TestSeries.powerLaw(1200, 7, 12, index, random),
                          1,
                          random))
              .toList();
      List<SeriesNoise> noise =
          new Bench(series, epochs).fit(TemporalModel.powerLaw(Double.NaN, false)).noise();
      assertEquals(
          index,
          noise.stream().mapToDouble(SeriesNoise::spectralIndex).average().orElseThrow(),
          0.08);
      assertEquals(
          12,
          noise.stream().mapToDouble(SeriesNoise::powerLawAmplitude).average().orElseThrow(),
          1);
    }
  }

  private TestSeries withWalk(String id, double[] epochs) {
    double[] flicker = TestSeries.powerLaw(epochs.length, 7, 6, 1, random);
    double[] walk = TestSeries.powerLaw(epochs.length, 7, 8, 2, random);
    Arrays.setAll(walk, t -> walk[t] + flicker[t]);
    return TestSeries.of(id, epochs, walk, 0.7, random);
  }

  @Test
  void recoversARandomWalk() {
    double[] epochs = TestSeries.epochsMjd(1200, 7);
    List<SeriesNoise> noise =
        new Bench(IntStream.range(0, 12).mapToObj(i -> withWalk("S" + i, epochs)).toList(), epochs)
            .fit(TemporalModel.powerLaw(1, true))
            .noise();
    assertEquals(
        8, noise.stream().mapToDouble(SeriesNoise::randomWalkAmplitude).average().orElseThrow(), 1);
    assertEquals(
        6, noise.stream().mapToDouble(SeriesNoise::powerLawAmplitude).average().orElseThrow(), 1);
  }

  @Test
  void bicPrefersTheFamilyThatMadeTheSeries() {
    double[] epochs = TestSeries.epochsMjd(2000, 7);
    List<ResidualSeries> series =
        List.of(
            TestSeries.of("white", epochs, new double[2000], 1, random),
            TestSeries.of("white+ar1", epochs, TestSeries.ar1(epochs, 4, 40, random), 1, random),
            TestSeries.of(
                "white+flicker", epochs, TestSeries.powerLaw(2000, 7, 8, 1, random), 1, random),
            TestSeries.of(
                "white+powerlaw",
                epochs,
                TestSeries.powerLaw(2000, 7, 12, 1.5, random),
                1,
                random));
    List<NoiseRanking> rows =
        NoiseRankings.rank(series, epochs, new FitCache(), Workers.SERIAL, Progress.NONE);
    assertEquals(20, rows.size());
    rows.stream()
        .filter(row -> row.rank() == 1)
        .forEach(row -> assertEquals(row.station(), row.model()));
    assertEquals(Math.log(1996), rows.get(0).bic() + 2 * rows.get(0).logLikelihood(), 1e-9);
  }
}
