package org.geocumul.analysis.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;

/** The gains that the manual states, on the Nevada Geodetic Laboratory's European series. */
class RealGainsTest {
  private static final List<String> MODELS = List.of("scs", "acs-vario", "flicker-vario");

  private static Network europeUp() {
    Selection years =
        new Selection(
            List.of(),
            LocalDate.of(2009, 1, 1),
            LocalDate.of(2023, 12, 31),
            0,
            List.of(),
            List.of(),
            List.of());
    return Runs.upOnly(
        Runs.real("europe", "europe-stations.csv", List.of("soln_IGS_2025.snx"), years));
  }

  private static Settings.Builder weekly() {
    return Runs.settings("scs").sampling(Settings.Sampling.WEEKLY);
  }

  @Test
  void neighboursCutThePredictionError() {
    List<CrossValidationScore> pooled =
        Runs.compare(
                europeUp(),
                CrossValidationAnalysis.INSTANCE,
                weekly().periods(Settings.DEFAULT_PERIODS),
                new Runs.Compared(MODELS, 0, 100, true))
            .rows(ScoreTables.CROSS_VALIDATION)
            .stream()
            .filter(score -> score.station().equals(Findings.ALL_STATIONS))
            .toList();
    assertEquals(4.1, pooled.get(0).rmsMm(), 0.1);
    assertTrue(pooled.get(1).changePercent() <= -28, pooled.toString());
    assertTrue(pooled.get(2).changePercent() <= -40, pooled.toString());
  }

  @Test
  void neighboursCutTheVelocityErrorOfShortSeries() {
    List<ShortSeriesScore> pooled =
        Runs.compare(
                europeUp(),
                ShortSeriesAnalysis.INSTANCE,
                weekly(),
                new Runs.Compared(MODELS, 0, 100, true))
            .rows(ScoreTables.SHORT_SERIES)
            .stream()
            .filter(score -> score.station().equals(Findings.ALL_STATIONS))
            .toList();
    assertTrue(pooled.get(1).changePercent() <= -28, pooled.toString());
    assertTrue(pooled.get(2).changePercent() <= -38, pooled.toString());
    assertEquals(1, pooled.get(1).zRms(), 0.2);
    assertTrue(pooled.get(2).zRms() > 0.6 && pooled.get(2).zRms() < 1.25, pooled.toString());
  }

  @Test
  void screeningPutsTheStationsOfTheMauleEarthquakeFirst() {
    Selection some =
        new Selection(
            List.of("ANTC", "BATF", "BOGT", "CEFE", "CONZ", "GOJA", "MGIN", "MGUB", "ONRJ", "RJCG"),
            null,
            null,
            0,
            List.of(),
            List.of(),
            List.of());
    Network network = Runs.real("sirgas", "sirgas-stations.csv", List.of("sirgas-jumps.csv"), some);
    List<String> suspects =
        Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("white")).warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .map(Notice::station)
            .distinct()
            .toList();
    assertEquals(List.of("ANTC", "CONZ"), suspects.subList(0, 2));
    // BOGT subsides unevenly, and BATF has an unlisted step of 12 mm east in March 2017.
    assertTrue(suspects.containsAll(List.of("BOGT", "BATF")), suspects.toString());
    assertTrue(suspects.size() <= 5, suspects.toString());
  }
}
