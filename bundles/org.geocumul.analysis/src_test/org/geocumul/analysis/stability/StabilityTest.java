package org.geocumul.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.options.CommonOptions;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class StabilityTest {
  private static final double MIDDLE_MJD = Mjd.startOf(LocalDate.of(2010, 1, 1));
  private static final Enu FLICKER_MM = new Enu(3, 3, 10);

  private static Simulation flicker(int seed) {
    return Simulation.seeded(seed)
        .years(10)
        .stations(6)
        .verticalOnly()
        .coloured(new ColouredNoise.PowerLaw(FLICKER_MM, 1));
  }

  private static Findings cumulate(Network network, String model) {
    return Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings(model));
  }

  private static NetworkStability pooled(Findings found) {
    return found.rows(StabilityTables.NETWORK).get(0);
  }

  private static List<Notice> warnings(Findings found, String code) {
    return found.warnings().stream().filter(one -> one.code().equals(code)).toList();
  }

  /** The model ignores that the stations share their noise, and its sigmas are honest even so. */
  @Test
  void underTheTrueModelZIsStandardAndScattersAsTheIndependentChangesSay() {
    List<NetworkStability> runs =
        IntStream.range(0, 40)
            .mapToObj(
                seed -> pooled(cumulate(flicker(seed).offsets(1, 0).build().network(), "flicker")))
            .toList();
    double[] squares = runs.stream().mapToDouble(one -> one.rmsZ() * one.rmsZ()).toArray();
    double predicted =
        runs.stream().mapToDouble(one -> 2 / one.independent()).average().orElseThrow();
    assertEquals(1, Math.sqrt(StatUtils.mean(squares)), 0.12);
    assertEquals(1, Math.sqrt(StatUtils.variance(squares) / predicted), 0.35);
    assertTrue(runs.stream().filter(NetworkStability::isUnstable).count() <= 4);
  }

  @Test
  void stationsThatShareTheirNoiseAreWorthFewer() {
    IntToDoubleFunction independent =
        percent -> {
          SpatialKernel kernel = new SpatialKernel(percent / 100.0, 1000);
          Network network =
              flicker(1)
                  .stations(12)
                  .years(8)
                  .kernels(kernel, kernel)
                  .whiteKernel(kernel)
                  .build()
                  .network();
          return pooled(cumulate(network, "white")).independent();
        };
    assertEquals(12, independent.applyAsDouble(0), 2);
    assertEquals(12 / (1 + 11 * 0.9 * 0.9), independent.applyAsDouble(90), 0.3);
  }

  @Test
  void aModelWithoutSlowNoiseIsWarnedOfAndToldWhatToUse() {
    Findings found = cumulate(flicker(2).build().network(), "white");
    assertTrue(
        warnings(found, "sigmas-too-small").get(0).message().contains("--model flicker-vario"));
    assertFalse(warnings(found, "velocity-unstable").isEmpty());
    Warning verdict = StabilityTables.verdict(found).orElseThrow();
    assertEquals(Warning.Level.CAUTION, verdict.level());
    assertTrue(verdict.message().contains("(too high)"));
  }

  @Test
  void aChangeOfVelocityIsLaidToItsStationUntilItIsListed() {
    Network bent = bent(flicker(3).stations(12), 12);
    Findings found = cumulate(bent, "flicker");
    assertEquals(
        List.of("S002"),
        warnings(found, "velocity-unstable").stream().map(Notice::station).toList());
    assertEquals(List.of(), warnings(found, "sigmas-too-small"));
    PartChange halves = changesOf(found, "S002").get(0);
    assertEquals(12, halves.change(), 3 * halves.sigmaChange());

    Findings listed =
        cumulate(
            bent.withEvents(List.of(Event.of("S002", Event.Kind.VELOCITY, MIDDLE_MJD))), "flicker");
    assertEquals(List.of(), warnings(listed, "velocity-unstable"));
    List<PartChange> segments = changesOf(listed, "S002");
    assertEquals(List.of(1, 2), segments.stream().map(PartChange::segment).toList());
    assertTrue(segments.get(0).endMjd() < MIDDLE_MJD && segments.get(1).startMjd() >= MIDDLE_MJD);
  }

  @Test
  void theVerdictCountsAStationWhoseChangeTheDefaultModelTakesForAWalk() {
    Findings found = cumulate(bent(flicker(3), 15), Settings.DEFAULT_MODEL);
    assertEquals(
        List.of("S002"), warnings(found, "station-walks").stream().map(Notice::station).toList());
    String verdict = StabilityTables.verdict(found).orElseThrow().message();
    assertTrue(verdict.endsWith("widened before this test: 1."), verdict);
  }

  private static Network bent(Simulation simulation, double mmPerYear) {
    return Runs.plus(
        simulation.build().network(),
        "S002",
        mjd -> new Enu(0, 0, mmPerYear * Math.max(0, mjd - MIDDLE_MJD) / 365.25));
  }

  private static List<PartChange> changesOf(Findings found, String station) {
    return found.rows(StabilityTables.CHANGES).stream()
        .filter(one -> one.station().equals(station))
        .toList();
  }

  @Test
  void anEstimatedRelaxationIsNoChange() {
    Network shaken =
        Runs.plus(
            flicker(4).stations(2).build().network(),
            "S000",
            mjd -> new Enu(0, 0, 200 * Math.log1p(Math.max(0, mjd - MIDDLE_MJD) / 100)));
    Findings found =
        cumulate(
            shaken.withEvents(List.of(Event.of("S000", Event.Kind.LOG, MIDDLE_MJD))), "flicker");
    assertEquals(3, changesOf(found, "S000").size());
    assertEquals(List.of(), warnings(found, "velocity-unstable"));
  }

  @Test
  void withHelmertParametersAMotionOfTheFrameIsNoChange() {
    Network calm = Simulation.seeded(5).stations(8).years(5).build().network();
    Network drifting = calm;
    for (StationSeries series : calm.series()) {
      double latitude = Math.toRadians(series.station().latitudeDeg());
      drifting =
          Runs.plus(
              drifting,
              series.station().id(),
              mjd -> {
                double northwardMm = 10 * Math.abs(mjd - series.mjd(130)) / 365.25;
                return new Enu(
                    0, northwardMm * Math.cos(latitude), northwardMm * Math.sin(latitude));
              });
    }
    assertArrayEquals(changesInTheFrame(calm), changesInTheFrame(drifting), 0.01);
  }

  private static double[] changesInTheFrame(Network network) {
    Settings.Builder settings = Runs.settings("scs").helmert(Settings.Helmert.T);
    List<PartChange> changes =
        Runs.run(network, CumulateAnalysis.INSTANCE, settings).rows(StabilityTables.CHANGES);
    assertEquals(24, changes.size());
    return changes.stream().mapToDouble(PartChange::change).toArray();
  }

  @Test
  void whatCannotBeTestedIsCounted() {
    Network network = flicker(6).stations(3).shortSeries(1, 3).build().network();
    Findings found =
        Runs.run(
            network,
            Runs.request(CumulateAnalysis.INSTANCE, Runs.settings("scs"))
                .with(CommonOptions.ACCELERATION, List.of("S000")));
    assertEquals(List.of(1, 2), List.of(pooled(found).stations(), pooled(found).untested()));

    Findings young = cumulate(flicker(6).years(3).build().network(), "scs");
    assertFalse(young.has(StabilityTables.CHANGES));
    assertTrue(StabilityTables.verdict(young).orElseThrow().message().contains("not tested"));
    assertEquals(Optional.empty(), StabilityTables.verdict(Findings.NONE));
  }
}
