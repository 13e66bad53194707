package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relaxation times that were fitted, and what follows from their errors. */
class RelaxationTest {
  private static final double QUAKE_DAY = 700;
  private static final double[] DAYS =
      IntStream.range(0, 260).mapToDouble(week -> 7 * week + 3).toArray();

  private static double shape(Event.Kind kind, double day, double tauDays) {
    double taus = Math.max(0, day - QUAKE_DAY) / tauDays;
    return kind == Event.Kind.LOG ? Math.log(1 + taus) : 1 - Math.exp(-taus);
  }

  /** An offset, a velocity, a step and an amplitude. */
  private static RealMatrix design(Event.Kind kind, double tauDays) {
    return MatrixUtils.createRealMatrix(
        Arrays.stream(DAYS)
            .mapToObj(
                day ->
                    new double[] {
                      1, day / 365.25, day < QUAKE_DAY ? 0 : 1, shape(kind, day, tauDays)
                    })
            .toArray(double[][]::new));
  }

  /** By component, with white noise of 1 mm and no velocity. */
  private static double[][] values(
      Event.Kind kind, double tauDays, double[] amplitudes, Random random) {
    return Arrays.stream(amplitudes)
        .mapToObj(
            mm ->
                Arrays.stream(DAYS)
                    .map(day -> mm * shape(kind, day, tauDays) + random.nextGaussian())
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Network network(double[][] values, Event.Kind kind, Event.Tau tau) {
    StationSeries.Builder series = StationSeries.builder(Station.named("A").at(45, 5, 0));
    for (int i = 0; i < DAYS.length; i++) {
      series.add(
          START + DAYS[i], new Enu(values[0][i], values[1][i], values[2][i]), new Enu(1, 1, 1));
    }
    return Network.of(List.of(series.build()))
        .withEvents(
            List.of(
                Event.of("A", Event.Kind.POSITION, START + QUAKE_DAY),
                Event.of("A", kind, START + QUAKE_DAY).withTau(tau)));
  }

  private static double fittedTau(Event.Kind kind, double[][] values) {
    RealMatrix observed = MatrixUtils.createRealMatrix(values).transpose();
    UnivariateObjectiveFunction misfit =
        new UnivariateObjectiveFunction(
            logTau -> {
              RealMatrix design = design(kind, Math.exp(logTau));
              RealMatrix fitted =
                  design.multiply(new QRDecomposition(design).getSolver().solve(observed));
              return observed.subtract(fitted).getFrobeniusNorm();
            });
    return Math.exp(
        new BrentOptimizer(1e-4, 3e-3)
            .optimize(misfit, GoalType.MINIMIZE, new SearchInterval(1, 8), new MaxEval(100))
            .getPoint());
  }

  @ParameterizedTest
  @CsvSource({"LOG", "EXP"})
  void estimatesAreThoseOfAFixedTauAndSigmasThoseOfAFreeOne(Event.Kind kind) {
    double tau = 200;
    double[][] values = values(kind, 150, new double[] {20, -8, 0}, new Random(1));
    Solution held =
        Rig.solve(network(values, kind, new Event.Tau(tau, false)), Rig.settings("white"));
    RealMatrix linear = design(kind, tau);
    double information = 1;
    for (Component component : Component.values()) {
      int c = component.ordinal();
      RealVector plain =
          new QRDecomposition(linear).getSolver().solve(new ArrayRealVector(values[c]));
      double amplitude = plain.getEntry(3);
      assertEquals(plain.getEntry(1), held.velocities().get(0).mmPerYear().get(component), 1e-8);
      assertEquals(amplitude, held.events().get(1).size().get(component), 1e-8);
      assertEquals(
          linear.operate(plain).getEntry(120), held.series().get(c).trajectoryMm(120), 1e-8);

      RealMatrix free = MatrixUtils.createRealMatrix(DAYS.length, 5);
      free.setSubMatrix(linear.getData(), 0, 0);
      free.setColumn(
          4,
          Arrays.stream(DAYS)
              .map(
                  day ->
                      (shape(kind, day, tau * 1.0001) - shape(kind, day, tau / 1.0001))
                          / (2 * Math.log(1.0001)))
              .toArray());
      RealMatrix normal =
          free.transposeMultiply(free)
              .scalarMultiply(Math.pow(held.series().get(c).whiteSigmaMm(0), -2));
      information += amplitude * amplitude / MatrixUtils.inverse(normal).getEntry(4, 4);
      normal.addToEntry(4, 4, Math.pow(Math.max(0.1, Math.abs(amplitude)), -2));
      RealMatrix covariance = MatrixUtils.inverse(normal);
      assertEquals(
          Math.sqrt(covariance.getEntry(1, 1)),
          held.velocities().get(0).sigmaMmPerYear().get(component),
          1e-7);
      assertEquals(
          Math.sqrt(covariance.getEntry(3, 3)), held.events().get(1).sigma().get(component), 1e-6);
    }
    assertEquals(tau / Math.sqrt(information), held.events().get(1).sigmaTauDays(), 1e-4);

    EventEstimate fixed =
        Rig.solve(network(values, kind, new Event.Tau(tau, true)), Rig.settings("white"))
            .events()
            .get(1);
    assertEquals(
        Math.sqrt(MatrixUtils.inverse(linear.transposeMultiply(linear)).getEntry(3, 3))
            * held.series().get(0).whiteSigmaMm(0),
        fixed.sigma().east(),
        1e-6);
    assertTrue(Double.isNaN(fixed.sigmaTauDays()));
  }

  @ParameterizedTest
  @CsvSource({"LOG,150", "EXP,400"})
  void errorsMatchTheSigmasWhenTauIsFittedToTheSameData(Event.Kind kind, double trueTau) {
    Random random = new Random(2);
    int runs = 100;
    double[] squares = new double[4];
    for (int run = 0; run < runs; run++) {
      double[][] values = values(kind, trueTau, new double[] {30, -12, 5}, random);
      double tau = fittedTau(kind, values);
      Solution held =
          Rig.solve(network(values, kind, new Event.Tau(tau, false)), Rig.settings("white"));
      Velocity velocity = held.velocities().get(0);
      EventEstimate relaxation = held.events().get(1);
      double[] z = {
        velocity.mmPerYear().east() / velocity.sigmaMmPerYear().east(),
        velocity.mmPerYear().up() / velocity.sigmaMmPerYear().up(),
        (tau - trueTau) / relaxation.sigmaTauDays(),
        (relaxation.size().east() - 30) / relaxation.sigma().east()
      };
      Arrays.setAll(squares, i -> squares[i] + z[i] * z[i] / runs);
    }
    double[] rms = Arrays.stream(squares).map(Math::sqrt).toArray();
    assertArrayEquals(new double[] {1, 1, 1, 1}, rms, 0.2);
  }

  @Test
  void theEstimatesGivenBackAsAKnownModelLeaveTheSameResiduals() {
    double[][] values = values(Event.Kind.LOG, 60, new double[] {30, -12, 5}, new Random(3));
    Network network = network(values, Event.Kind.LOG, new Event.Tau(90, false));
    Settings.Builder settings = Rig.settings("white").referenceMjd(START + 1500);
    Solution estimated = Rig.solve(network, settings);
    Enu size = estimated.events().get(1).size();
    List<PostSeismicTerm> terms =
        Arrays.stream(Component.values())
            .map(
                c ->
                    new PostSeismicTerm(
                        "A",
                        c,
                        PostSeismicTerm.Shape.LOGARITHMIC,
                        START + QUAKE_DAY,
                        size.get(c),
                        90 / 365.25))
            .toList();
    Solution known =
        Rig.solve(
            network.withEvents(network.events().subList(0, 1)).withPostSeismic(terms), settings);
    assertEquals(
        estimated.series().get(0).residualMm(105), known.series().get(0).residualMm(105), 1e-8);
    assertEquals(
        estimated.positions().get(1).displacementMm().east(),
        known.positions().get(1).displacementMm().east(),
        1e-8);
    assertEquals(
        Rig.notices(known, "positions-without-psd")
            .get(0)
            .message()
            .replace("terms of applied_postseismic", "relaxations of events"),
        Rig.notices(estimated, "positions-without-psd").get(0).message());

    Solution both = Rig.solve(network.withPostSeismic(terms), settings);
    assertEquals(0, both.events().get(1).size().east(), 1e-8);
    assertEquals(1, Rig.notices(both, "psd-and-relaxation").size());
  }

  @Test
  void aSmoothMisfitAfterAnEarthquakeIsKeptAndABlunderIsNot() {
    double[][] values = values(Event.Kind.LOG, 30, new double[] {40, 0, 0}, new Random(4));
    values[0][104] += 150;
    IntStream.range(110, 115).forEach(week -> values[2][week] += 30);
    Solution solution =
        Rig.solve(
            network(values, Event.Kind.LOG, new Event.Tau(80, true)),
            Rig.settings("white").outlierSigmas(5));
    List<String> rejected =
        solution.outliers().stream()
            .map(one -> one.component().label() + " " + (int) (one.mjd() - START) / 7)
            .filter(one -> !one.equals("east 100"))
            .toList();
    assertEquals(List.of("east 104", "up 110", "up 111", "up 112", "up 113", "up 114"), rejected);
  }

  @Test
  void theRestOfARemovedStretchIsNotPredictedAfterAnEarthquake() {
    double[][] values = values(Event.Kind.LOG, 30, new double[] {40, 0, 0}, new Random(5));
    Network network = network(values, Event.Kind.LOG, new Event.Tau(30, false));
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork prepared =
          session.prepare(network, Rig.settings("white").build(), Progress.NONE);
      FittedNoise noise = session.fit(prepared, "white", Map.of(), Progress.NONE);
      List<Exclusion> stretches =
          List.of(
              new Exclusion("A", START + 630, START + 980),
              new Exclusion("A", START + 980, START + 1330));
      List<RemovedValues> removed = session.remove(prepared, noise, stretches, Progress.NONE);
      assertEquals(10, removed.get(0).errorsMm().size());
      assertEquals(50, removed.get(3).errorsMm().size());
    }
  }

  /** Such as a logarithm and an exponential at a station that starts years after them. */
  @Property(tries = 12, seed = "14")
  void noSetOfRelaxationsMakesTheSolutionSingular(@ForAll long seed) {
    Random random = new Random(seed);
    int weeks = 30 + random.nextInt(250);
    double[] noise = new double[7 * weeks];
    Arrays.setAll(noise, day -> random.nextGaussian() + 3 * Math.sin(day / 200.0));
    List<Event> events = new ArrayList<>();
    for (int quake = random.nextInt(3); quake >= 0; quake--) {
      double day =
          random.nextBoolean() ? -4000 * random.nextDouble() : 7 * weeks * random.nextDouble();
      events.add(Event.of("A", Event.Kind.POSITION, START + day));
      for (Event.Kind kind : List.of(Event.Kind.LOG, Event.Kind.EXP)) {
        events.add(Rig.relaxation("A", kind, day, Math.exp(9 * random.nextDouble())));
      }
    }
    boolean isWhite = random.nextInt(4) > 0;
    StationSeries series =
        Rig.upSeries("A", IntStream.range(0, weeks).map(week -> 7 * week), day -> noise[day]);
    Solution solution =
        Rig.solve(
            Network.of(List.of(series)).withEvents(events),
            Settings.builder().model(isWhite ? "white" : "flicker"));
    double sigma = solution.velocities().get(0).sigmaMmPerYear().up();
    assertTrue(sigma > 0 && Double.isFinite(sigma));
    if (!isWhite) {
      assertEquals(1, solution.varianceFactor(), 0.5);
    }
  }
}
