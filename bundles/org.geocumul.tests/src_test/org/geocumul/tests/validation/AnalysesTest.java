package org.geocumul.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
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
import org.geocumul.simulation.Simulation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AnalysesTest {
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
