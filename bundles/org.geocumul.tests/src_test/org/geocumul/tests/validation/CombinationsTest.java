package org.geocumul.tests.validation;

import static org.geocumul.tests.validation.CrossValidationTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The analyses under the options of a cumulation. */
class CombinationsTest {
  private static final double STEP_MJD = Mjd.startOf(LocalDate.of(2007, 3, 4));
  private static final Network SMALL = Simulation.seeded(1).stations(4).years(4).build().network();

  private static Findings run(Network network, Operation operation, Settings.Builder settings) {
    return Runs.compare(
        network,
        operation,
        settings,
        new Comparison(List.of(settings.build().model()), 1, 60, false));
  }

  private static boolean warns(Findings findings, String words) {
    return findings.warnings().stream().anyMatch(one -> one.message().contains(words));
  }

  private static Network stepped(Network network) {
    return network.withSeries(
        network.series().stream()
            .map(
                series ->
                    SeriesRows.withValues(
                        series,
                        (row, component) ->
                            series.displacementMm(row, component)
                                + (series.station().id().equals("S001")
                                        && series.mjd(row) > STEP_MJD
                                    ? 25
                                    : 0)))
            .toList());
  }

  private static Network forOperation(Network network, Operation operation) {
    return operation == Operation.OFFSETS ? stepped(network) : network;
  }

  private static void assertSame(Findings expected, Findings found, double tolerance) {
    assertTrue(Runs.numbers(expected).length > 0);
    assertArrayEquals(Runs.numbers(expected), Runs.numbers(found), tolerance);
  }

  /**
   * Two clusters at the antipodes share nothing, so a neighbourhood that holds one loses nothing.
   */
  @ParameterizedTest
  @EnumSource(names = {"CROSSVALIDATE", "SHORTSERIES", "OFFSETS", "PREDICT"})
  void neighbourhoodsThatHoldAllThatHelpsAreExact(Operation operation) {
    Network near =
        Simulation.seeded(2)
            .stations(6)
            .years(4)
            .verticalOnly()
            .region(new Region(45, 50, 5, 10))
            .gaps(0.05, 1)
            .build()
            .network();
    List<StationSeries> series = new ArrayList<>(near.series());
    for (int s = 3; s < 6; s++) {
      Station here = series.get(s).station();
      series.set(
          s, series.get(s).withStation(here.at(-here.latitudeDeg(), here.longitudeDeg() + 180, 0)));
    }
    Network network = forOperation(near.withSeries(series), operation);
    Settings.Builder settings =
        Runs.settings("acs-vario").modelSettings(Map.of("variogram", "benoist2018"));
    Findings exact = run(network, operation, settings);
    Findings grouped = run(network, operation, settings.neighbourhood(3));
    assertSame(exact, grouped, 2e-3);
    assertTrue(warns(grouped, "neighbourhood"));
    assertFalse(warns(exact, "neighbourhood"));
  }

  /** The preliminary alignment, from which the noise is fitted, is not exactly invariant. */
  @ParameterizedTest
  @EnumSource(names = {"SHORTSERIES", "OFFSETS", "PREDICT", "VARIOGRAM", "SPECTRUM"})
  void withHelmertParametersTheInputsFramesDoNotMatter(Operation operation) {
    List<Findings> found =
        DoubleStream.of(0.001, 50)
            .mapToObj(
                mm ->
                    Simulation.seeded(3)
                        .stations(6)
                        .years(3)
                        .region(Region.GLOBAL)
                        .shiftingFrames(mm)
                        .build()
                        .network())
            .map(
                network ->
                    run(
                        forOperation(network, operation),
                        operation,
                        Runs.settings("scs").helmert(Settings.Helmert.TRS)))
            .toList();
    assertSame(found.get(0), found.get(1), 0.05);
    assertEquals(
        operation == Operation.VARIOGRAM, warns(found.get(0), "what the Helmert parameters leave"));
  }

  @Test
  void aStepIsSizedUnderEachOption() {
    Network network =
        stepped(
            Simulation.seeded(4)
                .stations(6)
                .years(4)
                .region(Region.GLOBAL)
                .fullCovariance()
                .build()
                .network());
    for (Settings.Builder settings :
        List.of(
            Runs.settings("acs-proche-itrf").components(Settings.Components.JOINT),
            Runs.settings("acs-proche-itrf").helmert(Settings.Helmert.T),
            Runs.settings("acs-proche-itrf")
                .components(Settings.Components.JOINT)
                .neighbourhood(3))) {
      List<OffsetCandidate> found = run(network, Operation.OFFSETS, settings).offsets();
      assertEquals(
          List.of("S001 " + STEP_MJD),
          found.stream().map(one -> one.station() + " " + one.mjd()).toList());
      for (Component component : Component.values()) {
        assertEquals(
            25, found.get(0).sizeMm().get(component), 3 * found.get(0).sigmaMm().get(component));
      }
    }
  }

  @Test
  void aTieSharpensAStepAndGivesOneSlopeToThePredictions() {
    SimulatedNetwork simulated =
        Simulation.seeded(5).stations(2).years(4).verticalOnly().periods(List.of()).build();
    double apart =
        simulated.truth().station("S000").velocityMmYr().up()
            - simulated.truth().station("S001").velocityMmYr().up();
    Network site =
        stepped(
            Runs.plus(
                simulated.network(),
                "S001",
                mjd -> new Enu(0, 0, apart * (mjd - STEP_MJD) / Mjd.DAYS_PER_YEAR)));
    Settings.Builder free = Runs.settings("scs").periods("none");
    Settings.Builder tied = free.build().toBuilder().velocityTies(List.of(List.of("S000", "S001")));
    List<OffsetCandidate> found = run(site, Operation.OFFSETS, tied).offsets();
    List<OffsetCandidate> alone = run(site, Operation.OFFSETS, free).offsets();
    assertEquals(
        alone.stream().map(OffsetCandidate::mjd).toList(),
        found.stream().map(OffsetCandidate::mjd).toList());
    OffsetCandidate step = found.get(found.size() - 1);
    assertEquals(25, step.sizeMm().up(), 3 * step.sigmaMm().up());
    assertTrue(step.sigmaMm().up() < alone.get(alone.size() - 1).sigmaMm().up());

    List<Prediction> rows = run(site, Operation.PREDICT, tied).predictions();
    int half = rows.size() / 2;
    assertEquals(
        rows.get(half - 1).trajectoryMm() - rows.get(0).trajectoryMm(),
        rows.get(2 * half - 1).trajectoryMm() - rows.get(half).trajectoryMm(),
        1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"NOISE", "VARIOGRAM", "SPECTRUM"})
  void whatSolvesNothingSaysThatTheSolversOptionsAreIdle(Operation operation) {
    Findings found =
        run(
            SMALL,
            operation,
            Runs.settings("scs")
                .neighbourhood(2)
                .tieWithinMetres(1e7)
                .components(Settings.Components.JOINT));
    assertSame(run(SMALL, operation, Runs.settings("scs")), found, 0);
    assertTrue(warns(found, "--neighbourhood, --tie-within, --components"));
  }

  @Test
  void whatWouldLeakIsRefused() {
    Settings.Builder tied = Runs.settings("scs").velocityTies(List.of(List.of("S000", "S001")));
    Settings.Builder helmert = Runs.settings("scs").helmert(Settings.Helmert.T);
    Comparison filter = new Comparison(List.of("scs", "common-mode"), 1, 60, false);
    Network referenced =
        SMALL.withReference(Simulation.seeded(1).stations(4).years(4).build().truth().frame());
    assertRefused("cannot go with --tie", () -> run(SMALL, Operation.SHORTSERIES, tied));
    assertRefused("cannot go with --datum", () -> run(referenced, Operation.SHORTSERIES, helmert));
    assertRefused(
        "cannot go with --tie", () -> Runs.compare(SMALL, Operation.CROSSVALIDATE, tied, filter));
    assertRefused(
        "cannot go with --helmert",
        () -> Runs.compare(SMALL, Operation.CROSSVALIDATE, helmert, filter));
  }

  @Test
  void givenNoiseIsNotStrictAndAVariogramNeedsItAutoregressive() {
    Network ar1 = SMALL.withGivenNoise(run(SMALL, Operation.NOISE, Runs.settings("scs")).noise());
    Network flicker =
        SMALL.withGivenNoise(run(SMALL, Operation.NOISE, Runs.settings("flicker")).noise());
    assertTrue(warns(run(ar1, Operation.CROSSVALIDATE, Runs.settings("scs")), "not strict"));
    assertRefused(
        "whatever --model says", () -> run(flicker, Operation.VARIOGRAM, Runs.settings("flicker")));
  }

  @Test
  void aStationCannotPassForThePooledRows() {
    StationSeries first = SMALL.series().get(0);
    Network named = SMALL.withSeries(List.of(first.withStation(first.station().withId("ALL"))));
    for (Operation pooling :
        List.of(Operation.CROSSVALIDATE, Operation.SHORTSERIES, Operation.SPECTRUM)) {
      assertRefused("is named ALL", () -> run(named, pooling, Runs.settings("scs")));
    }
  }

  @Test
  void theCostOfAComparisonIsThatOfItsOwnModels() {
    Network network = Simulation.seeded(6).stations(40).years(3).verticalOnly().build().network();
    System.setProperty("geocumul.memory", "0.005");
    try {
      assertEquals(
          41,
          Runs.compare(
                  network,
                  Operation.CROSSVALIDATE,
                  Runs.settings(Settings.DEFAULT_MODEL).modelSettings(Map.of("index", "0.9")),
                  new Comparison(List.of("flicker"), 1, 100, true))
              .crossValidation()
              .size());
      assertRefused(
          "This solution needs",
          () ->
              Runs.compare(
                  network,
                  Operation.CROSSVALIDATE,
                  Runs.settings(Settings.DEFAULT_MODEL).modelSettings(Map.of("kernel", "matern")),
                  new Comparison(List.of("acs-vario"), 1, 100, true)));
    } finally {
      System.clearProperty("geocumul.memory");
    }
  }
}
