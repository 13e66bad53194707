package org.geocumul.tests.cumulation;

import static org.geocumul.tests.cumulation.Rig.START;
import static org.geocumul.tests.cumulation.Rig.assertRefused;
import static org.geocumul.tests.cumulation.Rig.assertWarns;
import static org.geocumul.tests.cumulation.Rig.settings;
import static org.geocumul.tests.cumulation.Rig.solve;
import static org.geocumul.tests.cumulation.Rig.step;
import static org.geocumul.tests.cumulation.Rig.upSeries;
import static org.geocumul.tests.cumulation.Rig.velocityBreak;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.Prepared;
import org.geocumul.cumulation.engine.Session;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreparationTest {
  private static final double YEAR = 365.25;

  @Test
  void weeklyMeansKeepTheirOwnTimeAndNeverCrossAStep() {
    StationSeries series =
        upSeries(
            "A",
            IntStream.range(0, 140).filter(day -> day < 7 || day > 10),
            day -> 100 * day / YEAR + (day >= 72 ? 500 : 0));
    Solution solution =
        solve(
            Network.of(List.of(series)).withDiscontinuities(List.of(step("A", 72))),
            settings("white").sampling(Settings.Sampling.WEEKLY));
    FittedSeries means = solution.series().get(0);
    assertEquals(20, means.size());
    assertEquals(START + 12, means.mjd(1), 1e-9);
    assertEquals(1 / Math.sqrt(3), means.whiteSigmaMm(1), 1e-12);
    assertEquals(START + 74, means.mjd(10), 1e-9);
    assertEquals(100, solution.velocities().get(0).mmPerYear().up(), 1e-8);
    assertEquals(
        500,
        solution.positions().get(1).displacementMm().up()
            - solution.positions().get(0).displacementMm().up(),
        1e-8);
    assertWarns(solution, "2 values were left out of means");
  }

  @Test
  void weeklyMeansCarryTheCovarianceBetweenStations() {
    Network daily =
        Simulation.seeded(1)
            .stations(3)
            .daily()
            .years(0.25)
            .fullCovariance()
            .sigmaSpread(0.4)
            .build()
            .network();
    try (Session session = Rig.ENGINE.open(1)) {
      Settings weekly = settings("white").sampling(Settings.Sampling.WEEKLY).build();
      Network means = session.prepare(daily, weekly, Progress.NONE).network();
      double sum = 0;
      double[] totals = new double[2];
      for (InputSolution day : daily.solutions().subList(0, 7)) {
        totals[0] += 1 / day.covarianceMm2(2, 2);
        totals[1] += 1 / day.covarianceMm2(8, 8);
        sum += day.covarianceMm2(2, 8) / (day.covarianceMm2(2, 2) * day.covarianceMm2(8, 8));
      }
      assertEquals(
          sum / (totals[0] * totals[1]), means.solutions().get(0).covarianceMm2(2, 8), 1e-12);
      assertEquals(
          solve(daily, weekly.toBuilder()).velocities().get(1).mmPerYear().up(),
          solve(means, weekly.toBuilder()).velocities().get(1).mmPerYear().up(),
          1e-9);
    }
  }

  @Test
  void aSegmentTooShortIsLeftOutAndItsMotionIsNotAssumed() {
    StationSeries series =
        upSeries(
            "A",
            IntStream.range(0, 400),
            day -> day < 200 ? 10 * day / YEAR : day < 210 ? 900 : 70 - 5 * day / YEAR);
    Solution solution =
        solve(
            Network.of(List.of(series, upSeries("B", IntStream.of(0, 100, 200), day -> day)))
                .withDiscontinuities(List.of(velocityBreak("A", 200), velocityBreak("A", 210))),
            settings("white"));
    assertArrayEquals(
        new double[] {10, -5},
        solution.velocities().stream().mapToDouble(one -> one.mmPerYear().up()).toArray(),
        1e-8);
    assertWarns(solution, "A: The segment from 2010-07-22 to 2010-07-31 (10 epochs) is left out");
    assertWarns(solution, "B: Left out: it has 3 epochs");
  }

  @Test
  void anyPatternOfBreaksAndGapsLeavesTheRunRegular() {
    Random random = new Random(5);
    for (int trial = 0; trial < 80; trial++) {
      double density = random.nextDouble(0.004, 0.2);
      StationSeries sparse =
          upSeries(
              "A",
              IntStream.range(0, 1700).filter(day -> random.nextDouble() < density),
              day -> 7 * day / YEAR);
      List<Discontinuity> breaks =
          random
              .ints(random.nextInt(25), -50, 1750)
              .mapToObj(day -> random.nextInt(3) == 0 ? velocityBreak("A", day) : step("A", day))
              .toList();
      Solution solution =
          solve(
              Network.of(
                      List.of(sparse, upSeries("B", IntStream.range(0, 40), day -> 7 * day / YEAR)))
                  .withDiscontinuities(breaks),
              settings("white").periods(Settings.DEFAULT_PERIODS).outlierSigmas(5));
      solution.velocities().forEach(velocity -> assertEquals(7, velocity.mmPerYear().up(), 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "300,1,0,Under 1 year",
    "1400,1,2,Under 4 years",
    "7305,365,0,cannot tell these periods"
  })
  void periodicTermsNeedTheEpochsToShowThem(int days, int every, int pairs, String note) {
    Solution solution =
        solve(
            Network.of(
                List.of(
                    upSeries(
                        "A", IntStream.range(0, days).filter(day -> day % every == 0), day -> 0))),
            settings("white").periods(every == 1 ? Settings.DEFAULT_PERIODS : "annual"));
    assertEquals(pairs, solution.periodicTerms().size());
    assertWarns(solution, note);
  }

  @Test
  void periodicPhaseCountsFromTheReferenceEpoch() {
    Solution solution =
        solve(
            Network.of(
                List.of(
                    upSeries(
                        "A",
                        IntStream.range(0, 1500),
                        day -> 3 * Math.sin(2 * Math.PI * (day - 40) / YEAR)))),
            settings("white").periods(Settings.DEFAULT_PERIODS).referenceMjd(START + 40));
    assertEquals(9, solution.periodicTerms().size());
    assertEquals(3, solution.periodicTerms().get(0).sineMm(), 1e-8);
    assertEquals(0, solution.periodicTerms().get(0).cosineMm(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NATIVE", "WEEKLY"})
  void aHundredMetreBlunderTakesNothingElseWithIt(Settings.Sampling sampling) {
    Random random = new Random(6);
    StationSeries series =
        upSeries(
            "A",
            IntStream.range(0, 700),
            day -> 4 * day / YEAR + random.nextGaussian() + (day == 0 ? 1e5 : day == 350 ? -9 : 0));
    Solution solution =
        solve(Network.of(List.of(series)), settings("white").sampling(sampling).outlierSigmas(5));
    assertEquals(
        List.of(START, START + 350), solution.outliers().stream().map(Outlier::mjd).toList());
    assertEquals(4, solution.velocities().get(0).mmPerYear().up(), 0.25);
  }

  @Test
  void aRejectedTailIsCalledSuspect() {
    Random random = new Random(7);
    Solution solution =
        solve(
            Network.of(
                List.of(
                    upSeries(
                        "A",
                        IntStream.range(0, 3000),
                        day -> random.nextGaussian() + (day >= 2900 ? 80 : 0)))),
            settings("white").outlierSigmas(5));
    assertWarns(solution, "A run of 100 up values from 2017-12-12");
  }

  @Test
  void postSeismicMotionIsTakenOutAndPutBack() {
    StationSeries series =
        upSeries(
            "A",
            IntStream.range(0, 900),
            day ->
                2 * day / YEAR
                    + (day > 300
                        ? 40 * Math.log(1 + (day - 300) / (0.2 * YEAR))
                            - 9 * (1 - Math.exp((300 - day) / YEAR))
                        : 0));
    Solution solution =
        solve(
            Network.of(List.of(series))
                .withPostSeismic(
                    List.of(
                        new PostSeismicTerm(
                            "A",
                            Component.UP,
                            PostSeismicTerm.Shape.LOGARITHMIC,
                            START + 300,
                            40,
                            0.2),
                        new PostSeismicTerm(
                            "A",
                            Component.UP,
                            PostSeismicTerm.Shape.EXPONENTIAL,
                            START + 300,
                            -9,
                            1))),
            settings("white"));
    assertEquals(2, solution.velocities().get(0).mmPerYear().up(), 1e-8);
    assertEquals(
        series.displacementMm(800, Component.UP), solution.series().get(0).trajectoryMm(800), 1e-8);
  }

  @Test
  void aFewDaysGivePositionsOnly() {
    Solution solution =
        solve(
            Network.of(List.of(upSeries("A", IntStream.range(0, 3), day -> day))),
            settings(Settings.DEFAULT_MODEL));
    assertEquals(List.of(), solution.velocities());
    assertEquals(1, solution.positions().get(0).displacementMm().up(), 1e-12);
    assertEquals(1 / Math.sqrt(3), solution.positions().get(0).sigmaMm().up(), 1e-12);
    assertWarns(solution, "Positions only");
  }

  @ParameterizedTest
  @CsvSource({"0.125,0", "1,0.4", "7,1"})
  void jitteredEpochsKeepTheirStep(double step, double jitter) {
    Random random = new Random(8);
    StationSeries.Builder series = StationSeries.builder(Station.named("A"));
    IntStream.range(0, 400)
        .forEach(
            i ->
                series.add(
                    55_000 + step * i + jitter * random.nextDouble(-1, 1),
                    new Enu(1, 2, 3),
                    Enu.ABSENT));
    try (Session session = Rig.ENGINE.open(1)) {
      Prepared prepared =
          session.prepare(
              Network.of(List.of(series.build())), settings("white").build(), Progress.NONE);
      assertEquals(step, prepared.stepDays());
      assertEquals(400, prepared.epochsMjd().length);
    }
  }

  @ParameterizedTest
  @CsvSource({"7,0,2", "1,0,0.5"})
  void stationsDatedDifferentlyShareTheirEpochsWhateverAStubSays(
      double step, double first, double other) {
    List<StationSeries> all = new ArrayList<>();
    for (String id : List.of("A", "B", "C", "STUB")) {
      StationSeries.Builder series = StationSeries.builder(Station.named(id));
      boolean stub = id.equals("STUB");
      IntStream.range(0, stub ? 3 : 100)
          .forEach(
              i ->
                  series.add(
                      55_000 + (stub ? 0.001 : step) * i + (id.equals("C") ? other : first),
                      new Enu(1, 2, 3),
                      Enu.ABSENT));
      all.add(series.build());
    }
    try (Session session = Rig.ENGINE.open(1)) {
      assertEquals(
          100,
          session
              .prepare(Network.of(all), settings("white").build(), Progress.NONE)
              .epochsMjd()
              .length);
    }
  }

  @Test
  void whatCannotTakePartIsNamed() {
    StationSeries located = upSeries("A", IntStream.range(0, 99), day -> 0);
    assertWarns(
        solve(
            Network.of(List.of(located, located.withStation(Station.named("B")))),
            settings("white")),
        "B: Left out: it has no coordinates");
    assertRefused("A has two series", Network.of(List.of(located, located)), settings("white"));
    assertRefused(
        "not in increasing order",
        Network.of(List.of(upSeries("A", IntStream.of(5, 3, 80), day -> 0))),
        settings("white"));
    assertRefused(
        "No station has enough data",
        Network.of(List.of(upSeries("A", IntStream.of(0, 900), day -> 0))),
        settings("white"));
    assertRefused("no values", Network.of(List.of()), settings("white"));
  }
}
