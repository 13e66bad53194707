package org.geocumul.analysis;

import static org.geocumul.analysis.Runs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.spectrum.SpectrumAnalysis;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A station held fixed has no noise, and must leave the statistics of the others as they are. */
class FixedStationTest {
  private static final Network ALL =
      Simulation.seeded(1).stations(6).years(4).verticalOnly().build().network();
  private static final StationSeries LAST = ALL.series().get(5);
  private static final StationSeries FIXED =
      SeriesRows.withValues(LAST, (row, component) -> component == Component.UP ? 5.5 : Double.NaN);
  private static final Network WITHOUT = ALL.withSeries(ALL.series().subList(0, 5));
  private static final Network WITH =
      ALL.withSeries(Stream.concat(WITHOUT.series().stream(), Stream.of(FIXED)).toList());

  private static Findings run(Network network, Analysis analysis) {
    return Runs.compare(
        network, analysis, Runs.settings("scs"), new Runs.Compared(List.of("scs"), 1, 60, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"crossvalidate", "shortseries", "variogram", "spectrum"})
  void itChangesNoStatistic(String command) {
    Analysis analysis = Analyses.named(command).orElseThrow();
    assertArrayEquals(
        Runs.numbers(run(WITHOUT, analysis)), Runs.numbers(run(WITH, analysis)), 1e-9);
  }

  @Test
  void itDoesNotDiluteTheModelsVariogram() {
    List<Map<String, String>> fitted =
        Stream.of(WITHOUT, WITH)
            .map(
                network ->
                    Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("acs-vario"))
                        .solution()
                        .orElseThrow()
                        .modelParameters())
            .toList();
    assertEquals(fitted.get(0), fitted.get(1));
  }

  @Test
  void aloneItIsRefused() {
    assertRefused(
        "no noise", () -> run(ALL.withSeries(List.of(FIXED)), CrossValidationAnalysis.INSTANCE));
    assertRefused(
        "shows noise", () -> run(ALL.withSeries(List.of(FIXED)), SpectrumAnalysis.INSTANCE));
  }
}
