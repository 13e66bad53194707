package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.geocumul.cumulation.internal.Rig.step;
import static org.geocumul.cumulation.internal.Rig.upSeries;
import static org.geocumul.cumulation.internal.Rig.velocityBreak;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreparationTest {
  private static final double YEAR = 365.25;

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
    assertEquals(START + 40, solution.positions().get(0).epochMjd());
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
    // 40 ln(1 + 149.5 / 73.05) − 9 (1 − exp(−149.5 / 365.25)) = 41.5, at the middle of the data.
    assertWarns(
        solution,
        "at 2011-03-29 leave out post-seismic motion, which by then amounts to 41.5 mm at A");
  }

  @Test
  void aFewDaysGivePositionsOnly() {
    Solution solution =
        solve(
            Network.of(List.of(upSeries("A", IntStream.range(0, 3), day -> day))),
            settings(Settings.DEFAULT_MODEL));
    assertEquals(List.of(), solution.velocities());
    assertEquals(1, solution.positions().get(0).displacementMm().up(), 1e-12);
    assertEquals(START + 1, solution.positions().get(0).epochMjd());
    assertEquals(1 / Math.sqrt(3), solution.positions().get(0).sigmaMm().up(), 1e-12);
    assertWarns(solution, "Positions only");
  }

  @Test
  void anEpochThatPositionsCannotBeCarriedToIsNotIgnoredSilently() {
    assertWarns(
        solve(
            Network.of(List.of(upSeries("A", IntStream.range(0, 3), day -> day))),
            settings("white").referenceMjd(START + 400)),
        "--epoch is not used");
  }
}
