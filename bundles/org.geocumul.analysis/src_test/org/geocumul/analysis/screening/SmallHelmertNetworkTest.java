package org.geocumul.analysis.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.Selection;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outliers where each station carries much of every epoch's transformation. */
class SmallHelmertNetworkTest {
  private static PreparedNetwork prepared(Network network, Settings.Builder settings) {
    try (EngineSession session = Runs.ENGINE.open(2)) {
      return session.prepare(network, settings.build(), Progress.NONE);
    }
  }

  private static Set<String> keys(List<Outlier> outliers) {
    return outliers.stream()
        .map(one -> one.station() + " " + one.component() + " " + Mjd.toDate(one.mjd()))
        .collect(Collectors.toSet());
  }

  private static Simulation gappy(long seed, int stations, double frameShiftMm) {
    return Simulation.seeded(seed)
        .stations(stations)
        .years(8)
        .gaps(0.1, 1)
        .offsets(2, 0)
        .fullCovariance()
        .shiftingFrames(frameShiftMm);
  }

  @ParameterizedTest
  @CsvSource({"1,4,T,0", "2,5,TRS,0", "3,5,TRS,300", "4,6,TR,0", "5,8,TRS,5", "6,8,TRS,300"})
  void cleanDataLoseNextToNothing(
      long seed, int stations, Settings.Helmert helmert, double shiftMm) {
    Network network = gappy(seed, stations, shiftMm).build().network();

    PreparedNetwork prepared = prepared(network, Runs.settings("white").helmert(helmert));

    assertTrue(prepared.outliers().size() <= 3, prepared.outliers().size() + " outliers");
  }

  @ParameterizedTest
  @CsvSource({"7,7", "8,8", "9,12"})
  void blundersAreFoundAndNoNeighbourIsBlamed(long seed, int stations) {
    SimulatedNetwork simulated = gappy(seed, stations, 300).outliers(0.01).build();
    Set<String> planted = keys(simulated.truth().outliers());

    Set<String> found =
        keys(
            prepared(simulated.network(), Runs.settings("white").helmert(Settings.Helmert.TRS))
                .outliers());

    long right = found.stream().filter(planted::contains).count();
    String counts = right + " of " + planted.size() + " among " + found.size();
    assertTrue(right >= 0.9 * planted.size(), counts);
    assertTrue(found.size() - right <= 0.1 * planted.size(), counts);
  }

  @Test
  void campaignsBesideThreePermanentStationsBlameNobody() {
    Network all = Simulation.seeded(10).stations(8).years(8).build().network();
    Network network =
        all.withSeries(
            all.series().stream()
                .map(
                    one ->
                        one.station().id().compareTo("S003") < 0
                            ? one
                            : one.keeping(row -> row % 52 < 3))
                .toList());

    Findings findings =
        Runs.run(
            network,
            CumulateAnalysis.INSTANCE,
            Runs.settings("white").helmert(Settings.Helmert.TRS));

    assertEquals(List.of(), findings.solution().orElseThrow().outliers());
    assertEquals(
        List.of(),
        findings.warnings().stream().filter(one -> one.level() == Warning.Level.SUSPECT).toList());
  }

  @Test
  void europeKeepsItsValuesAndItsGoodName() {
    Network europe =
        Runs.real(
            "europe",
            "europe-stations.csv",
            List.of("soln_IGS_2025.snx"),
            new Selection(
                List.of(), LocalDate.of(2009, 1, 1), null, 0, List.of(), List.of(), List.of()));
    Settings.Builder settings = Settings.builder().sampling(Settings.Sampling.WEEKLY);
    int without = prepared(europe, settings).outliers().size();

    PreparedNetwork aligned = prepared(europe, settings.helmert(Settings.Helmert.TRS));

    // The transformations take the common noise, so the same limit in sigmas is somewhat tighter.
    assertTrue(aligned.outliers().size() < 2 * without, aligned.outliers().size() + " outliers");
    assertEquals(
        List.of("METS"),
        aligned.warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .map(Notice::station)
            .toList());
  }
}
