package org.geocumul.cumulation.internal;

import static org.geocumul.api.Event.Kind.EXCLUSION;
import static org.geocumul.api.Event.Kind.LOG;
import static org.geocumul.api.Event.Kind.POSITION;
import static org.geocumul.api.Event.Kind.VELOCITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.internal.Scene.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the search finds at one simulated station. */
class StationSearchTest {
  private static final Enu ANTENNA = new Enu(4, -3, 15);

  private static Event only(Solution solution, Event.Kind kind) {
    List<Event> events = Scene.events(solution, "A", kind);
    assertEquals(1, events.size(), events::toString);
    return events.get(0);
  }

  @Test
  void cleanStationsGetNothingEvenIfRounded() {
    Scene scene = new Scene(1);
    IntStream.range(0, 4).forEach(station -> scene.weekly(Motion.NONE));
    scene.rounded().weekly(Motion.NONE).weekly(Motion.NONE);

    assertEquals(List.of(), scene.auto().events());
  }

  @Test
  void aStepInDailyValuesGetsItsDayAndItsSize() {
    Solution solution =
        new Scene(2).station(IntStream.range(0, 1100), Motion.step(500, ANTENNA)).auto();

    Event step = only(solution, POSITION);
    assertEquals(500, Scene.day(step));
    assertEquals(Event.Status.FOUND, step.status());
    assertTrue(step.evidence().statistic() > step.evidence().threshold());
    assertEquals(15, solution.events().get(0).size().up(), 3);
  }

  @Test
  void snowIsAStretchAndNotTwoSteps() {
    Solution solution =
        new Scene(3)
            .weekly(
                Motion.of(
                    new Enu(3, 2, 25), day -> day > 1080 && day < 1150 ? 1 + Math.sin(day) / 3 : 0))
            .auto();

    Event snow = only(solution, EXCLUSION);
    assertEquals(1080, Scene.day(snow), 8);
    assertEquals(70, snow.endMjd() - snow.mjd(), 15);
    assertTrue(snow.cause().contains("snow"));
    assertEquals(List.of(), Scene.events(solution, "A", POSITION));
  }

  @Test
  void aDriftThatAStepUndoesIsLeftOut() {
    Solution solution =
        new Scene(4)
            .weekly(
                Motion.of(
                    new Enu(10, -8, 20), day -> day < 1800 ? Math.max(0, day - 1400) / 400 : 0))
            .auto();

    Event drift = only(solution, EXCLUSION);
    assertTrue(Scene.day(drift) > 1100 && Scene.day(drift) < 1500);
    assertEquals(1800, drift.endMjd() - Rig.START, 8);
    Scene.assertVelocity(solution, "A", 0.3);
  }

  @Test
  void aNoisyStationIsNoListOfSteps() {
    Random extra = new Random(5);
    Solution solution =
        new Scene(5).weekly((day, component) -> day < 1000 ? 4 * extra.nextGaussian() : 0).auto();

    assertEquals(List.of(), Scene.events(solution, "A", POSITION));
  }

  @Test
  void aCurveIsNoStaircase() {
    Solution solution =
        new Scene(6)
            .weekly(
                Motion.step(1204, new Enu(-300, 80, -20))
                    .and(Motion.log(1204, 40, new Enu(-40, 12, 10))))
            .auto();

    assertEquals(1204, Scene.day(only(solution, POSITION)));
    assertEquals(40, only(solution, LOG).tau().days(), 5);
    assertTrue(only(solution, LOG).id().startsWith("eq-"));
    Scene.assertVelocity(solution, "A", 0.4);
  }

  @Test
  void aRelaxationUnderWayIsNoChangeOfVelocity() {
    Solution solution = new Scene(7).weekly(Motion.log(-10, 40, new Enu(-30, 9, 8))).auto();

    assertEquals(0, Scene.day(only(solution, LOG)), 7);
    Scene.assertVelocity(solution, "A", 0.8);
  }

  @Test
  void anAcceleratingStationKeepsVelocitiesThatItHad() {
    // East, it goes from 12 to 28 mm/yr.
    Solution solution =
        new Scene(14)
            .weekly(Motion.of(new Enu(1, 0.5, 0), day -> Math.pow(day / 365.25, 2)))
            .auto();

    assertTrue(solution.velocities().size() > 1);
    solution
        .velocities()
        .forEach(
            one ->
                assertEquals(
                    12 + (one.startMjd() + one.endMjd() - 2 * Rig.START) / 365.25,
                    one.mmPerYear().east(),
                    2));
  }

  @Test
  void aStepInALongGapIsNoChangeOfVelocity() {
    Solution solution =
        new Scene(15)
            .station(
                IntStream.iterate(3, day -> day < Scene.DAYS, day -> day + 7)
                    .filter(day -> day < 1400 || day > 2400),
                Motion.step(2000, new Enu(14, -12, 0)))
            .auto();

    assertEquals(2404, Scene.day(only(solution, POSITION)));
    Scene.assertVelocity(solution, "A", 0.5);
  }

  @Test
  void aSparseComponentDoesNotStopTheSearch() {
    Motion sparse = (day, component) -> component == Component.UP && day > 100 ? Double.NaN : 0;

    assertEquals(
        1400,
        Scene.day(
            only(
                new Scene(16).weekly(sparse.and(Motion.step(1400, new Enu(9, 9, 0)))).auto(),
                POSITION)));
  }

  @Test
  void aShortSeriesWithManyListedStepsIsStillSearched() {
    Scene scene =
        new Scene(17)
            .station(
                IntStream.range(0, 26).map(visit -> 3 + 112 * visit),
                Motion.step(1500, new Enu(100, 0, 0)));
    IntStream.of(300, 600, 900, 1900, 2200, 2500)
        .forEach(day -> scene.listing(Scene.event("A", POSITION, day)));

    Solution solution =
        scene.listing(Scene.event("A", POSITION, 1500).withStatus(Event.Status.POTENTIAL)).auto();

    assertEquals(Event.Status.CONFIRMED, Scene.events(solution, "A", POSITION).get(3).status());
  }

  @Test
  void twoChangesOfVelocityThatCancelAreBothFound() {
    Solution solution =
        new Scene(8)
            .weekly(
                Motion.of(
                    new Enu(4, 4, 0), day -> (Math.min(2000, Math.max(950, day)) - 950) / 365.25))
            .auto();

    assertArrayEquals(
        new double[] {950, 2000},
        Scene.events(solution, "A", VELOCITY).stream().mapToDouble(Scene::day).toArray(),
        120);
  }

  @Test
  void listedStepsAreKeptAndPotentialOnesTested() {
    Event real = Scene.event("A", POSITION, 700).withStatus(Event.Status.POTENTIAL);
    Solution solution =
        new Scene(9)
            .weekly(Motion.step(700, new Enu(2, 2, 5)))
            .listing(real)
            .listing(real.withMjd(real.mjd() + 700))
            .listing(Scene.event("A", POSITION, 2100))
            .auto();

    assertEquals(
        List.of(Event.Status.CONFIRMED, Event.Status.REJECTED, Event.Status.LISTED),
        Scene.events(solution, "A", POSITION).stream().map(Event::status).toList());
    assertEquals(2, solution.discontinuities().size());
  }

  @Test
  void theMainShockTakesTheStepFromItsAftershocks() {
    Event main =
        Scene.event("A", POSITION, 1200)
            .withStatus(Event.Status.POTENTIAL)
            .withId("main")
            .withCause("earthquake M6.0 x; earthquake Mw 8.1 main");
    Solution solution =
        new Scene(10)
            .weekly(
                Motion.step(1200, new Enu(-200, 50, 0))
                    .and(Motion.log(1202, 10, new Enu(-30, 8, 0))))
            .listing(main)
            .listing(main.withMjd(main.mjd() + 2).withId("after").withCause("earthquake M6.5"))
            .auto();

    assertEquals(
        List.of("main"),
        solution.events().stream()
            .map(EventEstimate::event)
            .filter(event -> event.isUsed() && event.kind() != EXCLUSION)
            .map(Event::id)
            .distinct()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {-20, 4, 45})
  void aMisdatedStepIsKeptAndGetsAProposal(int daysLate) {
    Solution solution =
        new Scene(11)
            .station(IntStream.range(0, 1100), Motion.step(500, new Enu(9, -8, 20)))
            .listing(Scene.event("A", POSITION, 500 + daysLate))
            .auto();

    Map<Event.Status, Double> days =
        Scene.events(solution, "A", POSITION).stream()
            .collect(Collectors.toMap(Event::status, Scene::day));
    assertEquals(Map.of(Event.Status.LISTED, 500.0 + daysLate, Event.Status.PROPOSED, 500.0), days);
    assertEquals(
        Math.abs(daysLate), only(solution, EXCLUSION).endMjd() - only(solution, EXCLUSION).mjd());
    assertEquals(1, Rig.notices(solution, "step-misdated").size());
  }

  @Test
  void aListedRelaxationGetsItsTimeWithoutTheWeekAstrideIt() {
    // Day 1207 has a value, which stands for the mean of a week that is half before the earthquake.
    Motion quake =
        Motion.of(new Enu(-200, 50, 0), day -> day == 1207 ? 0.5 : day > 1207 ? 1 : 0)
            .and(Motion.log(1207, 90, new Enu(-40, 10, 0)));
    Scene scene =
        new Scene(12)
            .weekly(quake.and(Motion.step(2400, new Enu(0, 0, 6))))
            .listing(Scene.event("A", POSITION, 1207))
            .listing(Scene.event("A", LOG, 1207));

    Solution solution = Rig.solve(scene.network(), Scene.settings());

    assertEquals(90, only(solution, LOG).tau().days(), 12);
    assertEquals(Event.Status.LISTED, only(solution, POSITION).status());
    assertEquals(1207, Scene.day(only(solution, EXCLUSION)));
  }

  @Test
  void aTimeThatDoesNotConvergeIsNamedAndHeld() {
    Scene scene =
        new Scene(13)
            .weekly(Motion.of(new Enu(30, 30, 0), day -> Math.max(0, day - 1400) / 365.25))
            .listing(Scene.event("A", LOG, 1400));

    Solution solution = Rig.solve(scene.network(), Scene.settings());

    assertEquals(4096, only(solution, LOG).tau().days());
    assertTrue(Rig.notices(solution, "tau-not-converged").get(0).message().contains("4096 days"));
  }
}
