package org.geocumul.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.Spectrum;
import org.geocumul.api.run.VariogramOptions;
import org.geocumul.api.run.Variograms;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnalysesTest {
  private static final double STEP_MJD = Mjd.startOf(LocalDate.of(2008, 3, 2));

  private static Simulation flicker(long seed) {
    return Simulation.seeded(seed).coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1));
  }

  private static List<Warning> suspects(Network network) {
    return Runs.run(network, Operation.CUMULATE, Runs.settings("white")).warnings().stream()
        .filter(warning -> warning.level() == Warning.Level.SUSPECT)
        .toList();
  }

  private static Request request(Operation operation, @Nullable LocalDate until, boolean rank) {
    return new Request(
        operation,
        Sources.of(List.of()),
        Selection.ALL,
        Runs.settings("acs-vario").build(),
        Comparison.DEFAULT,
        VariogramOptions.DEFAULT,
        OffsetOptions.DEFAULT,
        until,
        rank);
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
    List<Warning> found = suspects(network);
    assertEquals(
        List.of("S005", "S002", "S007", "S011"), found.stream().map(Warning::station).toList());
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
  @EnumSource(names = {"CUMULATE", "PREDICT", "OFFSETS"})
  void everyCommandThatGivesVelocitiesNamesThoseNotToTrust(Operation operation) {
    Network network = flicker(2).stations(5).years(6).shortSeries(1, 2).build().network();
    network = Runs.withStep(network, "S001", STEP_MJD, new Enu(40, 0, 0));
    assertEquals(
        List.of("S001", "S004"),
        Runs.run(network, operation, Runs.settings("flicker")).warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .map(Warning::station)
            .distinct()
            .toList());
  }

  @Test
  void forecastErrorsMatchTheirSigmas() {
    Network whole =
        Simulation.seeded(3)
            .stations(10)
            .years(7)
            .white(new Enu(0.2, 0.2, 0.5), 1)
            .build()
            .network();
    Network past =
        whole.withSeries(
            whole.series().stream().map(series -> series.keeping(row -> row < 260)).toList());
    LocalDate until = Mjd.toDate(whole.series().get(0).mjd(360));
    List<Prediction> future =
        Runs.run(past, request(Operation.PREDICT, until, false)).predictions().stream()
            .filter(one -> Double.isNaN(one.observedMm()))
            .toList();
    assertEquals(30 * 101, future.size());
    double squares = 0;
    for (Prediction one : future) {
      StationSeries truth = whole.series().get(Integer.parseInt(one.station().substring(1)));
      double valueMm =
          truth.displacementMm((int) Math.round((one.mjd() - truth.mjd(0)) / 7), one.component());
      squares += Math.pow((valueMm - one.trajectoryMm() - one.colouredMm()) / one.sigmaMm(), 2);
    }
    assertEquals(1, Math.sqrt(squares / future.size()), 0.15);
    CrossValidationTest.assertRefused(
        "data run from 2005",
        () -> Runs.run(past, request(Operation.PREDICT, LocalDate.of(1999, 1, 1), false)));
  }

  @Test
  void diagnosticsRecoverTheSimulatedNoise() {
    Network network =
        Simulation.seeded(4)
            .stations(14)
            .years(15)
            .verticalOnly()
            .white(new Enu(1, 1, 0.5), 1)
            .build()
            .network();
    Variograms.Curve curve =
        Runs.run(network, request(Operation.VARIOGRAM, null, false)).variograms().curves().get(0);
    assertEquals(0.85, curve.sill(), 0.08);
    assertEquals(14, curve.rangeDeg(), 2.5);
    Spectrum stack = Runs.run(network, request(Operation.SPECTRUM, null, false)).spectra().get(0);
    assertEquals(
        1,
        stack.points().stream()
            .mapToDouble(point -> point.power() / point.modelPower())
            .average()
            .orElseThrow(),
        0.05);
    Findings noise =
        Runs.run(
            network.withSeries(network.series().subList(0, 2)),
            request(Operation.NOISE, null, true));
    assertEquals(3.5, noise.noise().get(0).colouredMm(), 0.5);
    assertEquals("white+ar1", noise.noiseRanking().get(0).model());
  }
}
