package org.geocumul.cumulation.internal;

import static org.geocumul.api.Event.Kind.LOG;
import static org.geocumul.api.Event.Kind.POSITION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.internal.Scene.Motion;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.SimulationFiles;
import org.junit.jupiter.api.Test;

/** What simulated stations show together that none shows alone. */
class NetworkSearchTest {
  private static Motion earthquake(int day, double scale) {
    return Motion.step(day, new Enu(-100 * scale, 30 * scale, 0))
        .and(Motion.log(day, 60, new Enu(-20 * scale, 6 * scale, 0)));
  }

  private static List<Event> shared(Solution solution, Event.Kind kind) {
    return solution.events().stream()
        .map(EventEstimate::event)
        .filter(event -> event.kind() == kind && !event.id().isEmpty())
        .toList();
  }

  private static Scene shaken() {
    Scene scene = new Scene(1);
    DoubleStream.of(2, 1, 0.4, 0.1, 0.5, 0.03)
        .forEach(scale -> scene.weekly(earthquake(1204, scale)));
    return scene;
  }

  @Test
  void anEarthquakeHasOneDateAndOneIdAndReachesItsFaintStations() {
    Solution solution =
        shaken()
            .station(
                IntStream.iterate(3, day -> day < Scene.DAYS, day -> day + 7)
                    .filter(day -> day < 1100 || day > 1400),
                earthquake(1204, 0.5))
            .auto();

    List<Event> events =
        Stream.concat(shared(solution, POSITION).stream(), shared(solution, LOG).stream()).toList();
    assertEquals(2 * 7, events.size());
    assertEquals(
        Set.of(List.of(1204.0, "eq-2013-04-21")),
        events.stream()
            .map(event -> List.of(Scene.day(event), event.id()))
            .collect(Collectors.toSet()));
    solution.velocities().forEach(one -> Scene.assertVelocity(solution, one.station().id(), 0.5));
  }

  @Test
  void theEventsGivenBackRepeatTheRunAndThreadsChangeNothing() {
    Scene scene =
        shaken().weekly(Motion.of(new Enu(3, 2, 25), day -> day > 400 && day < 470 ? 1 : 0));
    Solution found = Rig.solve(scene.network(), Scene.settings().auto(true).threads(1));
    List<Event> events = found.events().stream().map(EventEstimate::event).toList();

    assertEquals(
        found.velocities(),
        Rig.solve(scene.network().withEvents(events), Scene.settings()).velocities());
    assertEquals(
        found.events(),
        Rig.solve(scene.network(), Scene.settings().auto(true).threads(3)).events());
  }

  @Test
  void aStepTooSmallForOneStationIsFoundAtTwenty() {
    Scene scene = new Scene(2);
    IntStream.range(0, 20)
        .forEach(
            k -> scene.weekly(Motion.step(1400, new Enu(1.1 * Math.cos(k), 1.1 * Math.sin(k), 0))));

    List<Event> steps = shared(scene.auto(), POSITION);

    assertTrue(steps.size() >= 15, steps::toString);
    steps.forEach(step -> assertEquals(1400, Scene.day(step), 14));
  }

  @Test
  void stepsOfEquipmentThatFallTogetherAreNoEarthquake() {
    Scene scene = new Scene(3);
    IntStream.range(0, 5).forEach(k -> scene.weekly(Motion.step(1400, new Enu(2, 3, -14))));

    assertEquals(
        Collections.nCopies(5, "common-2013-11-03"),
        shared(scene.auto(), POSITION).stream().map(Event::id).toList());
  }

  @Test
  void twoEarthquakesThatCancelAreNoStretch() {
    Scene scene = new Scene(4);
    DoubleStream.of(1, 0.6, 0.8, -1)
        .forEach(
            second ->
                scene.weekly(
                    Motion.step(1204, new Enu(-60, 20, 0))
                        .and(Motion.step(1323, new Enu(-60 * second, 20 * second, 0)))));

    assertEquals(
        List.of(1204.0, 1323.0),
        Scene.events(scene.auto(), "D", POSITION).stream().map(Scene::day).toList());
  }

  @Test
  void snowBetweenTheDatesOfRemoteEarthquakesStaysAStretch() {
    Scene scene = new Scene(4);
    DoubleStream.of(1, 0.6, 0.8)
        .forEach(
            second ->
                scene.weekly(
                    Motion.step(1204, new Enu(-60, 20, 0))
                        .and(Motion.step(1323, new Enu(-60 * second, 20 * second, 0)))));
    Solution solution =
        scene
            .faraway()
            .weekly(Motion.of(new Enu(3, 2, 30), day -> day > 1204 && day < 1323 ? 1 : 0))
            .auto();

    assertEquals(List.of(), Scene.events(solution, "D", POSITION));
    assertEquals(1, Scene.events(solution, "D", Event.Kind.EXCLUSION).size());
  }

  @Test
  void anEarthquakeInAGapIsNotSpreadToStationsWithDataThere() {
    Solution solution =
        new Scene(5)
            .station(
                IntStream.iterate(3, day -> day < Scene.DAYS, day -> day + 7)
                    .filter(day -> day < 1100 || day > 1260),
                earthquake(1204, 2))
            .weekly(Motion.NONE)
            .weekly(Motion.NONE)
            .weekly(Motion.NONE)
            .auto();

    assertEquals(
        Set.of("A"),
        solution.events().stream().map(one -> one.event().station()).collect(Collectors.toSet()));
  }

  @Test
  void aCampaignStationTakesItsNeighboursEarthquake() {
    Solution solution =
        new Scene(6)
            .weekly(earthquake(1204, 1))
            .station(
                IntStream.range(0, 16).map(visit -> 3 + 182 * visit),
                Motion.step(1204, new Enu(-100, 30, 0)))
            .auto();

    assertEquals(
        List.of(1204.0), Scene.events(solution, "B", POSITION).stream().map(Scene::day).toList());
    Scene.assertVelocity(solution, "B", 0.8);
    assertEquals("B", Rig.notices(solution, "not-searched").get(0).station());
    assertEquals("B", Rig.notices(solution, "motion-unsought").get(0).station());
  }

  @Test
  void aCampaignStationThatStraysIsSuspect() {
    Solution solution =
        new Scene(6)
            .station(
                IntStream.range(0, 16).map(visit -> 3 + 182 * visit),
                Motion.step(1204, new Enu(-100, 30, 0)))
            .auto();

    assertEquals(Warning.Level.SUSPECT, Rig.notices(solution, "motion-unsought").get(0).level());
  }

  @Test
  void aListedStepBesideAnEarthquakeIsDoubted() {
    Solution solution = shaken().listing(Scene.event("C", POSITION, 1240)).auto();

    assertTrue(
        Rig.notices(solution, "step-misdated")
            .get(0)
            .text()
            .contains("2013-05-27 seems to be on 2013-04-21"));
    Scene.assertVelocity(solution, "C", 0.5);
  }

  @Test
  void aKnownModelDatesItsStepAndNeedsNoMoreTerms() {
    double mjd = Rig.START + 1202.3;
    Network network =
        new Scene(7)
            .weekly(earthquake(1203, 1))
            .weekly(earthquake(1203, 0.5))
            .network()
            .withPostSeismic(
                List.of(
                    new PostSeismicTerm(
                        "A",
                        Component.EAST,
                        PostSeismicTerm.Shape.LOGARITHMIC,
                        mjd,
                        -20,
                        60 / 365.25),
                    new PostSeismicTerm(
                        "A",
                        Component.NORTH,
                        PostSeismicTerm.Shape.LOGARITHMIC,
                        mjd,
                        6,
                        60 / 365.25)));

    Solution solution = Rig.solve(network, Scene.settings().auto(true));

    assertEquals(List.of(mjd, mjd), shared(solution, POSITION).stream().map(Event::mjd).toList());
    assertEquals(List.of("B"), shared(solution, LOG).stream().map(Event::station).toList());
  }

  @Test
  void stepsDoNotEchoThroughHelmertParameters() {
    SimulatedNetwork simulated =
        SimulationFiles.typical(8, SimulationFiles.Format.SINEX)
            .stations(10)
            .years(3)
            .lateStarts(0)
            .offsets(0, 1)
            .build();

    Solution solution =
        Rig.solve(
            simulated.network(),
            Settings.builder()
                .model("white")
                .periods("annual,semiannual")
                .helmert(Settings.Helmert.TRS)
                .auto(true));

    assertEquals(
        simulated.truth().events().stream().map(one -> one.event().station()).sorted().toList(),
        solution.discontinuities().stream().map(Discontinuity::station).toList());
  }
}
