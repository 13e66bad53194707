package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.assertRefused;
import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.frames.LocalFrame;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
  private static Simulation global(long seed) {
    return Simulation.seeded(seed)
        .stations(20)
        .years(2)
        .region(Region.GLOBAL)
        .periods(List.of())
        .fullCovariance();
  }

  @ParameterizedTest
  @ValueSource(strings = {"white", "acs-vario"})
  void velocitiesAndTransformationsAreRecoveredWithinTheirSigmas(String model) {
    List<Double> velocityZ = new ArrayList<>();
    List<Double> helmertZ = new ArrayList<>();
    for (int seed = 0; seed < 3; seed++) {
      Simulation simulation =
          global(seed).shiftingFrames(500).lateStarts(0.2).gaps(0.05, 0).white(new Enu(1, 1, 3), 1);
      SimulatedNetwork simulated =
          (model.equals("white") ? simulation.coloured() : simulation).build();
      Solution solution =
          solve(
              simulated.network().withReference(simulated.truth().frame()),
              settings(model).helmert(Settings.Helmert.TRS).outlierSigmas(5));
      assertTrue(solution.outliers().size() < 4, "half-metre jumps of the frame are no outliers");
      for (Velocity velocity : solution.velocities()) {
        Arrays.stream(Component.values())
            .forEach(
                c ->
                    velocityZ.add(
                        (velocity.mmPerYear().get(c)
                                - simulated.truth().velocityOf(velocity).get(c))
                            / velocity.sigmaMmPerYear().get(c)));
      }
      for (int epoch = 0; epoch < solution.helmert().size(); epoch++) {
        HelmertEstimate found = solution.helmert().get(epoch);
        HelmertEstimate truth = simulated.truth().helmert().get(epoch);
        IntStream.range(0, 7)
            .forEach(
                j ->
                    helmertZ.add(
                        (found.values().get(j) - truth.values().get(j)) / found.sigmas().get(j)));
      }
    }
    assertEquals(1, rms(velocityZ), 0.25, "velocities");
    assertEquals(1, rms(helmertZ), 0.25, "Helmert parameters");
  }

  @Test
  void anAlignmentThatDoesNotConvergeIsNamed() {
    Network network =
        Simulation.seeded(1)
            .stations(4)
            .years(8)
            .region(Region.REGIONAL)
            .shiftingFrames(20)
            .lateStarts(0.5)
            .build()
            .network();
    Random random = new Random(1);
    List<Discontinuity> many = new ArrayList<>();
    for (StationSeries series : network.series()) {
      for (int i = 0; i < 20; i++) {
        Discontinuity.Kind kind =
            i % 3 == 0 ? Discontinuity.Kind.VELOCITY : Discontinuity.Kind.POSITION;
        many.add(
            new Discontinuity(
                series.station().id(), series.mjd(random.nextInt(series.size())) - 1, kind, ""));
      }
    }
    Settings settings = settings("white").helmert(Settings.Helmert.TRS).build();
    try (EngineSession session = Rig.ENGINE.open(1)) {
      Predicate<Network> isNamed =
          one ->
              session.prepare(one, settings, Progress.NONE).warnings().stream()
                  .anyMatch(warning -> warning.code().equals("alignment-not-converged"));
      assertFalse(isNamed.test(network));
      assertTrue(isNamed.test(network.withDiscontinuities(many)));
    }
  }

  @Test
  void aLooseDatumInTheCovarianceChangesNoVelocity() {
    SimulatedNetwork simulated = global(4).stations(8).shiftingFrames(5).build();
    Network tight = simulated.network().withReference(simulated.truth().frame());
    Network loose =
        tight.withSolutions(tight.solutions().stream().map(one -> loosened(one, tight)).toList());
    Settings.Builder settings = settings("white").helmert(Settings.Helmert.TRS);
    Solution solution = solve(loose, settings);
    assertWarns(solution, "loosely constrained");
    Velocity expected = solve(tight, settings).velocities().get(3);
    assertEquals(expected.mmPerYear().up(), solution.velocities().get(3).mmPerYear().up(), 1e-6);
    assertEquals(
        expected.sigmaMmPerYear().up(), solution.velocities().get(3).sigmaMmPerYear().up(), 1e-6);
  }

  @Test
  void aDatumStationThatDisagreesIsLeftOutUnlessTheUserChoseIt() {
    SimulatedNetwork simulated = global(5).years(0.5).coloured().build();
    List<ReferenceFrame.Segment> segments = new ArrayList<>(simulated.truth().frame().segments());
    ReferenceFrame.Segment good = segments.get(7);
    segments.set(
        7,
        new ReferenceFrame.Segment(
            good.station(),
            good.fromMjd(),
            good.toMjd(),
            good.epochMjd(),
            new Ecef(
                good.position().xMetres() + 0.2,
                good.position().yMetres(),
                good.position().zMetres()),
            good.velocityMmYr()));
    Network bent =
        simulated.network().withReference(new ReferenceFrame("BENT", segments, List.of()));
    Settings.Builder settings = settings("white").helmert(Settings.Helmert.T);
    Solution screened = solve(bent, settings);
    assertWarns(screened, "Left out of the datum, as they disagree with BENT: S007");
    Position found = screened.positions().get(0);
    double epoch = screened.referenceMjd();
    assertEquals(
        simulated.truth().station("S000").segmentPositionMm(epoch, epoch).up(),
        found.displacementMm().up(),
        4 * found.sigmaMm().up());
    assertWarns(
        solve(
            bent,
            settings.datumStations(
                segments.stream().map(ReferenceFrame.Segment::station).toList())),
        "S007: Its position differs from the reference");
  }

  @Test
  void whatANetworkCannotCarryIsSaid() {
    SimulatedNetwork small =
        Simulation.seeded(6)
            .stations(5)
            .years(0.3)
            .daily()
            .region(new Region(44, 48, 0, 6))
            .fullCovariance()
            .build();
    Settings.Builder helmert = settings("white").helmert(Settings.Helmert.TRS);
    Solution solution = solve(small.network(), helmert);
    assertWarns(solution, "The network spans only");
    assertWarns(solution, "too few to carry 7 Helmert parameters");
    assertRefused(
        "needs 3 stations",
        small.network().withSeries(small.network().series().subList(0, 2)),
        helmert);
    assertRefused(
        "The datum needs 3 stations",
        small.network().withReference(new ReferenceFrame("EMPTY", List.of(), List.of())),
        helmert);
    assertRefused(
        "A datum applies only",
        small.network().withReference(small.truth().frame()),
        settings("white"));
    assertRefused(
        "one solution an epoch", small.network(), helmert.sampling(Settings.Sampling.WEEKLY));
  }

  @Test
  void theInputsFramesDoNotLeakIntoASeriesThatLacksAPeriod() {
    Network network = global(7).stations(8).shortSeries(2, 0.7).build().network();
    double middle = network.series().get(0).mjd(0) + (network.series().get(0).size() - 1) * 3.5;
    // Even about the middle, so it has no trend for the velocities to take.
    DoubleUnaryOperator wave = mjd -> 300 * Math.cos(2 * Math.PI * (mjd - middle) / 365.25);
    Settings.Builder settings = settings("white").periods("annual").helmert(Settings.Helmert.TRS);
    Network shaken =
        moved(
            network,
            (station, mjd) -> LocalFrame.at(station).toLocal(0, 0, wave.applyAsDouble(mjd)));
    assertEquals(
        solve(network, settings).velocities().get(7).mmPerYear().north(),
        solve(shaken, settings).velocities().get(7).mmPerYear().north(),
        1e-6);
  }

  @Test
  void aListedEarthquakeAtMostStationsIsNoJumpOfTheFrame() {
    Network calm = global(8).stations(14).coloured().shiftingFrames(5).build().network();
    double event = Math.floor(calm.series().get(0).mjd(80));
    Predicate<Station> hit = station -> station.id().compareTo("S004") >= 0;
    Network listed =
        calm.withDiscontinuities(
            calm.series().stream()
                .map(StationSeries::station)
                .filter(hit)
                .map(
                    station ->
                        new Discontinuity(station.id(), event, Discontinuity.Kind.POSITION, ""))
                .toList());
    Network shaken =
        moved(
            listed,
            (station, mjd) ->
                LocalFrame.at(station).toLocal(hit.test(station) && mjd >= event ? 200 : 0, 0, 0));
    Settings.Builder settings = settings("white").helmert(Settings.Helmert.TRS).outlierSigmas(5);
    assertEquals(
        solve(listed, settings).outliers().size(), solve(shaken, settings).outliers().size());
  }

  @Test
  void aReferenceOfOneEpochIsComparedWithTheSegmentAndMotionOfThatEpoch() {
    Network calm =
        global(9).stations(4).coloured().white(new Enu(0.01, 0.01, 0.01), 1).build().network();
    double event = Math.floor(calm.series().get(0).mjd(80));
    PostSeismicTerm creep =
        new PostSeismicTerm(
            "S000", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, event, 50, 0.1);
    Network network =
        moved(
                calm,
                (station, mjd) ->
                    new Enu(
                        station.id().equals("S000") && mjd >= event
                            ? 90 + creep.displacementMm(mjd)
                            : 0,
                        0,
                        0))
            .withDiscontinuities(
                List.of(new Discontinuity("S000", event, Discontinuity.Kind.POSITION, "")))
            .withPostSeismic(List.of(creep));
    List<ReferenceFrame.Segment> week =
        network.series().stream()
            .map(
                series ->
                    new ReferenceFrame.Segment(
                        series.station().id(),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        series.mjd(95),
                        LocalFrame.at(series.station())
                            .displaced(
                                series.origin().orElseThrow(),
                                values(series, 95, new Enu(0, 0, 0))),
                        Enu.ABSENT))
            .toList();
    Solution solution =
        solve(
            network.withReference(new ReferenceFrame("WEEK", week, List.of())),
            settings("white").helmert(Settings.Helmert.T));
    solution
        .helmert()
        .get(95)
        .values()
        .subList(0, 3)
        .forEach(millimetres -> assertEquals(0, millimetres, 0.05));
  }

  /** Adds a variance of 1 m² to the translation along Z. */
  private static InputSolution loosened(InputSolution solution, Network network) {
    double[] partials =
        network.series().stream()
            .filter(series -> solution.stations().contains(series.station().id()))
            .flatMapToDouble(
                series ->
                    Arrays.stream(Component.values())
                        .mapToDouble(c -> HelmertPartials.of(series.station(), c)[2]))
            .toArray();
    double[] lower =
        IntStream.range(0, partials.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.rangeClosed(0, i)
                        .mapToDouble(
                            j -> solution.covarianceMm2(i, j) + 1e6 * partials[i] * partials[j]))
            .toArray();
    return new InputSolution(
        solution.name(),
        solution.mjd(),
        solution.stations(),
        IntStream.range(0, solution.stations().size()).mapToDouble(solution::stationMjd).toArray(),
        lower);
  }

  private static Network moved(Network network, BiFunction<Station, Double, Enu> millimetres) {
    return network.withSeries(
        network.series().stream()
            .map(
                series -> {
                  StationSeries.Builder moved =
                      StationSeries.builder(series.station()).origin(series.origin().orElseThrow());
                  for (int row = 0; row < series.size(); row++) {
                    moved.add(
                        series.mjd(row),
                        values(series, row, millimetres.apply(series.station(), series.mjd(row))),
                        new Enu(
                            series.sigmaMm(row, Component.EAST),
                            series.sigmaMm(row, Component.NORTH),
                            series.sigmaMm(row, Component.UP)),
                        series.correlation(row, Component.EAST, Component.NORTH),
                        series.correlation(row, Component.EAST, Component.UP),
                        series.correlation(row, Component.NORTH, Component.UP));
                  }
                  return moved.build();
                })
            .toList());
  }

  private static Enu values(StationSeries series, int row, Enu added) {
    return new Enu(
        series.displacementMm(row, Component.EAST) + added.east(),
        series.displacementMm(row, Component.NORTH) + added.north(),
        series.displacementMm(row, Component.UP) + added.up());
  }

  private static double rms(List<Double> values) {
    return Math.sqrt(values.stream().mapToDouble(z -> z * z).average().orElseThrow());
  }
}
