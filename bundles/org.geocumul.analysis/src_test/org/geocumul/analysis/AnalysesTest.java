package org.geocumul.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.noise.RankingTable;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.prediction.PredictionTable;
import org.geocumul.analysis.spectrum.SpectrumAnalysis;
import org.geocumul.analysis.spectrum.SpectrumPoint;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.analysis.variogram.VariogramTables;
import org.geocumul.analysis.variogram.Variograms;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Prediction;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class AnalysesTest {
  private static Request request(Analysis analysis) {
    return Runs.request(analysis, Runs.settings("acs-vario"));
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
        Runs.run(
                past,
                request(PredictionAnalysis.INSTANCE)
                    .with(PredictionAnalysis.UNTIL, Optional.of(until)))
            .rows(PredictionTable.PREDICTIONS)
            .stream()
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
    Runs.assertRefused(
        "data run from 2005",
        () ->
            Runs.run(
                past,
                request(PredictionAnalysis.INSTANCE)
                    .with(PredictionAnalysis.UNTIL, Optional.of(LocalDate.of(1999, 1, 1)))));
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
        Runs.run(network, request(VariogramAnalysis.INSTANCE)).rows(VariogramTables.CURVES).get(0);
    assertEquals(0.85, curve.sill(), 0.08);
    assertEquals(14, curve.rangeDeg(), 2.5);
    List<SpectrumPoint> stack =
        Runs.firstSpectrum(Runs.run(network, request(SpectrumAnalysis.INSTANCE)));
    assertEquals(
        1,
        stack.stream()
            .mapToDouble(point -> point.power() / point.modelPower())
            .average()
            .orElseThrow(),
        0.05);
    Findings noise =
        Runs.run(
            network.withSeries(network.series().subList(0, 2)),
            request(NoiseAnalysis.INSTANCE).with(NoiseAnalysis.RANK, true));
    assertEquals(3.5, noise.rows(NoiseTable.NOISE).get(0).colouredMm(), 0.5);
    assertEquals("white+ar1", noise.rows(RankingTable.RANKING).get(0).model());
  }
}
