package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.junit.jupiter.api.Test;

/** Events in series that are made from formulas, so that every size is known. */
class EventSizesTest {

  private static Event event(Event.Kind kind, double day) {
    return Event.of("A", kind, START + day);
  }

  private static Solution solve(IntStream days, IntToDoubleFunction mm, Event... events) {
    Network network = Network.of(List.of(Rig.upSeries("A", days, mm))).withEvents(List.of(events));
    return Rig.solve(network, Rig.settings("white"));
  }

  private static double[] sizes(Solution solution) {
    return solution.events().stream().mapToDouble(one -> one.size().up()).toArray();
  }

  @Test
  void stepsChangesOfVelocityAndAmplitudesAreRecovered() {
    IntToDoubleFunction truth =
        day ->
            3 * day / 365.25
                + 20 * Math.log(1 + (day + 100) / 50.0)
                + (day < 400 ? 0 : -70 + 12 * Math.log(1 + (day - 400) / 20.0))
                + (day < 400 ? 0 : 30 * (1 - Math.exp((400 - day) / 300.0)))
                + (day < 1200 ? 0 : 5 - 2 * (day - 1199.5) / 365.25);
    Solution solution =
        solve(
            IntStream.range(0, 2000),
            truth,
            event(Event.Kind.VELOCITY, 1199.5),
            event(Event.Kind.POSITION, 1199.5),
            Rig.relaxation("A", Event.Kind.EXP, 400, 300),
            Rig.relaxation("A", Event.Kind.LOG, 400, 20),
            event(Event.Kind.POSITION, 400),
            Rig.relaxation("A", Event.Kind.LOG, -100, 50));
    assertArrayEquals(new double[] {20, -70, 12, 30, 5, -2}, sizes(solution), 1e-5);
    assertEquals(3, solution.velocities().get(0).mmPerYear().up(), 1e-5);
    assertEquals(truth.applyAsDouble(403), solution.series().get(0).trajectoryMm(403), 1e-6);
    assertEquals(List.of(), solution.termEstimates());
    assertTrue(Double.isNaN(solution.events().get(0).size().east()));
  }

  @Test
  void theSigmaOfAStepIsThatOfTheClosedForm() {
    Random random = new Random(1);
    Solution solution =
        solve(
            IntStream.range(0, 200),
            day -> random.nextGaussian(),
            event(Event.Kind.POSITION, 99.5));
    // Two means of n values, and their common slope over the distance n between their centres.
    double n = 100;
    double variance = 2 / n + n * n / (2 * n * (n * n - 1) / 12);
    double white = solution.series().get(0).whiteSigmaMm(0);
    assertEquals(white * Math.sqrt(variance), solution.events().get(0).sigma().up(), 1e-9);
  }

  @Test
  void ofStepsInOneGapTheEarthquakeTakesTheSum() {
    int[] days = IntStream.range(0, 900).filter(day -> day < 300 || day > 330).toArray();
    IntToDoubleFunction truth = day -> day < 300 ? 0 : 9 + 4 * Math.log(1 + (day - 320) / 30.0);
    Event[] steps = {event(Event.Kind.POSITION, 310), event(Event.Kind.POSITION, 320)};
    Event relaxation = Rig.relaxation("A", Event.Kind.LOG, 320, 30);
    assertArrayEquals(
        new double[] {Double.NaN, 9, 4},
        sizes(solve(Arrays.stream(days), truth, steps[0], steps[1], relaxation)),
        1e-6);
    assertArrayEquals(
        new double[] {9, Double.NaN},
        sizes(solve(Arrays.stream(days), day -> day < 300 ? 0 : 9, steps)),
        1e-6);
  }

  @Test
  void whatIsUnusedOrUntoldHasNoSize() {
    Solution solution =
        solve(
            IntStream.range(0, 900),
            day -> day < 700 ? 0 : 6,
            event(Event.Kind.POSITION, -5),
            event(Event.Kind.POSITION, 100).withStatus(Event.Status.REJECTED),
            event(Event.Kind.VELOCITY, 300),
            event(Event.Kind.POSITION, 305),
            event(Event.Kind.VELOCITY, 310),
            event(Event.Kind.POSITION, 700),
            event(Event.Kind.POSITION, 950));
    double none = Double.NaN;
    assertArrayEquals(new double[] {none, none, none, none, 6}, sizes(solution), 1e-9);
  }

  @Test
  void relaxationsThatTheEpochsDoNotDetermineAreLeftOut() {
    Solution solution =
        solve(
            IntStream.range(0, 900),
            day -> 7 * Math.log(1 + Math.max(0, day - 200) / 40.0),
            Rig.relaxation("A", Event.Kind.EXP, -3000, 100),
            Rig.relaxation("A", Event.Kind.LOG, 200, 40),
            Rig.relaxation("A", Event.Kind.LOG, 200, 40),
            Rig.relaxation("A", Event.Kind.LOG, 200, 40.001),
            Rig.relaxation("A", Event.Kind.LOG, 1000, 40));
    assertArrayEquals(new double[] {Double.NaN, 7, Double.NaN, Double.NaN}, sizes(solution), 1e-6);
    assertEquals(4, Rig.notices(solution, "relaxation-left-out").size());
  }

  @Test
  void anExclusionIsAsIfTheRowsWereNotThere() {
    double[] noise = new Random(2).doubles(900).toArray();
    StationSeries whole = Rig.upSeries("A", IntStream.range(0, 900), day -> noise[day]);
    // One Wednesday, which is where the mean of the rest of its week is dated.
    List<Exclusion> stretches =
        List.of(
            new Exclusion("A", START + 72.5, START + 73.5),
            new Exclusion("A", START + 800, Double.POSITIVE_INFINITY),
            new Exclusion("B", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    Network listed =
        Network.of(List.of(whole, Rig.upSeries("B", IntStream.range(0, 900), day -> noise[day])))
            .withEvents(stretches.stream().map(Event::of).toList());
    Network cut = Network.of(List.of(whole.keeping(row -> row != 73 && row < 800)));
    Settings.Builder settings = Rig.settings("white").sampling(Settings.Sampling.WEEKLY);
    Solution solution = Rig.solve(listed, settings);
    assertEquals(Rig.solve(cut, settings).velocities(), solution.velocities());
    assertEquals(3, solution.events().size());
    assertEquals("B", Rig.notices(solution, "excluded-station").get(0).station());
    try (EngineSession session = Rig.ENGINE.open(1)) {
      Network again = session.prepare(listed, settings.build(), Progress.NONE).network();
      assertEquals(solution.velocities(), Rig.solve(again, settings).velocities());
    }
  }

  @Test
  void onlyTheEarthquakesThatEventsNameAreKept() {
    Earthquake felt = new Earthquake("felt", START + 100, 45, 5, 7);
    Network network =
        Network.of(List.of(Rig.upSeries("A", IntStream.range(0, 200), day -> day % 3)))
            .withEvents(List.of(event(Event.Kind.POSITION, 100).withId("felt")))
            .withEarthquakes(List.of(new Earthquake("far", START + 50, 0, 0, 7), felt));
    assertEquals(List.of(felt), Rig.solve(network, Rig.settings("white")).earthquakes());
  }
}
