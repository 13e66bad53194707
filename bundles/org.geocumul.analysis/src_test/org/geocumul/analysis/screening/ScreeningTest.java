package org.geocumul.analysis.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
  private static final double STEP_MJD = Mjd.startOf(LocalDate.of(2008, 3, 2));

  private static Simulation flicker(long seed) {
    return Simulation.seeded(seed).coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1));
  }

  private static List<Notice> suspects(Network network) {
    return Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("white")).warnings().stream()
        .filter(warning -> warning.level() == Warning.Level.SUSPECT)
        .toList();
  }

  private static Network sharingNoise() {
    SpatialKernel wide = new SpatialKernel(0.95, 200);
    return flicker(3).stations(8).years(8).kernels(wide, wide).whiteKernel(wide).build().network();
  }

  @Test
  void screeningIsQuietOnHealthyStations() {
    assertEquals(
        List.of(),
        suspects(
            flicker(1)
                .stations(60)
                .years(10)
                .gaps(0.05, 1)
                .offsets(1, 0)
                .outliers(0.005)
                .amplitudeSpread(0.2)
                .build()
                .network()));
  }

  @Test
  void screeningNamesEachFaultWorstFirst() {
    Network network = flicker(2).stations(12).years(8).shortSeries(1, 2).build().network();
    Random random = new Random(1);
    network = Runs.withStep(network, "S005", STEP_MJD, new Enu(0, -150, 0));
    network =
        Runs.plus(network, "S002", mjd -> new Enu(0, 0, 10 * Math.pow((mjd - STEP_MJD) / 500, 2)));
    network = Runs.plus(network, "S007", mjd -> new Enu(3.5 * random.nextGaussian(), 0, 0));
    List<Notice> found = suspects(network);
    assertEquals(
        List.of("S005", "S002", "S007", "S011"), found.stream().map(Notice::station).toList());
    assertTrue(
        found
            .get(0)
            .message()
            .matches("Seems.*step of -1[3-5]\\d\\.\\d mm north about 2008-03-0.*"),
        found.get(0).message());
    assertTrue(found.get(1).message().contains("up motion is not linear"));
    assertTrue(found.get(2).message().contains("east scatter"));
    assertTrue(found.get(3).message().contains("rests on 1.9 years"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cumulate", "predict", "offsets"})
  void everyCommandThatGivesVelocitiesNamesThoseNotToTrust(String command) {
    Analysis analysis = Analyses.named(command).orElseThrow();
    Network network = flicker(2).stations(5).years(6).shortSeries(1, 2).build().network();
    network = Runs.withStep(network, "S001", STEP_MJD, new Enu(40, 0, 0));
    assertEquals(
        List.of("S001", "S004"),
        Runs.run(network, analysis, Runs.settings("flicker")).warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .map(Notice::station)
            .distinct()
            .toList());
  }

  @Test
  void aPredictionWithoutSeasonsSaysSo() {
    Network network = flicker(2).stations(3).years(4).shortSeries(1, 0.8).build().network();

    assertEquals(
        List.of("S002"),
        Runs.run(network, PredictionAnalysis.INSTANCE, Runs.settings("flicker")).warnings().stream()
            .filter(warning -> warning.message().contains("leave out seasonal motion"))
            .map(Notice::station)
            .toList());
  }

  @Test
  void neighboursRevealAStepThatSharedNoiseHides() {
    Network network = Runs.withStep(sharingNoise(), "S003", STEP_MJD, new Enu(0, 4, 0));

    List<Notice> found = suspects(network);

    assertEquals(List.of("S003"), found.stream().map(Notice::station).toList());
    assertTrue(
        found.get(0).message().matches("Seems.*step of \\+[34]\\.\\d mm north about 2008-0[23]-.*"),
        found.get(0).message());
    assertEquals(List.of(), suspects(network.withSeries(network.series().subList(3, 4))));
  }

  @Test
  void aStationThatStoodStillIsNotBlamedForItsNeighboursStep() {
    Network network = sharingNoise();
    List<String> moved = List.of("S000", "S001", "S002", "S003", "S004", "S005", "S006");
    for (String station : moved) {
      network = Runs.withStep(network, station, STEP_MJD, new Enu(30, 0, 0));
    }

    assertEquals(moved, suspects(network).stream().map(Notice::station).sorted().toList());
  }

  @ParameterizedTest
  @CsvSource({"1,3", "2,6", "3,12", "4,40"})
  void weakWeeksAreNoStepAndHideNone(long seed, int weeks) {
    Random random = new Random(seed);
    StationSeries clean = flicker(seed).stations(1).years(6).build().network().series().get(0);
    StationSeries.Builder spoilt = StationSeries.builder(clean.station());
    for (int i = 0; i < clean.size(); i++) {
      int row = i;
      double factor = row >= 60 && row < 60 + weeks ? random.nextDouble(30, 3000) : 1;
      // All to one side, as from a receiver that tracks only part of the sky.
      double error = factor == 1 ? 0 : factor * Math.abs(random.nextGaussian());
      spoilt.add(
          clean.mjd(row),
          Runs.enu(c -> clean.displacementMm(row, c) + error * clean.sigmaMm(row, c)),
          Runs.enu(c -> factor * clean.sigmaMm(row, c)));
    }
    Network network = Network.of(List.of(spoilt.build()));

    assertEquals(List.of(), suspects(network));
    String found =
        suspects(Runs.withStep(network, "S000", STEP_MJD, new Enu(20, 0, 0))).get(0).message();
    assertTrue(found.matches("Seems.* mm east about 2008-03-0.*"), found);
  }

  @Test
  void aStepListedWeeksLateIsNotCalledUnlisted() {
    Network network =
        Runs.withStep(sharingNoise(), "S003", STEP_MJD, new Enu(0, 8, 0))
            .withDiscontinuities(
                List.of(new Discontinuity("S003", STEP_MJD + 49, Discontinuity.Kind.POSITION, "")));

    List<Notice> found =
        Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("white").outlierSigmas(100))
            .warnings();

    assertEquals("S003", found.get(0).station());
    assertTrue(found.get(0).message().contains("near a listed"), found.get(0).message());
  }
}
