package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Regressor;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In series that are made from formulas. */
class RegressorAndAccelerationTest {
  private static final double[] LOADING = new Random(1).doubles(1300, 10, 20).toArray();

  private static Regressor regressor(String name, IntStream days, IntToDoubleFunction mm) {
    return new Regressor(name, Rig.upSeries("A", days, mm));
  }

  private static Network loaded(Regressor... regressors) {
    StationSeries series =
        Rig.upSeries(
            "A",
            IntStream.range(0, 1200).filter(day -> day % 5 > 0),
            day -> 2 * day / 365.25 + 0.7 * LOADING[day]);
    return Network.of(List.of(series)).withRegressors(List.of(regressors));
  }

  @ParameterizedTest
  @CsvSource({"NATIVE", "WEEKLY"})
  void aRegressorIsAveragedOverTheDaysThatTheValuesHave(Settings.Sampling sampling) {
    Network network = loaded(regressor("air", IntStream.range(0, 1300), day -> LOADING[day]));
    Settings.Builder settings = Rig.settings("white").sampling(sampling).referenceMjd(START);
    Solution solution = Rig.solve(network, settings);
    TermEstimate term = solution.termEstimates().get(0);
    assertEquals("air", term.name());
    assertEquals(0.7, term.value(), 1e-9);
    assertEquals(2, solution.velocities().get(0).mmPerYear().up(), 1e-9);
    assertEquals(0.7 * 15, solution.positions().get(0).displacementMm().up(), 0.2);
    try (EngineSession session = Rig.ENGINE.open(1)) {
      Network again = session.prepare(network, settings.build(), Progress.NONE).network();
      assertEquals(0.7, Rig.solve(again, settings).termEstimates().get(0).value(), 1e-9);
    }
  }

  @Test
  void valuesAndPredictionsEndWhereTheRegressorDoes() {
    IntStream days = IntStream.range(100, 1250).filter(day -> day < 500 || day >= 600);
    Network network = loaded(regressor("air", days, day -> LOADING[day]));
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared =
          session.prepare(network, Rig.settings("white").build(), Progress.NONE);
      assertEquals(800, prepared.series().get(0).size());
      assertTrue(prepared.warnings().stream().anyMatch(one -> one.code().equals("regressor-gap")));
      FittedNoise noise = session.fit(prepared, "white", Map.of(), Progress.NONE);
      List<Prediction> predictions = session.predict(prepared, noise, START + 1290, Progress.NONE);
      assertEquals(1049, predictions.size());
      Prediction last = predictions.get(1048);
      assertEquals(START + 1249, last.mjd());
      assertEquals(2 * 1249 / 365.25 + 0.7 * LOADING[1249], last.trajectoryMm(), 1e-8);
    }
  }

  @Test
  void aRegressorThatTellsNothingNewIsLeftOut() {
    Solution solution =
        Rig.solve(
            loaded(
                regressor("air", IntStream.range(0, 1300), day -> LOADING[day]),
                regressor("constant", IntStream.range(0, 1300), day -> 0.1),
                regressor("double", IntStream.range(0, 1300), day -> 2 * LOADING[day] + day),
                regressor("later", IntStream.range(1250, 1300), day -> LOADING[day])),
            Rig.settings("white").sampling(Settings.Sampling.WEEKLY));
    assertEquals(
        List.of("air"), solution.termEstimates().stream().map(TermEstimate::name).toList());
    assertEquals(3, Rig.notices(solution, "regressor-left-out").size());
    Regressor air = regressor("air", IntStream.range(0, 9), day -> day);
    Rig.assertRefused("two regressors named air", loaded(air, air), Rig.settings("white"));
    Rig.assertRefused(
        "not in increasing order",
        loaded(regressor("air", IntStream.of(2, 1), day -> day)),
        Rig.settings("white"));
  }

  @ParameterizedTest
  @CsvSource({"300,0", "-2000,1"})
  void withAnAccelerationEveryVelocityHoldsAtTheReferenceEpoch(int epochDay, int cautions) {
    IntToDoubleFunction truth =
        day ->
            3 * day / 365.25 + 0.4 * Math.pow(day / 365.25, 2) + Math.max(0, day - 999.5) / 365.25;
    Network network =
        Network.of(
                List.of(
                    Rig.upSeries("Ab", IntStream.range(0, 1500), truth),
                    Rig.upSeries("B", IntStream.range(0, 800), day -> day % 3),
                    Rig.upSeries("C", IntStream.range(0, 1500), day -> day % 7)))
            .withDiscontinuities(List.of(Rig.velocityBreak("Ab", 1000)));
    Solution solution =
        Rig.solve(
            network,
            Rig.settings("white")
                .referenceMjd(START + epochDay)
                .accelerations(List.of("aB", "B", "Z")));
    assertEquals(1, solution.termEstimates().size());
    assertEquals(0.8, solution.termEstimates().get(0).value(), 1e-7);
    double velocity = 3 + 0.8 * epochDay / 365.25;
    assertEquals(velocity, solution.velocities().get(0).mmPerYear().up(), 1e-6);
    assertEquals(velocity + 1, solution.velocities().get(1).mmPerYear().up(), 1e-6);
    assertEquals(
        truth.applyAsDouble(epochDay), solution.positions().get(0).displacementMm().up(), 1e-5);
    assertEquals(cautions, Rig.notices(solution, "velocity-extrapolated").size());
    assertEquals("B", Rig.notices(solution, "acceleration-left-out").get(0).station());
    Rig.assertWarns(solution, "no effect for Z:");
  }

  @Test
  void termsThatPositionsAloneCannotHaveAreNamed() {
    Network network = Network.of(List.of(Rig.upSeries("A", IntStream.range(0, 9), day -> day % 2)));
    Solution solution = Rig.solve(network, Rig.settings("white").accelerations(List.of("*")));
    assertEquals(1, Rig.notices(solution, "terms-unused").size());
  }
}
