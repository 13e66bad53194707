package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sigmas under a random walk tell how well a place is known, whatever layer stands for the walk.
 */
class WalkLevelTest {
  private static final int STEP_DAYS = 28;
  private static final int EPOCHS = 131;

  /** Twenty-two stations with an annual term have too many parameters for exact Helmert sigmas. */
  @ParameterizedTest
  @CsvSource({"5,NONE,false", "5,TRS,false", "5,TRS,true", "5,T,true", "22,TRS,true"})
  void noSigmaDependsOnTheLayersTime(int stations, Settings.Helmert helmert, boolean hasReference) {
    SimulatedNetwork simulated =
        Simulation.seeded(1)
            .stations(stations)
            .years(1.5)
            .region(Region.GLOBAL)
            .offsets(0.5, 0)
            .build();
    Network network =
        hasReference
            ? simulated.network().withReference(simulated.truth().frame())
            : simulated.network();
    Settings settings = Rig.settings("white").periods("annual").helmert(helmert).build();
    double[] usual = sigmas(network, settings, 30, stations < 10);
    double[] slower = sigmas(network, settings, 300, stations < 10);
    for (int i = 0; i < usual.length; i++) {
      assertEquals(1, slower[i] / usual[i], 0.02, "sigma " + i);
    }
  }

  /** The line of a walk joins its ends, and a Brownian bridge has qT/4 in the middle. */
  @Test
  void aLoneWalkHasTheVarianceOfABridge() {
    IntStream days = IntStream.range(0, EPOCHS).map(epoch -> STEP_DAYS * epoch);
    StationSeries.Builder exact = StationSeries.builder(Station.named("A"));
    Random random = new Random(1);
    days.forEach(
        day ->
            exact.add(
                Rig.START + day,
                new Enu(Double.NaN, Double.NaN, random.nextGaussian()),
                new Enu(0.02, 0.02, 0.02)));
    Solution solution = solve(Network.of(List.of(exact.build())), Rig.settings("white"));
    double years = STEP_DAYS * (EPOCHS - 1) / 365.25;
    assertEquals(
        Math.sqrt(Walks.MM2_PER_YEAR * years / 4),
        solution.positions().get(0).sigmaMm().up(),
        0.05);
  }

  /** Three stations span ten years, one the middle two, and one the last four. */
  @Test
  void positionsMissTheSimulatedPlacesByTheirSigmas() {
    int[][] spans = {{0, EPOCHS}, {0, EPOCHS}, {0, EPOCHS}, {52, 79}, {78, EPOCHS}};
    int runs = 150;
    double[] squares = new double[spans.length];
    Random random = new Random(2);
    for (int run = 0; run < runs; run++) {
      double[] common = walk(random);
      double[] placesMm = new double[spans.length];
      List<StationSeries> series = new ArrayList<>();
      for (int i = 0; i < spans.length; i++) {
        double shared = Walks.CORRELATION * (1 - Walks.ownShare(i));
        double[] place = walk(random);
        Arrays.setAll(place, t -> Math.sqrt(1 - shared) * place[t] + Math.sqrt(shared) * common[t]);
        placesMm[i] = place[EPOCHS / 2];
        series.add(
            Rig.upSeries(
                "S" + i,
                IntStream.range(spans[i][0], spans[i][1]).map(epoch -> STEP_DAYS * epoch),
                day -> place[day / STEP_DAYS] + random.nextGaussian()));
      }
      List<Position> positions = solve(Network.of(series), Rig.settings("white")).positions();
      for (int i = 0; i < spans.length; i++) {
        Position found = positions.get(i);
        squares[i] +=
            Math.pow((found.displacementMm().up() - placesMm[i]) / found.sigmaMm().up(), 2);
      }
    }
    for (int i = 0; i < 4; i++) {
      assertEquals(1, Math.sqrt(squares[i] / runs), 0.25, "RMS z of S" + i);
    }
    // A year before its own walk of four, the error has 1.25 q and the sigma's square 3.25 q.
    assertEquals(0.65, Math.sqrt(squares[4] / runs), 0.12, "RMS z of the late station");
  }

  @Property(tries = 10, seed = "1")
  void theCovarianceStaysPositiveSemidefinite(@ForAll long seed, @ForAll boolean hasReference) {
    SimulatedNetwork simulated =
        Simulation.seeded(seed)
            .stations(7)
            .years(2)
            .region(Region.GLOBAL)
            .offsets(1, 0)
            .velocityBreaks(0.3)
            .shortSeries(2, 0.5)
            .build();
    Settings.Builder settings =
        Rig.settings("white").velocityTies(List.of(List.of("S000", "S006")));
    Solution solution =
        hasReference
            ? solve(
                simulated.network().withReference(simulated.truth().frame()),
                settings.helmert(Settings.Helmert.TRS))
            : solve(simulated.network(), settings);
    for (SolutionCovariance.Block block : solution.covariance().blocks()) {
      int order = block.parameters().size();
      RealMatrix raised = MatrixUtils.createRealMatrix(order, order);
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          raised.setEntry(i, j, block.get(i, j) + (i == j ? 1e-7 : 0));
        }
      }
      assertDoesNotThrow(() -> new CholeskyDecomposition(raised, 1e-9, 0));
    }
  }

  @Test
  void neighbourhoodsAgreeWithTheWholeAlsoWhenResumed(@TempDir Path folder) {
    Network network =
        Simulation.seeded(3).stations(8).years(3).verticalOnly().lateStarts(0.5).build().network();
    double[] whole = positionSigmas(solve(network, Rig.settings("white"))).toArray();
    Settings.Builder groups = Rig.settings("white").neighbourhood(5).resumeFolder(folder);
    double[] first = positionSigmas(solve(network, groups)).toArray();
    for (int i = 0; i < whole.length; i++) {
      assertTrue(first[i] > whole[i] - 1e-9 && first[i] < 1.1 * whole[i], "station " + i);
    }
    Solution resumed = solve(network, groups);
    assertFalse(Rig.notices(resumed, "resumed").isEmpty());
    assertArrayEquals(first, positionSigmas(resumed).toArray());
  }

  private static double[] walk(Random random) {
    double[] walk =
        random
            .doubles(EPOCHS)
            .map(
                unused ->
                    random.nextGaussian() * Math.sqrt(Walks.MM2_PER_YEAR * STEP_DAYS / 365.25))
            .toArray();
    Arrays.parallelPrefix(walk, Double::sum);
    return walk;
  }

  private static Solution solve(Network network, Settings.Builder settings) {
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared = session.prepare(network, settings.build(), Progress.NONE);
      return session.solve(prepared, noise(session, prepared, 30), Progress.NONE);
    }
  }

  private static FittedNoise noise(EngineSession session, PreparedNetwork prepared, double spans) {
    return Walks.added(session.fit(prepared, "white", Map.of(), Progress.NONE), prepared, spans);
  }

  /** Of positions, Helmert parameters and, if asked, predictions until a year past the data. */
  private static double[] sigmas(
      Network network, Settings settings, double spans, boolean predicts) {
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared = session.prepare(network, settings, Progress.NONE);
      FittedNoise noise = noise(session, prepared, spans);
      Solution solution = session.solve(prepared, noise, Progress.NONE);
      List<Prediction> predictions =
          predicts
              ? session.predict(prepared, noise, prepared.referenceMjd() + 640, Progress.NONE)
              : List.of();
      return Stream.of(
              positionSigmas(solution).boxed(),
              solution.helmert().stream()
                  .flatMap(one -> one.sigmas().stream().limit(prepared.helmertParameters())),
              predictions.stream().map(Prediction::sigmaMm))
          .flatMapToDouble(part -> part.mapToDouble(Double::doubleValue))
          .toArray();
    }
  }

  private static DoubleStream positionSigmas(Solution solution) {
    return solution.positions().stream()
        .flatMapToDouble(one -> Arrays.stream(Component.values()).mapToDouble(one.sigmaMm()::get))
        .filter(sigma -> !Double.isNaN(sigma));
  }
}
