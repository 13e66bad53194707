package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddedWhiteTest {
  private static final Network NETWORK =
      Simulation.seeded(1).stations(4).years(2).verticalOnly().sigmaSpread(0.3).build().network();

  @Test
  void itJoinsTheFittedNoiseInQuadrature() {
    Solution plain = Rig.solve(NETWORK, Rig.settings("acs-vario"));
    Solution raised =
        Rig.solve(
            NETWORK, Rig.settings("acs-vario").addedWhite(List.of(up("*", 3), up("s002", 4))));

    assertEquals(plain.noise(), raised.noise());
    for (int i = 0; i < 4; i++) {
      FittedSeries series = raised.series().get(i);
      for (int row = 0; row < series.size(); row++) {
        assertEquals(
            Math.hypot(plain.series().get(i).whiteSigmaMm(row), i == 2 ? 5 : 3),
            series.whiteSigmaMm(row),
            1e-12);
      }
    }
  }

  /** A line through n values a step apart has a slope of variance 12 σ² / (n (n² − 1)). */
  @ParameterizedTest
  @CsvSource({"NATIVE,1", "WEEKLY,7"})
  void itBelongsToEachValueThatIsSolved(Settings.Sampling sampling, int stepDays) {
    Random random = new Random(1);
    Network daily =
        Network.of(
            List.of(Rig.upSeries("A", IntStream.range(0, 700), day -> random.nextGaussian())));
    Solution solution =
        Rig.solve(daily, Rig.settings("white").sampling(sampling).addedWhite(List.of(up("A", 5))));

    double n = 700.0 / stepDays;
    double variance = 25 + 1.0 / stepDays;
    assertEquals(
        Math.sqrt(12 * variance / (n * (n * n - 1))) * 365.25 / stepDays,
        solution.velocities().get(0).sigmaMmPerYear().up(),
        1e-9);
    Rig.assertWarns(solution, "--add-white, which lowers the factor");
  }

  @Test
  void aStationWithTheMostIsAsGoodAsAbsent() {
    Network three = NETWORK.withSeries(NETWORK.series().subList(0, 3));
    Settings settings = Rig.settings("acs-vario").build();
    try (EngineSession session = Rig.ENGINE.open(1)) {
      EngineSession.Cumulated all = session.cumulate(NETWORK, settings, Progress.NONE);
      Solution without =
          session.solve(
              session.prepare(three, settings, Progress.NONE), all.noise(), Progress.NONE);
      Solution drowned =
          session.solve(
              session.prepare(NETWORK, settings, Progress.NONE),
              all.noise().withAdded(List.of(up("S003", 10_000))),
              Progress.NONE);

      double expected = without.series().get(0).colouredMm(9);
      assertEquals(expected, drowned.series().get(0).colouredMm(9), 1e-4);
      assertNotEquals(expected, all.solution().series().get(0).colouredMm(9), 1e-2);
    }
  }

  @Test
  void aResumedRunDoesNotTakeGroupsOfOtherWeights(@TempDir Path folder) {
    Settings.Builder groups = Rig.settings("acs-vario").neighbourhood(3).resumeFolder(folder);
    Solution first = Rig.solve(NETWORK, groups.addedWhite(List.of(up("*", 2))));
    assertFalse(Rig.notices(Rig.solve(NETWORK, groups), "resumed").isEmpty());

    Solution other = Rig.solve(NETWORK, groups.addedWhite(List.of(up("*", 3))));
    assertEquals(List.of(), Rig.notices(other, "resumed"));
    assertNotEquals(first.velocities(), other.velocities());
  }

  @Test
  void anUnknownStationIsRefused() {
    Rig.assertRefused(
        "Cannot add white noise to S009",
        NETWORK,
        Rig.settings("white").addedWhite(List.of(up("S009", 1))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, 10_001})
  void aBadSizeIsRefused(double mm) {
    assertThrows(InputException.class, () -> up("A", mm));
  }

  private static AddedWhite up(String station, double mm) {
    return new AddedWhite(station, new Enu(0, 0, mm));
  }
}
