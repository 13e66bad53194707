package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.geocumul.cumulation.internal.Rig.step;
import static org.geocumul.cumulation.internal.Rig.upSeries;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Enu;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpochsTest {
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
    try (EngineSession session = Rig.ENGINE.open(1)) {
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
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared =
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
    try (EngineSession session = Rig.ENGINE.open(1)) {
      assertEquals(
          100,
          session
              .prepare(Network.of(all), settings("white").build(), Progress.NONE)
              .epochsMjd()
              .length);
    }
  }
}
