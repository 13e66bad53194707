package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.noise.fit.OwnWalks.Evidence;
import org.geocumul.noise.fit.OwnWalks.Walk;
import org.geocumul.noise.fit.PowerLawLayers.Ladder;
import org.geocumul.noise.fit.SpectrumGrid.Likelihood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts that find a walk, each against its definition. */
class SlowNoiseTest {
  private static final double[] WEEKS = TestSeries.epochsMjd(200, 7);
  private static final PowerLawLayers LAYERS =
      new PowerLawLayers(TimeScales.of(WEEKS), Ladder.WALKING);

  private static TestSeries series(long seed, double index, double beta) {
    Random random = new Random(seed);
    double[] noise = TestSeries.powerLaw(WEEKS.length, 7, 6, index, random);
    return TestSeries.of("A", WEEKS, TestSeries.withGaps(noise, 0.1, random), beta, random);
  }

  private static DenseReml.Fit dense(TestSeries series, Ar1Sum colour) {
    return new DenseReml(series, DenseReml.kernel(WEEKS, colour.tausDays(), colour.variances()))
        .best();
  }

  @Property(tries = 8, seed = "15")
  void theBestRatioIsFoundFromAnyStart(
      @ForAll long seed, @ForAll @DoubleRange(min = -12, max = 9) double start) {
    TestSeries series = series(seed, 1, 1);
    SeriesData data = new SeriesData(series, WEEKS);
    RatioProfile whole = new RatioProfile(data, LAYERS.unit(1), Progress.NONE);
    BestRatio best = BestRatio.near(start, data, LAYERS.unit(1));
    assertEquals(whole.leastDeviance(), best.deviance(), 0.05);
    assertEquals(1, best.coloured() / whole.mostLikely().coloured(), 0.05);
  }

  @Test
  void theGridHoldsTheDenseLikelihood() {
    TestSeries series = series(1, 1.5, 1);
    SpectrumGrid grid = new SpectrumGrid(LAYERS, SpectrumGrid.WEATHER_ROWS);
    Likelihood likelihood = grid.of(new CachedSeries(series, WEEKS, new FitCache()), Progress.NONE);
    double first = dense(series, colour(grid, 0, 0)).deviance();
    for (int[] node : new int[][] {{0, 2}, {0, 5}, {2, 0}, {3, 6}}) {
      DenseReml.Fit fit = dense(series, colour(grid, node[0], node[1]));
      assertEquals(
          fit.deviance() - first,
          likelihood.deviances()[node[0]][node[1]],
          node[1] == 2 ? 0.3 : 0.05);
      assertEquals(1, Math.sqrt(likelihood.drivings()[node[0]][node[1]]) / fit.amplitude(), 0.03);
    }
  }

  private static Ar1Sum colour(SpectrumGrid grid, int row, int column) {
    return LAYERS
        .colour(1, 1, 2 * Math.PI * 7 * grid.crossover(column))
        .plus(0.85 * 7, SpectrumGrid.weatherShare(row));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 156, 300, 520})
  void theWalkingLayersGiveFlickerNoiseItsSigma(int count) {
    double[] epochs = TestSeries.epochsMjd(count, 7);
    TimeScales scales = TimeScales.of(epochs);
    Ar1Sum layers = new PowerLawLayers(scales, Ladder.WALKING).unit(1);
    TestSeries series = TestSeries.of("A", epochs, new double[count], 1, new Random(1));
    double driving = Math.sqrt(7 / 365.25);
    DenseReml.Fit exact =
        new DenseReml(series, DenseReml.powerLawKernel(count, 7, 1, 20 * count)).at(100);
    DenseReml.Fit ours =
        new DenseReml(series, DenseReml.kernel(epochs, layers.tausDays(), layers.variances()))
            .at(100 * driving);
    assertEquals(
        1, ours.velocitySigma() / ours.beta() / (exact.velocitySigma() / exact.beta()), 0.09);
  }

  @Property(tries = 50, seed = "15")
  void aWalkCostsTheSolverNoLayer(@ForAll @IntRange(min = 2, max = 15_000) int count) {
    TimeScales scales = TimeScales.of(TestSeries.epochsMjd(count, 1));
    List<Double> taus = new PowerLawLayers(scales, Ladder.WALKING).tausDays();
    assertEquals(new PowerLawLayers(scales, Ladder.PLAIN).tausDays().size(), taus.size());
    assertEquals(taus.stream().distinct().sorted().toList(), taus);
  }

  @Test
  void weeklyMeansAreWeightedAndStartOnSundays() {
    // MJD 55000 is a Thursday.
    double[] days = TestSeries.epochsMjd(12, 1);
    TestSeries series =
        new TestSeries(
            Station.named("A"),
            Component.UP,
            new int[] {0, 2, 3, 11},
            new double[] {0, 5, 6, 7},
            new double[] {1, 6, 3, 4},
            new double[] {1, 2, 1, 1});
    Weeks weeks = new Weeks(days);
    ResidualSeries means = weeks.meansOf(series);
    assertArrayEquals(new double[] {54_996, 55_003, 55_010}, weeks.epochsMjd());
    assertArrayEquals(
        new double[] {2, 3, 4},
        IntStream.range(0, means.size()).mapToDouble(means::residualMm).toArray(),
        1e-12);
    assertEquals(Math.sqrt(0.8), means.formalSigmaMm(0), 1e-12);
    assertEquals(2, means.epochIndex(2));
    double[] row = new double[4];
    means.designRow(0, row);
    assertArrayEquals(new double[] {1, 1, 1, 0}, row, 1e-12);
    assertSame(series, new Weeks(WEEKS).meansOf(series));
  }

  @Test
  void aContrastTakesTheMedianOfTheNearestThatOverlap() {
    List<ResidualSeries> network = new ArrayList<>();
    for (int k = 0; k <= 20; k++) {
      network.add(constant("S" + k, k, 0, 10, k));
    }
    network.add(constant("brief", 0.1, 7, 10, -100));
    network.add(constant("east", 0.1, 0, 10, -100).along(Component.EAST));
    ResidualSeries contrast = Contrast.of(network.get(0), new NearestSeries(network), 10);
    double[] row = new double[contrast.parameterCount()];
    contrast.designRow(9, row);
    assertEquals(6.5, row[4]);
    assertSame(
        network.get(0), Contrast.of(network.get(0), new NearestSeries(network.subList(0, 3)), 10));
  }

  private static TestSeries constant(String id, double longitude, int from, int to, double mm) {
    double[] values = DoubleStream.generate(() -> mm).limit(to - from).toArray();
    return new TestSeries(
        Station.named(id).at(45, longitude, 0),
        Component.UP,
        IntStream.range(from, to).toArray(),
        values,
        values,
        values);
  }

  @Test
  void withoutEvidenceAStationWalksAsOftenAsThePriorSays() {
    List<Walk> walks =
        OwnWalks.of(List.of(new Evidence("A", 1, 2, false), new Evidence("B", 1, 2, false)));
    assertEquals(0.05 * 0.9, walks.get(0).probability(), 1e-5);
    assertEquals(2 * 0.05 * 0.9, walks.get(1).mm2PerDay(), 1e-5);
  }

  @Test
  void aWalkInOneComponentSpeaksForTheOthersAndForTheNetwork() {
    double certain = Math.exp(100);
    List<Walk> walks =
        OwnWalks.of(
            List.of(
                new Evidence("A", certain, 1, false),
                new Evidence("A", certain, 1, false),
                new Evidence("A", 1, 1, false),
                new Evidence("B", 1, 1, false)));
    assertEquals(1, walks.get(0).probability(), 1e-9);
    assertEquals(0.9, walks.get(2).probability(), 1e-9);
    // The share p of unsteady stations solves 7 p = 1 + p + 0.25.
    assertEquals(0.9 * 1.25 / 6, walks.get(3).probability(), 1e-5);
  }
}
