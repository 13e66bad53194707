package org.geocumul.analysis.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Selection;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class AftermathsTest {
  private static final String DECAY = "post-seismic-motion";
  private static final String LATE = "starts-after-earthquake";
  private static final double QUAKE_MJD = Mjd.startOf(LocalDate.of(2008, 3, 2));
  private static final double TAU_DAYS = 60;
  private static final Event STEP = Event.of("S000", Event.Kind.POSITION, QUAKE_MJD);

  private static Simulation flicker(int stations) {
    return Simulation.seeded(5)
        .stations(stations)
        .years(12)
        .region(new Region(-36, -35, -72, -71))
        .coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1));
  }

  private static double relaxed(double mjd) {
    return Math.log1p(Math.max(0, mjd - QUAKE_MJD) / TAU_DAYS);
  }

  private static Network shaken(Network network, String station, double amplitudeMm) {
    return Runs.plus(
        network,
        station,
        mjd -> new Enu((mjd >= QUAKE_MJD ? 100 : 0) + amplitudeMm * relaxed(mjd), 0, 0));
  }

  private static Event relaxation(String station) {
    return Event.of(station, Event.Kind.LOG, QUAKE_MJD).withTau(new Event.Tau(TAU_DAYS, true));
  }

  private static Findings cumulate(Network network) {
    return Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("flicker"));
  }

  private static List<Notice> coded(String code, Findings findings) {
    return findings.warnings().stream().filter(one -> one.code().equals(code)).toList();
  }

  private static double roughly(Notice warning) {
    Matcher number = Pattern.compile("roughly (\\S+) mm/yr").matcher(warning.message());
    assertTrue(number.find(), warning.message());
    return Double.parseDouble(number.group(1));
  }

  @Test
  void aDecayIsNamedWithWhatItDoesToTheVelocityUntilItIsEstimated() {
    Network network = shaken(flicker(1).build().network(), "S000", 15);
    Findings lacking = cumulate(network.withEvents(List.of(STEP)));
    Findings mended = cumulate(network.withEvents(List.of(STEP, relaxation("S000"))));
    Notice warning = coded(DECAY, lacking).get(0);
    assertEquals(Warning.Level.SUSPECT, warning.level());
    assertTrue(warning.message().matches(".*--relaxation S000,2008-03-02.*--auto\\."));
    assertEquals(
        lacking.ofSolution(Solution::velocities).get(0).mmPerYear().east()
            - mended.ofSolution(Solution::velocities).get(0).mmPerYear().east(),
        roughly(warning),
        1);
    assertEquals(List.of(), coded(DECAY, mended));
  }

  @Test
  void aStepThatHasBothShapesIsNotAdvisedToGetThem() {
    Event.Tau tooShort = new Event.Tau(2, true);
    Event exp = Event.of("S000", Event.Kind.EXP, QUAKE_MJD).withTau(new Event.Tau(8, true));
    Network network =
        shaken(flicker(1).build().network(), "S000", 80)
            .withEvents(List.of(STEP, relaxation("S000").withTau(tooShort), exp));
    String message = coded(DECAY, cumulate(network)).get(0).message();
    assertTrue(message.endsWith("times that. " + Remedy.NONE_TRIED.advice()), message);
  }

  @Test
  void anEventsIdOutweighsTheWordsOfItsCause() {
    assertTrue(StationFit.isSeismic(STEP.withCause("Chile EQ")));
    assertTrue(StationFit.isSeismic(STEP.withId("usp000h7rf").withCause("Maule")));
    assertFalse(StationFit.isSeismic(STEP.withId("common-2008-03-02").withCause("an earthquake?")));
  }

  @Test
  void aNetworkOfHeightsIsJudgedByThem() {
    Network network =
        Runs.plus(
            Runs.upOnly(flicker(1).build().network()),
            "S000",
            mjd -> new Enu(0, 0, (mjd >= QUAKE_MJD ? 100 : 0) + 40 * relaxed(mjd)));
    assertEquals(1, coded(DECAY, cumulate(network.withEvents(List.of(STEP)))).size());
  }

  @Test
  void unlistedStepsAndChangesOfVelocityAreNoDecay() {
    Network network = flicker(12).offsets(2, 1).velocityChanges(0.3).snow(0.3).build().network();
    assertEquals(List.of(), coded(DECAY, cumulate(network)));
  }

  @Test
  void theStationsThatMauleMovesQuietlyAreCaught() {
    Selection some =
        new Selection(
            List.of("VALP", "MZAC", "BRAZ"), null, null, 0, List.of(), List.of(), List.of());
    Network network = Runs.real("sirgas", "sirgas-stations.csv", List.of("sirgas-jumps.csv"), some);
    assertEquals(
        List.of("MZAC SUSPECT", "VALP SUSPECT"),
        coded(DECAY, cumulate(network)).stream()
            .map(one -> one.station() + " " + one.level())
            .sorted()
            .toList());
  }

  /** S000 has all the years, and S001 those from 2010 on. */
  private static Network withLateStation(double amplitudeMm) {
    Network network = flicker(2).build().network();
    network = shaken(shaken(network, "S000", amplitudeMm), "S001", amplitudeMm);
    double startMjd = Mjd.startOf(LocalDate.of(2010, 1, 1));
    return Runs.plus(network, "S001", mjd -> mjd < startMjd ? Enu.ABSENT : new Enu(0, 0, 0));
  }

  @Test
  void aLateStationIsToldItsNeighboursRate() {
    Network network = withLateStation(20);
    PostSeismicTerm known =
        new PostSeismicTerm(
            "S000",
            Component.EAST,
            PostSeismicTerm.Shape.LOGARITHMIC,
            QUAKE_MJD,
            20,
            TAU_DAYS / 365.25);
    double rate = 20 * (relaxed(57_754) - relaxed(55_197)) / 7;
    for (Network told :
        List.of(
            network.withEvents(List.of(STEP, relaxation("S000"))),
            network.withEvents(List.of(STEP)).withPostSeismic(List.of(known)),
            network.withEvents(List.of(STEP)))) {
      List<Notice> cautions = coded(LATE, cumulate(told));
      assertEquals(List.of("S001"), cautions.stream().map(Notice::station).toList());
      assertEquals(rate, roughly(cautions.get(0)), 0.25 * rate);
    }
  }

  @Test
  void aRateThatIsSmallBesideTheSigmaCountsOnlyAsTheStationsOwn() {
    Network network = withLateStation(0);
    Event step = STEP.withCause("earthquake");
    PostSeismicTerm small =
        new PostSeismicTerm(
            "S000", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, QUAKE_MJD, 0.3, 0.2);
    assertEquals(
        List.of(),
        coded(LATE, cumulate(network.withEvents(List.of(step)).withPostSeismic(List.of(small)))));
    Notice own =
        coded(LATE, cumulate(network.withEvents(List.of(step, relaxation("S001"))))).get(0);
    assertTrue(own.message().matches(".*before its relaxation began.*its own.*"), own.message());
  }

  @Test
  void aGreatEarthquakeCountsNearbyAndSoonAfter() {
    Network network = flicker(1).build().network();
    assertEquals(1, afterEarthquake(network, 8.5, 2, 1).size());
    assertEquals(List.of(), afterEarthquake(network, 8.5, 20, 1));
    assertEquals(List.of(), afterEarthquake(network, 7.6, 2, 60));
    assertEquals(List.of(), afterEarthquake(network, 6.5, 0.2, 1));
  }

  private static List<Notice> afterEarthquake(
      Network network, double magnitude, double awayDeg, double yearsBefore) {
    Station at = network.series().get(0).station();
    double mjd = network.series().get(0).mjd(0) - yearsBefore * Mjd.DAYS_PER_YEAR;
    Earthquake quake =
        new Earthquake("q", mjd, at.latitudeDeg() + awayDeg, at.longitudeDeg(), magnitude);
    return coded(LATE, cumulate(network.withEarthquakes(List.of(quake))));
  }
}
