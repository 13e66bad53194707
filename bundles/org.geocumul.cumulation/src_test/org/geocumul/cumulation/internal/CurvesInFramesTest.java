package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Settings;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.frames.LocalFrame;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Relaxations and accelerations beside Helmert parameters, a reference frame and ties. */
class CurvesInFramesTest {
  private static final SimulatedNetwork SIMULATED =
      Simulation.seeded(5)
          .stations(7)
          .years(3)
          .region(Region.GLOBAL)
          .periods(List.of())
          .coloured()
          .shiftingFrames(30)
          .build();
  private static final Network PLAIN = SIMULATED.network();
  private static final double EPOCH = SIMULATED.truth().station("S000").referenceMjd();
  private static final double QUAKE = EPOCH - 200;

  private static Settings.Builder helmert() {
    return Rig.settings("white").helmert(Settings.Helmert.TRS).referenceMjd(EPOCH);
  }

  private static Event relaxation(String id, double tauDays) {
    return Event.of(id, Event.Kind.LOG, QUAKE).withTau(new Event.Tau(tauDays, true));
  }

  private static double relaxed(double mjd) {
    return 40 * Math.log(1 + Math.max(0, mjd - QUAKE) / 50);
  }

  /** With more motion in the up of S000. */
  private static Network moved(DoubleUnaryOperator mm) {
    return SeriesRows.withValues(
        PLAIN,
        series ->
            (row, c) ->
                series.displacementMm(row, c)
                    + (c == Component.UP && series.station().id().equals("S000")
                        ? mm.applyAsDouble(series.mjd(row))
                        : 0));
  }

  private static void assertTrueVelocities(Solution solution) {
    for (Velocity velocity : solution.velocities()) {
      for (Component c : Component.values()) {
        assertEquals(
            SIMULATED.truth().velocityOf(velocity).get(c),
            velocity.mmPerYear().get(c),
            4 * velocity.sigmaMmPerYear().get(c));
      }
    }
  }

  @Test
  void aRelaxingStationIsNotComparedWithAReferencesVelocity() {
    Solution solution =
        Rig.solve(
            moved(CurvesInFramesTest::relaxed)
                .withEvents(List.of(relaxation("S000", 50)))
                .withReference(SIMULATED.truth().frame()),
            helmert());
    assertEquals("S000", Rig.notices(solution, "datum-station-curved").get(0).station());
    assertFalse(solution.datumStations().contains("S000"));
    EventEstimate found = solution.events().get(0);
    assertEquals(40, found.size().up(), 4 * found.sigma().up());
    assertTrueVelocities(solution);
  }

  @Test
  void aReferenceOfOneEpochHasTheRelaxationInItsPosition() {
    List<Event> events = List.of(relaxation("S000", 50));
    Solution still = Rig.solve(PLAIN.withEvents(events).withReference(ofOneEpoch(0)), helmert());
    Solution relaxing =
        Rig.solve(
            moved(CurvesInFramesTest::relaxed)
                .withEvents(events)
                .withReference(ofOneEpoch(relaxed(EPOCH))),
            helmert());
    assertTrue(relaxing.datumStations().contains("S000"));
    for (int i = 0; i < 7; i++) {
      assertEquals(
          still.positions().get(i).displacementMm().up(),
          relaxing.positions().get(i).displacementMm().up(),
          0.05);
    }
  }

  private static ReferenceFrame ofOneEpoch(double liftMm) {
    List<ReferenceFrame.Segment> segments = new ArrayList<>();
    for (ReferenceFrame.Segment one : SIMULATED.truth().frame().segments()) {
      Enu lift = new Enu(0, 0, one.station().equals("S000") ? liftMm : 0);
      Ecef position =
          LocalFrame.at(SIMULATED.truth().station(one.station()).station())
              .displaced(one.position(), lift);
      segments.add(
          new ReferenceFrame.Segment(
              one.station(),
              one.fromMjd(),
              one.toMjd(),
              EPOCH,
              position,
              SeriesRows.enu(c -> Double.NaN)));
    }
    return new ReferenceFrame("DAY", segments, List.of());
  }

  @Test
  void aCurveThatTooFewStationsLackIsRefused() {
    List<Event> events =
        IntStream.range(0, 5).mapToObj(i -> relaxation("S00" + i, 20 + 60 * i)).toList();
    Rig.assertRefused(
        "cannot be told from a motion of the frame", PLAIN.withEvents(events), helmert());
    Rig.assertRefused(
        "--auto found post-seismic motion from " + Mjd.toDate(QUAKE) + " at 5 of the 7 stations",
        PLAIN.withEvents(events.stream().map(one -> one.withStatus(Event.Status.FOUND)).toList()),
        helmert());
    Rig.assertRefused(
        "--acceleration '*'",
        PLAIN,
        helmert().accelerations(events.stream().map(Event::station).toList()));
    assertEquals(4, Rig.solve(PLAIN.withEvents(events.subList(0, 4)), helmert()).events().size());
  }

  @Test
  void theDatumFixesTheAccelerationThatAllShareAndNoOther() {
    Network network = moved(mjd -> 10 * Math.pow((mjd - EPOCH) / 365.25, 2));
    for (List<String> names : List.of(List.of("*"), List.of("S000", "S001", "S002"))) {
      List<TermEstimate> before = Rig.solve(PLAIN, helmert().accelerations(names)).termEstimates();
      List<TermEstimate> after = Rig.solve(network, helmert().accelerations(names)).termEstimates();
      for (int i = 0; i < before.size(); i++) {
        assertEquals(i == 2 ? 20 : 0, after.get(i).value() - before.get(i).value(), 1e-6);
      }
    }
    Solution all =
        Rig.solve(
            PLAIN.withReference(SIMULATED.truth().frame()), helmert().accelerations(List.of("*")));
    assertTrueVelocities(all);
    all.termEstimates().forEach(term -> assertEquals(0, term.value(), 4 * term.sigma()));
  }

  @Test
  void excludedValuesAreInTheFrameOfTheSolution() {
    Event stretch = Event.of(new Exclusion("S003", EPOCH, EPOCH + 70));
    Solution solution = Rig.solve(PLAIN.withEvents(List.of(stretch)), helmert());
    assertEquals(30, solution.excluded().size());
    FittedSeries east = solution.series().get(9);
    int row = (int) IntStream.range(0, east.size()).filter(i -> east.mjd(i) < EPOCH).count();
    for (ExcludedValue value : solution.excluded().subList(0, 10)) {
      assertEquals(east.trajectoryMm(row), value.observedMm(), 15);
    }
  }

  @Test
  void aTieToAStationWithoutTheRelaxationIsNamed() {
    Settings.Builder tied = Rig.settings("white").velocityTies(List.of(List.of("S000", "S001")));
    Event first = relaxation("S000", 50);
    Solution unlike = Rig.solve(PLAIN.withEvents(List.of(first)), tied);
    assertEquals("S001", Rig.notices(unlike, "tie-other-motion").get(0).station());
    Solution alike = Rig.solve(PLAIN.withEvents(List.of(first, relaxation("S001", 80))), tied);
    assertEquals(List.of(), Rig.notices(alike, "tie-other-motion"));
  }
}
