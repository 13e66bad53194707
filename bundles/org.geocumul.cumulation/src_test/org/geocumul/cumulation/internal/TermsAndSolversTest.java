package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.internal.models.ModelRegistry;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.linalg.Workers;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.solver.Fit;
import org.geocumul.solver.Problem;
import org.geocumul.solver.Solver;
import org.geocumul.solver.kalman.KalmanSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A term and a solver that the product does not have, each added from outside as one class. */
class TermsAndSolversTest {

  private static final double FREE = Double.POSITIVE_INFINITY;

  private record Curve(double fromMjd, double priorMean, double priorSigma) implements Term {
    @Override
    public List<Unknown> unknowns() {
      return List.of(new Unknown("curve", "mm/yr²", priorMean, priorSigma));
    }

    @Override
    public void partials(double mjd, double[] into, int first) {
      into[first] = Math.pow((mjd - fromMjd) / Mjd.DAYS_PER_YEAR, 2) / 2;
    }

    @Override
    public boolean needsDatum() {
      return priorSigma == FREE;
    }
  }

  @Test
  void aNewTermReachesEstimatesFittedSeriesAndPredictions() {
    IntToDoubleFunction truth = day -> 4 + 3 * day / 365.25 + 0.9 * Math.pow(day / 365.25, 2);
    Network network = Network.of(List.of(Rig.upSeries("A", IntStream.range(0, 800), truth)));
    try (EngineSession session = Rig.ENGINE.open(1)) {
      PreparedNetwork plain =
          session.prepare(
              network, Rig.settings("white").referenceMjd(START).build(), Progress.NONE);
      FittedNoise noise = session.fit(plain, "white", Map.of(), Progress.NONE);
      PreparedNetwork curved = with(new Curve(START, 0, FREE), plain);
      Solution solution = session.solve(curved, noise, Progress.NONE);
      TermEstimate free = solution.termEstimates().get(0);
      assertEquals("A curve mm/yr²", free.station() + " " + free.name() + " " + free.unit());
      assertEquals(1.8, free.value(), 1e-9);
      assertEquals(3, solution.velocities().get(0).mmPerYear().up(), 1e-9);
      assertEquals(4, solution.positions().get(0).displacementMm().up(), 1e-9);
      assertEquals(truth.applyAsDouble(700), solution.series().get(0).trajectoryMm(700), 1e-9);
      assertEquals(
          truth.applyAsDouble(999),
          session.predict(curved, noise, START + 999, Progress.NONE).get(999).trajectoryMm(),
          1e-8);

      // A prior as precise as the data meets them half way, and is all the misfit that there is.
      Solution held =
          session.solve(with(new Curve(START, 1, free.sigma()), plain), noise, Progress.NONE);
      assertEquals(1.4, held.termEstimates().get(0).value(), 1e-9);
      assertEquals(free.sigma() / Math.sqrt(2), held.termEstimates().get(0).sigma(), 1e-12);
      assertEquals(
          Math.pow(0.8 / free.sigma(), 2) / 2 / (800 - 3 + 1), held.varianceFactor(), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"acs-vario,NONE,0.5", "scs,T,0.5", "white,T,Infinity"})
  void aDenseSolverGivesTheSameResults(String model, Settings.Helmert helmert, double priorSigma) {
    Settings.Builder settings =
        Rig.settings(model)
            .periods("annual")
            .helmert(helmert)
            .velocityTies(List.of(List.of("S000", "S001")));
    List<double[]> kalman = results(new KalmanSolver(), settings, priorSigma);
    List<double[]> dense = results(new DenseSolver(), settings, priorSigma);
    for (int i = 0; i < dense.size(); i++) {
      double largest = Arrays.stream(dense.get(i)).map(Math::abs).max().orElse(0);
      assertArrayEquals(dense.get(i), kalman.get(i), 1e-8 * largest, "result " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"flicker-vario,NONE", "acs-proche-itrf,T"})
  void aProblemTravelsWithoutItsNetworkOrModel(String model, Settings.Helmert helmert) {
    Solver elsewhere =
        new Solver() {
          @Override
          public Effort effort(Problem.Shape shape) {
            return new KalmanSolver().effort(shape);
          }

          @Override
          public Fit solve(Problem problem, Workers workers, Progress progress) {
            return new KalmanSolver().solve(sent(problem), workers, progress);
          }
        };
    Settings.Builder settings = Rig.settings(model).periods("annual").helmert(helmert);
    assertArrayEquals(
        results(new KalmanSolver(), settings, 0.5).toArray(),
        results(elsewhere, settings, 0.5).toArray());
  }

  private static Problem sent(Problem problem) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(problem);
      out.flush();
      assertFalse(
          bytes
              .toString(StandardCharsets.ISO_8859_1)
              .matches("(?s).*(geocumul.api|cumulation.prepared|Lambda).*"));
      return (Problem)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Every kind of number that the engine takes from a solver. */
  private static List<double[]> results(
      Solver solver, Settings.Builder settings, double priorSigma) {
    Network network =
        Simulation.seeded(3)
            .stations(3)
            .years(1.1)
            .region(Region.GLOBAL)
            .fullCovariance()
            .gaps(0.03, 0)
            .build()
            .network();
    if (priorSigma != FREE) {
      network =
          network.withEvents(
              List.of(
                  Event.of("S002", Event.Kind.LOG, network.series().get(2).mjd(9))
                      .withTau(new Event.Tau(40, false))));
    }
    try (EngineSession session =
        new StandardSession(new ModelRegistry(Rig.registry()), solver, 1)) {
      PreparedNetwork plain = session.prepare(network, settings.build(), Progress.NONE);
      FittedNoise noise = session.fit(plain, plain.settings().model(), Map.of(), Progress.NONE);
      PreparedNetwork curved = with(new Curve(plain.referenceMjd(), 1, priorSigma), plain);
      Solution solution = session.solve(curved, noise, Progress.NONE);
      double middle = plain.referenceMjd();
      List<Prediction> predictions = session.predict(curved, noise, middle + 230, Progress.NONE);
      List<RemovedValues> removed =
          session.remove(
              curved, noise, List.of(new Exclusion("S002", middle, middle + 30)), Progress.NONE);
      List<StepScores.Candidate> steps =
          session.scanSteps(curved, noise, Progress.NONE).get(2).candidates();
      assertTrue(removed.size() == 3 && solution.termEstimates().size() == 9);
      return List.of(
          each(solution.velocities(), one -> one.mmPerYear().up()),
          each(solution.velocities(), one -> one.sigmaMmPerYear().east()),
          each(solution.positions(), one -> one.displacementMm().north()),
          each(solution.periodicTerms(), PeriodicTerm::cosineMm),
          each(solution.periodicTerms(), PeriodicTerm::sigmaSineMm),
          each(solution.termEstimates(), TermEstimate::value),
          each(solution.termEstimates(), TermEstimate::sigma),
          each(solution.events(), one -> one.size().up()),
          each(solution.events(), one -> one.sigma().east() + one.sigmaTauDays()),
          each(solution.series(), one -> one.colouredMm(9)),
          each(solution.helmert(), one -> one.values().get(0)),
          each(solution.helmert(), one -> one.sigmas().get(2)),
          new double[] {solution.varianceFactor()},
          each(predictions, one -> one.colouredMm() + one.whiteMm()),
          each(predictions, Prediction::sigmaMm),
          each(removed, one -> one.errorsMm().firstEntry().getValue()),
          each(steps, one -> one.score()[2]),
          each(steps, one -> one.information()[0][1] + one.weight()[1]));
    }
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** As if the term were listed. */
  private static PreparedNetwork with(Term term, PreparedNetwork plain) {
    List<PreparedStation> stations =
        plain.members().stream()
            .map(
                one ->
                    new PreparedStation(
                        one.sampled(),
                        one.series().stream().map(series -> with(term, series)).toList()))
            .toList();
    return new PreparedNetwork(
        plain.settings(),
        plain.catalogues(),
        plain.grid(),
        plain.slots(),
        stations,
        plain.solutions(),
        plain.referenceMjd(),
        plain.hasVelocities(),
        plain.postSeismic(),
        plain.events(),
        plain.excluded(),
        plain.outliers(),
        plain.warnings());
  }

  private static PreparedSeries with(Term term, PreparedSeries plain) {
    return new PreparedSeries(
        plain.sampled(),
        plain.component(),
        plain.stationRows(),
        plain.epochs(),
        plain.mjd(),
        plain.trajectory().with(List.of(term)),
        plain.residualsMm(),
        plain.alignedMm(),
        plain.preliminary());
  }
}
