package org.geocumul.analysis.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.Runs;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Velocity;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class ShortSeriesTest {
  private static List<ShortSeriesScore> scores(Network network, Runs.Compared comparison) {
    return Runs.compare(network, ShortSeriesAnalysis.INSTANCE, Runs.settings("scs"), comparison)
        .rows(ScoreTables.SHORT_SERIES);
  }

  private static ShortSeriesScore of(List<ShortSeriesScore> scores, String model, String station) {
    return scores.stream()
        .filter(one -> one.model().equals(model) && one.station().equals(station))
        .findFirst()
        .orElseThrow();
  }

  private static Velocity firstVelocity(Network network) {
    return Runs.ENGINE
        .cumulate(network, Runs.settings("acs-vario").build(), Progress.NONE)
        .velocities()
        .get(0);
  }

  @Test
  void strictErrorIsThatOfCumulatingTheCutNetwork() {
    Network network =
        Simulation.seeded(1).stations(5).years(5).verticalOnly().outliers(0.02).build().network();
    ShortSeriesScore score =
        of(
            scores(network, new Runs.Compared(List.of("acs-vario"), 1, 100, false)),
            "acs-vario",
            "S000");
    // Of the four windows, the one in the middle starts at week 100.
    List<StationSeries> cut = new ArrayList<>(network.series());
    cut.set(0, cut.get(0).keeping(row -> row >= 100 && row < 200));
    Velocity brief = firstVelocity(network.withSeries(cut));
    double error = Math.abs(brief.mmPerYear().up() - firstVelocity(network).mmPerYear().up());
    assertEquals(1, score.windows());
    assertEquals(error, score.meanAbsErrorMmYr(), 1e-6);
    assertEquals(error / brief.sigmaMmPerYear().up(), score.zRms(), 1e-6);
  }

  @Test
  void theTrueModelIsHonestAndBeatsStationsAlone() {
    Network network =
        Simulation.seeded(2)
            .stations(8)
            .years(14)
            .verticalOnly()
            .white(new Enu(1, 1, 1), 1)
            .build()
            .network();
    List<ShortSeriesScore> scores =
        scores(
            network,
            new Runs.Compared(List.of("scs", "acs-vario", "white", "common-mode"), 0, 100, true));
    assertEquals(8 * 13, of(scores, "acs-vario", "ALL").windows());
    assertEquals(1, of(scores, "acs-vario", "ALL").zRms(), 0.2);
    assertTrue(of(scores, "acs-vario", "ALL").changePercent() < -15);
    assertTrue(of(scores, "common-mode", "ALL").changePercent() < 0);
    assertTrue(of(scores, "white", "ALL").zRms() > 2);
  }

  @Test
  void noWindowCrossesAChangeOfVelocity() {
    Network network = Simulation.seeded(3).stations(1).years(9).verticalOnly().build().network();
    double mjd = network.series().get(0).mjd(210) - 3.5;
    Network bent =
        Runs.plus(network, "S000", t -> new Enu(0, 0, Math.max(0, t - mjd)))
            .withDiscontinuities(
                List.of(new Discontinuity("S000", mjd, Discontinuity.Kind.VELOCITY, "")));
    ShortSeriesScore score =
        of(scores(bent, new Runs.Compared(List.of("scs"), 0, 100, false)), "scs", "S000");
    assertEquals(3 + 4, score.windows());
    assertTrue(score.meanAbsErrorMmYr() < 3);
  }

  @Test
  void noWindowFollowsARelaxation() {
    Network network = Simulation.seeded(3).stations(1).years(9).verticalOnly().build().network();
    double mjd = network.series().get(0).mjd(210) - 3.5;
    Network shaken =
        Runs.plus(network, "S000", t -> new Enu(0, 0, 50 * Math.log1p(Math.max(0, t - mjd) / 30)))
            .withEvents(
                List.of(Event.of("S000", Event.Kind.LOG, mjd).withTau(new Event.Tau(30, true))));

    ShortSeriesScore score =
        of(scores(shaken, new Runs.Compared(List.of("scs"), 0, 100, false)), "scs", "S000");

    assertEquals(3, score.windows());
    assertTrue(score.meanAbsErrorMmYr() < 3);
  }

  @Test
  void aWindowTooBrokenForAVelocityIsLeftOut() {
    Network network = Simulation.seeded(5).stations(2).years(2).verticalOnly().build().network();
    List<Discontinuity> breaks =
        IntStream.rangeClosed(15, 21)
            .mapToObj(
                k ->
                    new Discontinuity(
                        "S000",
                        network.series().get(0).mjd(3 * k) - 1,
                        Discontinuity.Kind.POSITION,
                        ""))
            .toList();
    List<ShortSeriesScore> scores =
        scores(network.withDiscontinuities(breaks), new Runs.Compared(List.of("scs"), 1, 8, false));
    assertEquals(List.of("ALL", "S001"), scores.stream().map(ShortSeriesScore::station).toList());
  }

  @Test
  void saysWhatIsMissing() {
    Network network = Simulation.seeded(4).stations(2).years(3).verticalOnly().build().network();
    Runs.assertRefused(
        "200 weeks", () -> scores(network, new Runs.Compared(List.of("scs"), 0, 100, true)));
    Runs.assertRefused(
        "from 8", () -> scores(network, new Runs.Compared(List.of("scs"), 0, 2, true)));
  }
}
