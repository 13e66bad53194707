package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.assertRefused;
import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.Arena;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeNetworkTest {
  private static final Network NETWORK =
      Simulation.seeded(1)
          .stations(40)
          .years(4)
          .periods(List.of())
          .lateStarts(0.3)
          .shortSeries(5, 1.5)
          .build()
          .network();

  @Test
  void neighbourhoodsComeCloseToTheExactSolutionAndSaySo() {
    Solution exact = solve(NETWORK, settings("acs-vario"));
    Solution grouped = solve(NETWORK, settings("acs-vario").neighbourhood(20));
    double squares = 0;
    for (int i = 0; i < 40; i++) {
      Velocity best = exact.velocities().get(i);
      Velocity found = grouped.velocities().get(i);
      double ratio = found.sigmaMmPerYear().up() / best.sigmaMmPerYear().up();
      assertTrue(
          ratio > 1 - 1e-9 && ratio < 1.1, "fewer stations can only lose precision: " + ratio);
      squares +=
          Math.pow(
              (found.mmPerYear().up() - best.mmPerYear().up()) / best.sigmaMmPerYear().up(), 2);
    }
    assertTrue(squares > 0 && Math.sqrt(squares / 40) < 0.25);
    assertEquals("", exact.approximation());
    assertWarns(
        grouped,
        "Covariances between stations that are central in different neighbourhoods are absent");
    assertEquals(
        exact.velocities(), solve(NETWORK, settings("acs-vario").neighbourhood(40)).velocities());
  }

  @Test
  void anInterruptedRunResumesAndDamagedOrStaleGroupsAreSolvedAgain(@TempDir Path folder)
      throws IOException {
    Settings.Builder settings =
        settings("acs-vario").neighbourhood(14).threads(1).resumeFolder(folder);
    Progress stopping =
        new Progress() {
          private boolean enough;

          @Override
          public void report(String task, double fraction) {
            enough = folder.toFile().list().length >= 4;
          }

          @Override
          public boolean isCancelled() {
            return enough;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Rig.ENGINE.cumulate(NETWORK, settings.build(), stopping));
    assertEquals(0, Arena.bytesInUse());
    Path damaged = folder.toFile().listFiles()[0].toPath();
    Files.write(damaged, Arrays.copyOf(Files.readAllBytes(damaged), 100));
    Solution resumed = solve(NETWORK, settings);
    assertWarns(resumed, "3 systems were taken from an interrupted run");
    assertEquals(
        solve(NETWORK, settings("acs-vario").neighbourhood(14)).velocities(), resumed.velocities());
    assertFalse(
        solve(NETWORK, settings.model("acs-emp1")).warnings().toString().contains("interrupted"));
  }

  @Test
  void whatCannotFitIsRefusedWithWhatWould() {
    System.setProperty("geocumul.memory", "0.02");
    try {
      assertRefused("--neighbourhood", NETWORK, settings("acs-vario"));
      assertEquals(40, solve(NETWORK, settings("scs")).velocities().size());
    } finally {
      System.clearProperty("geocumul.memory");
    }
  }

  @Test
  void onlyAsManySolutionsRunAtOnceAsFit() {
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared =
          session.prepare(NETWORK, settings("acs-vario").build(), Progress.NONE);
      System.setProperty("geocumul.memory", "0.1");
      assertEquals(1, session.checkCost(prepared, Progress.NONE));
      System.setProperty("geocumul.memory", "100");
      assertTrue(session.checkCost(prepared, Progress.NONE) > 10);
    } finally {
      System.clearProperty("geocumul.memory");
    }
  }
}
