package org.geocumul.analysis.offsets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Runs;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class OffsetSearchTest {
  private static final double STEP_MJD = Mjd.startOf(LocalDate.of(2008, 3, 2));

  private static Simulation simulation(long seed) {
    return Simulation.seeded(seed)
        .stations(5)
        .years(6)
        .whiteKernel(new SpatialKernel(0.5, 15))
        .coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1));
  }

  private static List<OffsetCandidate> search(Network network, Settings.Builder settings) {
    return Runs.run(network, OffsetAnalysis.INSTANCE, settings).rows(OffsetTable.OFFSETS);
  }

  private static List<String> places(List<OffsetCandidate> found) {
    return found.stream()
        .map(one -> one.station() + " " + Math.round(one.mjd() - STEP_MJD))
        .toList();
  }

  @Test
  void oneStepIsFoundOnceWithItsSizeAndBreedsNoOthers() {
    Network network = simulation(1).build().network();
    for (double mm : new double[] {10, 2000}) {
      Enu size = new Enu(mm, -mm, 0);
      List<OffsetCandidate> found =
          search(Runs.withStep(network, "S002", STEP_MJD, size), Runs.settings("flicker-vario"));
      assertEquals(List.of("S002 0"), places(found));
      for (Component component : Component.values()) {
        assertEquals(
            size.get(component),
            found.get(0).sizeMm().get(component),
            3 * found.get(0).sigmaMm().get(component));
      }
    }
  }

  @Test
  void manyStepsDoNotHideInTheNoiseThatTheyInflate() {
    Network network = simulation(2).years(9).verticalOnly().build().network();
    for (int k = -2; k < 6; k++) {
      network =
          Runs.withStep(network, "S001", STEP_MJD + 350 * k, new Enu(0, 0, k % 3 == 0 ? -25 : 25));
    }
    List<OffsetCandidate> found = search(network, Runs.settings("flicker-vario"));
    assertEquals(8, found.size());
    for (int k = -2; k < 6; k++) {
      assertEquals("S001", found.get(k + 2).station());
      assertEquals(STEP_MJD + 350 * k, found.get(k + 2).mjd(), 7);
      assertTrue(Double.isNaN(found.get(k + 2).sizeMm().east()));
    }
  }

  @Test
  void anEarthquakeIsFoundAtTheStationsThatItMoved() {
    Network network = simulation(3).build().network();
    network = Runs.withStep(network, "S000", STEP_MJD, new Enu(300, 50, -80));
    network = Runs.withStep(network, "S003", STEP_MJD, new Enu(20, 10, 0));
    assertEquals(
        List.of("S000 0", "S003 0"), places(search(network, Runs.settings("flicker-vario"))));
  }

  @Test
  void aTailThatWasRejectedAsOutliersIsAStepButBlundersAreNot() {
    Network network = simulation(4).outliers(0.01).build().network();
    double mjd = network.series().get(0).mjd(305) - 3.5;
    List<OffsetCandidate> found =
        search(Runs.withStep(network, "S004", mjd, new Enu(60, 0, 0)), Runs.settings("flicker"));
    assertEquals(List.of("S004 " + Math.round(mjd - STEP_MJD)), places(found));
  }

  @Test
  void anExcursionIsAWarningRatherThanTwoSteps() {
    Network network =
        Runs.withStep(
            simulation(9).stations(3).build().network(), "S001", STEP_MJD, new Enu(20, 0, 0));
    Findings found =
        Runs.run(
            Runs.withStep(network, "S001", STEP_MJD + 56, new Enu(-20, 0, 0)),
            OffsetAnalysis.INSTANCE,
            Runs.settings("flicker"));
    assertEquals(List.of(), found.rows(OffsetTable.OFFSETS));
    assertTrue(
        found.warnings().stream()
            .anyMatch(
                one ->
                    one.text()
                        .startsWith(
                            "S001: Leaves its trajectory on 2008-03-02 and is back on"
                                + " 2008-04-27")));
  }

  @Test
  void weeklyMeansStillDateALargeStepToTheDay() {
    Network network = simulation(5).stations(3).daily().build().network();
    for (int day : new int[] {2, 5}) {
      Network stepped = Runs.withStep(network, "S001", STEP_MJD + day, new Enu(40, 0, 0));
      assertEquals(
          List.of("S001 " + day),
          places(search(stepped, Runs.settings("flicker").sampling(Settings.Sampling.WEEKLY))));
    }
  }

  @Test
  void listedStepsAreNotProposedButOneAtAChangeOfVelocityIs() {
    Network network = simulation(6).offsets(2, 0).build().network();
    List<Discontinuity> listed = new ArrayList<>(network.discontinuities());
    listed.add(new Discontinuity("S000", STEP_MJD, Discontinuity.Kind.VELOCITY, ""));
    double[] sizesMm = new double[2];
    for (int k = 0; k < 2; k++) {
      Enu jump = new Enu(15 + 10 * k, 0, 0);
      double mmPerDay = 0.1 * k;
      Network bent =
          Runs.plus(network, "S000", mjd -> new Enu(mmPerDay * Math.max(0, mjd - STEP_MJD), 0, 0));
      List<OffsetCandidate> found =
          search(
              Runs.withStep(bent, "S000", STEP_MJD, jump).withDiscontinuities(listed),
              Runs.settings("flicker"));
      assertEquals(List.of("S000 0"), places(found));
      sizesMm[k] = found.get(0).sizeMm().east();
    }
    assertEquals(10, sizesMm[1] - sizesMm[0], 1e-4);
  }

  @Test
  void falseAlarmsComeAtTheStatedRate() {
    Network network =
        simulation(7)
            .stations(60)
            .kernels(SpatialKernel.NONE, SpatialKernel.NONE)
            .whiteKernel(SpatialKernel.NONE)
            .verticalOnly()
            .build()
            .network();
    Request request =
        Runs.request(OffsetAnalysis.INSTANCE, Runs.settings("flicker"))
            .with(OffsetAnalysis.FALSE_ALARM, 0.3);
    long alarmed =
        Runs.run(network, request).rows(OffsetTable.OFFSETS).stream()
            .map(OffsetCandidate::station)
            .distinct()
            .count();
    assertEquals(18, alarmed, 2.5 * Math.sqrt(60 * 0.3 * 0.7));
  }

  @Test
  void saysWhatIsMissing() {
    Network brief = Simulation.seeded(8).years(0.1).build().network();
    Runs.assertRefused("on each side", () -> search(brief, Runs.settings("white")));
  }
}
