package org.geocumul.analysis.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

/** A short station among long ones that share its noise, one of which has an unlisted step. */
class LeaningTest {
  private static final Network CLEAN = simulate();
  private static final Network FAULTY =
      Runs.withStep(CLEAN, "S000", CLEAN.series().get(0).mjd(260), new Enu(0, 0, 25));

  private static Network simulate() {
    SpatialKernel wide = new SpatialKernel(0.9, 300);
    Network network =
        Simulation.seeded(3)
            .stations(4)
            .years(10)
            .verticalOnly()
            .coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1))
            .kernels(wide, wide)
            .whiteKernel(wide)
            .build()
            .network();
    List<StationSeries> series = new ArrayList<>(network.series());
    series.set(3, series.get(3).keeping(row -> row >= 180 && row < 340));
    return network.withSeries(series);
  }

  private static Findings run(Network network, Settings.Builder settings) {
    return Runs.run(network, CumulateAnalysis.INSTANCE, settings);
  }

  private static List<String> suspects(Findings findings) {
    return findings.warnings().stream()
        .filter(warning -> warning.level() == Warning.Level.SUSPECT)
        .map(Notice::station)
        .toList();
  }

  private static double shortVelocity(Findings findings) {
    return findings.solution().orElseThrow().velocities().get(3).mmPerYear().up();
  }

  @Test
  void theShortStationIsNamedWithAboutWhatTheFaultDidToIt() {
    Settings.Builder noWalks = Runs.settings("flicker-vario").modelSettings(Map.of("index", "1"));
    Findings faulty = run(FAULTY, noWalks);
    Findings clean = run(CLEAN, noWalks);

    assertEquals(List.of(), suspects(clean));
    assertEquals(List.of("S000", "S003"), suspects(faulty));
    String message = faulty.warnings().get(1).message();
    Matcher said = Pattern.compile("leans on S000.* roughly (\\S+) up").matcher(message);
    assertTrue(said.find(), message);
    assertEquals(
        1, Double.parseDouble(said.group(1)) / (shortVelocity(faulty) - shortVelocity(clean)), 0.4);
  }

  @Test
  void aFaultThatIsTakenForItsStationsOwnWalkMovesNoNeighbour() {
    Findings faulty = run(FAULTY, Runs.settings("flicker-vario"));
    assertEquals(List.of("S000"), suspects(faulty));
    assertEquals(
        shortVelocity(run(CLEAN, Runs.settings("flicker-vario"))), shortVelocity(faulty), 0.2);
  }

  @Test
  void aModelThatTakesEachStationAloneLeansOnNobody() {
    assertEquals(List.of("S000"), suspects(run(FAULTY, Runs.settings("flicker"))));
  }

  @Test
  void aVelocityTiedToASuspectOneIsNamed() {
    StationSeries first = CLEAN.series().get(0);
    StationSeries second = CLEAN.series().get(1);
    List<StationSeries> pair =
        List.of(
            Runs.withStep(CLEAN, "S000", first.mjd(260), new Enu(0, 0, 80)).series().get(0),
            second.withStation(first.station().withId("S001")).keeping(row -> row < 60));

    Findings tied = run(Network.of(pair), Runs.settings("flicker").tieWithinMetres(10));

    assertTrue(
        tied.warnings().stream()
            .anyMatch(warning -> warning.text().matches("S001: .*tied to that of S000.*")),
        tied.warnings()::toString);
  }
}
