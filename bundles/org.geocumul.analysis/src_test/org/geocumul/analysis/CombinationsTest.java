package org.geocumul.analysis;

import static org.geocumul.analysis.Runs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ScoreTables;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.comparison.ShortSeriesScore;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.prediction.PredictionTable;
import org.geocumul.analysis.spectrum.SpectrumAnalysis;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The analyses under the options of a cumulation. */
class CombinationsTest {
  private static final double STEP_MJD = Mjd.startOf(LocalDate.of(2007, 3, 4));
  private static final Network SMALL = Simulation.seeded(1).stations(4).years(4).build().network();

  private static Findings run(Network network, Analysis analysis, Settings.Builder settings) {
    return Runs.compare(
        network,
        analysis,
        settings,
        new Runs.Compared(List.of(settings.build().model()), 1, 60, false));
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

  private static Network forAnalysis(Network network, Analysis analysis) {
    return analysis.equals(OffsetAnalysis.INSTANCE) ? stepped(network) : network;
  }

  private static void assertSame(Findings expected, Findings found, double tolerance) {
    assertTrue(Runs.numbers(expected).length > 0);
    assertArrayEquals(Runs.numbers(expected), Runs.numbers(found), tolerance);
  }

  /**
   * Two clusters at the antipodes share nothing, so a neighbourhood that holds one loses nothing.
   */
  @ParameterizedTest
  @ValueSource(strings = {"crossvalidate", "shortseries", "offsets", "predict"})
  void neighbourhoodsThatHoldAllThatHelpsAreExact(String command) {
    Analysis analysis = Analyses.named(command).orElseThrow();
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
    Network network = forAnalysis(near.withSeries(series), analysis);
    Settings.Builder settings =
        Runs.settings("acs-vario").modelSettings(Map.of("variogram", "benoist2018"));
    Findings exact = run(network, analysis, settings);
    Findings grouped = run(network, analysis, settings.neighbourhood(3));
    assertSame(exact, grouped, 2e-3);
    assertTrue(warns(grouped, "neighbourhood"));
    assertFalse(warns(exact, "neighbourhood"));
  }

  /** The preliminary alignment, from which the noise is fitted, is not exactly invariant. */
  @ParameterizedTest
  @ValueSource(strings = {"shortseries", "offsets", "predict", "variogram", "spectrum"})
  void withHelmertParametersTheInputsFramesDoNotMatter(String command) {
    Analysis analysis = Analyses.named(command).orElseThrow();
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
                        forAnalysis(network, analysis),
                        analysis,
                        Runs.settings("scs").helmert(Settings.Helmert.TRS)))
            .toList();
    assertSame(found.get(0), found.get(1), 0.05);
    assertEquals(
        analysis.equals(VariogramAnalysis.INSTANCE),
        warns(found.get(0), "what the Helmert parameters leave"));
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
      List<OffsetCandidate> found =
          run(network, OffsetAnalysis.INSTANCE, settings).rows(OffsetTable.OFFSETS);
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
    List<OffsetCandidate> found =
        run(site, OffsetAnalysis.INSTANCE, tied).rows(OffsetTable.OFFSETS);
    List<OffsetCandidate> alone =
        run(site, OffsetAnalysis.INSTANCE, free).rows(OffsetTable.OFFSETS);
    assertEquals(
        alone.stream().map(OffsetCandidate::mjd).toList(),
        found.stream().map(OffsetCandidate::mjd).toList());
    OffsetCandidate step = found.get(found.size() - 1);
    assertEquals(25, step.sizeMm().up(), 3 * step.sigmaMm().up());
    assertTrue(step.sigmaMm().up() < alone.get(alone.size() - 1).sigmaMm().up());

    List<Prediction> rows =
        run(site, PredictionAnalysis.INSTANCE, tied).rows(PredictionTable.PREDICTIONS);
    int half = rows.size() / 2;
    assertEquals(
        rows.get(half - 1).trajectoryMm() - rows.get(0).trajectoryMm(),
        rows.get(2 * half - 1).trajectoryMm() - rows.get(half).trajectoryMm(),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "variogram", "spectrum"})
  void whatSolvesNothingSaysThatTheSolversOptionsAreIdle(String command) {
    Analysis analysis = Analyses.named(command).orElseThrow();
    Findings found =
        run(
            SMALL,
            analysis,
            Runs.settings("scs")
                .neighbourhood(2)
                .tieWithinMetres(1e7)
                .addedWhite(List.of(new AddedWhite("*", new Enu(5, 5, 5))))
                .components(Settings.Components.JOINT));
    assertSame(run(SMALL, analysis, Runs.settings("scs")), found, 0);
    assertTrue(warns(found, "--neighbourhood, --tie-within, --components, --add-white"));
  }

  /** Short series are screened alone, without the station that the option names. */
  @Test
  void aComparisonAddsWhiteNoiseToEveryContender() {
    Function<Double, List<ShortSeriesScore>> scores =
        mm ->
            Runs.compare(
                    Runs.upOnly(SMALL),
                    ShortSeriesAnalysis.INSTANCE,
                    Runs.settings("scs")
                        .addedWhite(List.of(new AddedWhite("S001", new Enu(0, 0, mm)))),
                    new Runs.Compared(List.of("scs", "common-mode"), 1, 60, false))
                .rows(ScoreTables.SHORT_SERIES)
                .stream()
                .filter(one -> !one.isPooled())
                .toList();
    List<ShortSeriesScore> plain = scores.apply(0.0);
    List<ShortSeriesScore> raised = scores.apply(500.0);
    assertEquals(8, raised.size());
    for (int i = 0; i < raised.size(); i++) {
      double ratio = raised.get(i).zRms() / plain.get(i).zRms();
      assertEquals(
          raised.get(i).station().equals("S001") ? 0 : 1, ratio, 0.2, raised.get(i).toString());
    }
  }

  @Test
  void whiteNoiseForAnUnknownStationIsRefused() {
    Settings.Builder settings =
        Runs.settings("scs").addedWhite(List.of(new AddedWhite("NONE", new Enu(1, 1, 1))));
    Runs.assertRefused(
        "Cannot add white noise to NONE", () -> run(SMALL, ShortSeriesAnalysis.INSTANCE, settings));
  }

  @Test
  void whatWouldLeakIsRefused() {
    Settings.Builder tied = Runs.settings("scs").velocityTies(List.of(List.of("S000", "S001")));
    Settings.Builder helmert = Runs.settings("scs").helmert(Settings.Helmert.T);
    Runs.Compared filter = new Runs.Compared(List.of("scs", "common-mode"), 1, 60, false);
    Network referenced =
        SMALL.withReference(Simulation.seeded(1).stations(4).years(4).build().truth().frame());
    assertRefused("cannot go with ties", () -> run(SMALL, ShortSeriesAnalysis.INSTANCE, tied));
    assertRefused(
        "cannot go with --datum", () -> run(referenced, ShortSeriesAnalysis.INSTANCE, helmert));
    assertRefused(
        "cannot go with --tie",
        () -> Runs.compare(SMALL, CrossValidationAnalysis.INSTANCE, tied, filter));
    assertRefused(
        "cannot go with --helmert",
        () -> Runs.compare(SMALL, CrossValidationAnalysis.INSTANCE, helmert, filter));
  }

  @Test
  void givenNoiseIsNotStrictAndAVariogramNeedsItAutoregressive() {
    Network ar1 =
        SMALL.withGivenNoise(
            run(SMALL, NoiseAnalysis.INSTANCE, Runs.settings("scs")).rows(NoiseTable.NOISE));
    Network flicker =
        SMALL.withGivenNoise(
            run(SMALL, NoiseAnalysis.INSTANCE, Runs.settings("flicker")).rows(NoiseTable.NOISE));
    assertTrue(
        warns(run(ar1, CrossValidationAnalysis.INSTANCE, Runs.settings("scs")), "not strict"));
    assertRefused(
        "whatever --model says",
        () -> run(flicker, VariogramAnalysis.INSTANCE, Runs.settings("flicker")));
  }

  @Test
  void aStationCannotPassForThePooledRows() {
    StationSeries first = SMALL.series().get(0);
    Network named = SMALL.withSeries(List.of(first.withStation(first.station().withId("ALL"))));
    for (Analysis pooling :
        List.of(
            CrossValidationAnalysis.INSTANCE,
            ShortSeriesAnalysis.INSTANCE,
            SpectrumAnalysis.INSTANCE)) {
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
                  CrossValidationAnalysis.INSTANCE,
                  Runs.settings(Settings.DEFAULT_MODEL).modelSettings(Map.of("index", "0.9")),
                  new Runs.Compared(List.of("flicker"), 1, 100, true))
              .rows(ScoreTables.CROSS_VALIDATION)
              .size());
      assertRefused(
          "This solution needs",
          () ->
              Runs.compare(
                  network,
                  CrossValidationAnalysis.INSTANCE,
                  Runs.settings(Settings.DEFAULT_MODEL).modelSettings(Map.of("kernel", "matern")),
                  new Runs.Compared(List.of("acs-vario"), 1, 100, true)));
    } finally {
      System.clearProperty("geocumul.memory");
    }
  }
}
