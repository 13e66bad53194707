package org.geocumul.solver.kalman;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.Progress;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Condition;
import org.geocumul.solver.CovarianceSource;
import org.geocumul.solver.Fit;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.Problem;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.SingularException;
import org.geocumul.solver.ValueIndex;
import org.geocumul.solver.kalman.RandomProblem.Demands;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KalmanSolverTest {
  private static final Demands INTERNAL =
      new Demands(
          List.of(),
          List.of(mjd -> 1, mjd -> mjd / 365.25, mjd -> Math.cos(2 * Math.PI * mjd / 365.25)));

  @AfterEach
  void nothingIsLeft() {
    System.clearProperty(LinearAlgebra.PROPERTY);
    assertEquals(0, Arena.bytesInUse());
  }

  @ParameterizedTest
  @CsvSource({
    "OpenBLAS,0,5",
    "OpenBLAS,1,1",
    "OpenBLAS,1,6",
    "OpenBLAS,2,5",
    "OpenBLAS,5,4",
    "Hipparchus,1,4",
    "Hipparchus,4,3"
  })
  void equalsTheDenseDefinition(String backend, int layers, int count) {
    System.setProperty(LinearAlgebra.PROPERTY, backend);
    for (int seed = 0; seed < 3; seed++) {
      assertDense(new RandomProblem(seed, count, 40, layers, 0), Demands.NONE, 1L << 28);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 9_000, 14_000})
  void replayingFromCheckpointsChangesNothing(long doubles) {
    assertDense(new RandomProblem(7, 4, 110, 2, 0), Demands.NONE, doubles);
  }

  @Test
  void manyGroupsOfColumnsStartAtDifferentEpochs() {
    assertDense(new RandomProblem(8, 38, 24, 2, 0), Demands.NONE, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void epochParametersEqualExplicitOnes(int layers) {
    RandomProblem random = new RandomProblem(11, 7, 30, layers, 2);
    assertDense(random, INTERNAL, 0);
    List<Condition> fixed = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int first = random.index.firstParameter(i / 3);
      int[] columns = {first + i % 3, random.index.firstParameter(4) + i % 3};
      fixed.add(Condition.exact(new LinearForm(columns, new double[] {1, 0.5}), i));
    }
    assertDense(random, new Demands(fixed, List.of()), 1L << 28);
  }

  @Property(tries = 12, seed = "13")
  void priorsAndExactConditionsTogetherEqualTheDenseDefinition(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int layers,
      @ForAll boolean withEpochParameters) {
    RandomProblem random = new RandomProblem(seed, 6, 40, layers, withEpochParameters ? 2 : 0);
    int[] velocities = {1, random.index.firstParameter(3) + 1};
    List<Condition> conditions = new ArrayList<>(priorsOnCosines(random));
    conditions.add(Condition.exact(new LinearForm(velocities, new double[] {1, -1}), 0));
    conditions.add(
        new Condition(
            new LinearForm(new int[] {random.index.firstParameter(4) + 1, 2}, new double[] {2, -3}),
            1,
            0.4));
    assertDense(
        random, new Demands(conditions, withEpochParameters ? INTERNAL.onEpochs() : List.of()), 0);
  }

  @Test
  void aPriorAloneDeterminesWhatTheValuesCannot() {
    RandomProblem random = new RandomProblem(6, 1, 40, 1, 0);
    Problem free = random.problem(Demands.NONE);
    // Its step comes after the last value.
    SeriesDesign blind = random.at(random.series.get(0).epochs(), new RandomProblem.Line(4, 1e9));
    Problem problem =
        new Problem(
            free.epochsMjd(),
            new ValueIndex(List.of(blind), 40),
            free.values(),
            free.epochPartials(),
            free.layers(),
            free.white(),
            List.of(new Condition(LinearForm.of(3), 5, 2)),
            List.of());
    try (Fit fit = new KalmanSolver().solve(problem, Workers.SERIAL, Progress.NONE)) {
      assertEquals(5, fit.parameters()[3], 1e-12);
      assertEquals(4, fit.covariance(3, 3), 1e-12);
      assertEquals(free.redundancy(), problem.redundancy());
    }
  }

  @Test
  void whiteCovariancesMayStayOnDisk(@TempDir Path folder) throws IOException {
    RandomProblem random = new RandomProblem(11, 7, 60, 2, 2);
    for (int epoch = 0; epoch < 60; epoch++) {
      int t = epoch;
      double[] triangle = PackedTriangle.of(7, (i, j) -> random.white(t, i, j));
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * triangle.length);
      bytes.asDoubleBuffer().put(triangle);
      Files.write(folder.resolve("epoch" + epoch), bytes.array());
    }
    // One buffer a thread: a solver that kept an answer would read the wrong epoch from it.
    ThreadLocal<double[]> buffers =
        ThreadLocal.withInitial(() -> new double[PackedTriangle.length(7)]);
    CovarianceSource onDisk =
        (epoch, series, rows) -> {
          double[] triangle = buffers.get();
          try {
            ByteBuffer.wrap(Files.readAllBytes(folder.resolve("epoch" + epoch)))
                .asDoubleBuffer()
                .get(triangle);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return (a, b) -> triangle[PackedTriangle.index(series[a], series[b])];
        };
    assertDense(random, INTERNAL, onDisk, 0);
  }

  @Test
  void aMissingDatumIsReportedAndFreesItsMemory() {
    Problem problem = new RandomProblem(11, 7, 30, 1, 2).problem(Demands.NONE);
    assertEquals(
        SingularException.Place.NORMAL_EQUATIONS,
        assertThrows(
                SingularException.class,
                () -> new KalmanSolver().solve(problem, Workers.SERIAL, Progress.NONE))
            .place());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 90, 200, 330})
  void aCancelFreesItsMemory(int afterChecks) {
    AtomicInteger checks = new AtomicInteger();
    Progress cancelling =
        new Progress() {
          @Override
          public void report(String task, double fraction) {}

          @Override
          public boolean isCancelled() {
            return checks.incrementAndGet() > afterChecks;
          }
        };
    try (Workers workers = new Workers(2)) {
      assertThrows(
          CancellationException.class,
          () ->
              new KalmanSolver()
                  .solve(
                      new RandomProblem(1, 20, 80, 2, 0).problem(Demands.NONE),
                      workers,
                      cancelling));
    }
  }

  @Test
  void threadsDoNotChangeABit() {
    Problem problem = new RandomProblem(2, 70, 60, 2, 0).problem(Demands.NONE);
    try (Workers workers = new Workers(3);
        Fit one = new KalmanSolver().solve(problem, Workers.SERIAL, Progress.NONE);
        Fit three = new KalmanSolver().solve(problem, workers, Progress.NONE)) {
      assertArrayEquals(one.weightedResiduals(), three.weightedResiduals());
      assertEquals(one.covariance(200, 1), three.covariance(200, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0,false", "1,0,false", "3,0,false", "2,2,false", "1,0,true", "2,2,true"})
  void closedFormEqualsReallyRemoving(int layers, int epochParameters, boolean priors) {
    RandomProblem random = new RandomProblem(3, 6, 36, layers, epochParameters);
    Demands demands =
        new Demands(
            priors ? priorsOnCosines(random) : List.of(),
            epochParameters > 0 ? INTERNAL.onEpochs() : List.of());
    ValueIndex all = random.index;
    int half = all.series(5).size() / 2;
    int[] twoSeries =
        IntStream.range(2, 9)
            .flatMap(row -> IntStream.of(all.of(2, row), all.of(4, row)))
            .sorted()
            .toArray();
    int[] wholeSegment =
        IntStream.range(half - 2, all.series(5).size()).map(row -> all.of(5, row)).toArray();
    try (Fit fit =
        new KalmanSolver().solve(random.problem(demands), Workers.SERIAL, Progress.NONE)) {
      List<int[]> blocks = List.of(twoSeries, wholeSegment);
      List<double[]> errors = fit.removalErrors(blocks, Progress.NONE);
      for (int b = 0; b < 2; b++) {
        int[] block = blocks.get(b);
        int[] rest =
            IntStream.range(0, all.count())
                .filter(i -> Arrays.binarySearch(block, i) < 0)
                .toArray();
        DenseSolution dense = new DenseSolution(random, demands, rest);
        RealVector residuals = random.values().subtract(dense.design.operate(dense.unknowns));
        RealVector noise = dense.noise.getSubMatrix(block, rest).operate(dense.weightedResiduals);
        for (int i = 0; i < block.length; i++) {
          assertEquals(
              b == 1 && i >= 2 ? Double.NaN : residuals.getEntry(block[i]) - noise.getEntry(i),
              errors.get(b)[i],
              1e-6);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0,false", "2,0,false", "1,2,false", "2,0,true", "1,2,true"})
  void stepsAndPredictionsEqualTheirDefinitions(int layers, int epochParameters, boolean priors) {
    RandomProblem random = new RandomProblem(4, 5, 30, layers, epochParameters);
    Demands demands =
        new Demands(
            priors ? priorsOnCosines(random) : List.of(),
            epochParameters > 0 ? INTERNAL.onEpochs() : List.of());
    DenseSolution dense = new DenseSolution(random, demands);
    RealMatrix weighted = dense.weight.multiply(dense.design);
    RealMatrix reduced =
        dense.weight.subtract(weighted.multiply(dense.covariance).multiplyTransposed(weighted));
    ValueIndex all = random.index;
    ValueIndex targets =
        new ValueIndex(
            random.series.stream()
                .map(
                    line ->
                        random.at(IntStream.range(line.epochs()[0], 30).toArray(), line.partials()))
                .toList(),
            30);
    try (Fit fit =
        new KalmanSolver().solve(random.problem(demands), Workers.SERIAL, Progress.NONE)) {
      Fit.StepEvidence scan =
          fit.stepEvidence(List.of(new int[] {2}, new int[] {0, 4}), Progress.NONE);
      for (int epoch = 0; epoch < 30; epoch++) {
        RealVector first = stepAfter(all, 0, epoch);
        assertEquals(first.dotProduct(dense.weightedResiduals), scan.scores()[1][epoch][0], 1e-7);
        assertEquals(
            first.dotProduct(reduced.operate(first)), scan.information()[1][epoch][0][0], 1e-7);
        assertEquals(
            first.dotProduct(reduced.operate(stepAfter(all, 4, epoch))),
            scan.information()[1][epoch][0][1],
            1e-7);
      }
      assertEquals(reduced.getEntry(17, 17), scan.weights()[17], 1e-9);
      RealMatrix cross = random.covariance(targets, all, false);
      RealMatrix leverage = random.design(targets, false).subtract(cross.multiply(weighted));
      RealMatrix expected =
          random
              .covariance(targets, targets, false)
              .subtract(cross.multiply(dense.weight).multiplyTransposed(cross))
              .add(leverage.multiply(dense.covariance).multiplyTransposed(leverage));
      assertClose(
          IntStream.range(0, targets.count()).mapToDouble(i -> expected.getEntry(i, i)).toArray(),
          fit.predictionVariances(targets, Progress.NONE));
      assertClose(
          cross.operate(dense.weightedResiduals).toArray(), fit.coloured(targets, Progress.NONE));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sketchedSigmasOfEpochParametersStayClose(boolean exactInTheMean) {
    RandomProblem random = new RandomProblem(5, 76, 20, 1, 2);
    DenseSolution dense = new DenseSolution(random, INTERNAL);
    int first = random.index.parameterCount();
    assertTrue(first > EpochParameters.SKETCH);
    try (Fit fit =
        new KalmanSolver().solve(random.problem(INTERNAL), Workers.SERIAL, Progress.NONE)) {
      Fit.EpochEstimates found = fit.epochParameters(exactInTheMean, Progress.NONE);
      for (int t = 6; t < 20; t++) {
        assertEquals(
            1,
            Math.sqrt(found.variances()[t][0])
                / Math.sqrt(dense.covariance.getEntry(first + 2 * t, first + 2 * t)),
            0.1);
      }
    }
  }

  private static RealVector stepAfter(ValueIndex all, int series, int epoch) {
    RealVector step = new ArrayRealVector(all.count());
    IntStream.range(0, all.series(series).size())
        .filter(row -> all.series(series).epochs()[row] > epoch)
        .forEach(row -> step.setEntry(all.of(series, row), 1));
    return step;
  }

  private static List<Condition> priorsOnCosines(RandomProblem random) {
    return IntStream.range(0, 3)
        .mapToObj(i -> new Condition(LinearForm.of(random.index.firstParameter(i) + 2), i - 1, 0.3))
        .toList();
  }

  private static void assertDense(RandomProblem random, Demands demands, long doubles) {
    assertDense(random, demands, random.problem(demands).white(), doubles);
  }

  private static void assertDense(
      RandomProblem random, Demands demands, CovarianceSource white, long doubles) {
    DenseSolution dense = new DenseSolution(random, demands);
    ValueIndex all = random.index;
    int count = all.parameterCount();
    try (Workers workers = new Workers(2);
        Fit fit =
            new KalmanSolver(doubles)
                .solve(random.problem(demands, white), workers, Progress.NONE)) {
      assertClose(dense.unknowns.getSubVector(0, count).toArray(), fit.parameters());
      assertClose(
          IntStream.range(0, count * count)
              .mapToDouble(i -> dense.covariance.getEntry(i / count, i % count))
              .toArray(),
          IntStream.range(0, count * count)
              .mapToDouble(i -> fit.covariance(i / count, i % count))
              .toArray());
      assertClose(dense.weightedResiduals.toArray(), fit.weightedResiduals());
      assertClose(
          random.covariance(all, all, false).operate(dense.weightedResiduals).toArray(),
          fit.coloured(all, Progress.NONE));
      int q = random.partials[0].length;
      if (q > 0) {
        Fit.EpochEstimates found = fit.epochParameters(false, Progress.NONE);
        int[] seen = IntStream.range(0, q * random.mjd.length).filter(i -> i / q != 5).toArray();
        assertClose(
            Arrays.stream(seen).mapToDouble(i -> dense.unknowns.getEntry(count + i)).toArray(),
            Arrays.stream(seen).mapToDouble(i -> found.values()[i / q][i % q]).toArray());
        assertClose(
            Arrays.stream(seen)
                .mapToDouble(i -> Math.sqrt(dense.covariance.getEntry(count + i, count + i)))
                .toArray(),
            Arrays.stream(seen)
                .mapToDouble(i -> Math.sqrt(found.variances()[i / q][i % q]))
                .toArray());
      }
    }
  }

  private static void assertClose(double[] expected, double[] actual) {
    assertArrayEquals(
        expected,
        actual,
        1e-8 * Arrays.stream(expected).map(Math::abs).max().orElseThrow() + 1e-30);
  }
}
