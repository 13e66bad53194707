package org.geocumul.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Workers;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustmentTest {
  private static final Constraints INTERNAL =
      new Constraints(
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
      assertDense(new RandomSystem(seed, count, 40, layers, 0), Constraints.NONE, 1L << 28);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 9_000, 14_000})
  void replayingFromCheckpointsChangesNothing(long doubles) {
    assertDense(new RandomSystem(7, 4, 110, 2, 0), Constraints.NONE, doubles);
  }

  @Test
  void manyGroupsOfColumnsStartAtDifferentEpochs() {
    assertDense(new RandomSystem(8, 38, 24, 2, 0), Constraints.NONE, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void epochParametersEqualExplicitOnes(int layers) {
    RandomSystem random = new RandomSystem(11, 7, 30, layers, 2);
    assertDense(random, INTERNAL, 0);
    List<Constraints.Condition> fixed = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int first = random.system.observations().firstParameter(i / 3);
      fixed.add(
          new Constraints.Condition(
              Map.of(
                  first + i % 3, 1.0, random.system.observations().firstParameter(4) + i % 3, 0.5),
              i));
    }
    assertDense(random, new Constraints(fixed, List.of()), 1L << 28);
  }

  @Test
  void aMissingDatumIsReportedAndFreesItsMemory() {
    LinearSystem system = new RandomSystem(11, 7, 30, 1, 2).system;
    assertEquals(
        SingularException.Place.NORMAL_EQUATIONS,
        assertThrows(
                SingularException.class,
                () -> new Adjustment(system, Constraints.NONE, Workers.SERIAL, Progress.NONE))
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
              new Adjustment(
                  new RandomSystem(1, 20, 80, 2, 0).system, Constraints.NONE, workers, cancelling));
    }
  }

  @Test
  void threadsDoNotChangeABit() {
    LinearSystem system = new RandomSystem(2, 70, 60, 2, 0).system;
    try (Workers workers = new Workers(3);
        Adjustment one = new Adjustment(system, Constraints.NONE, Workers.SERIAL, Progress.NONE);
        Adjustment three = new Adjustment(system, Constraints.NONE, workers, Progress.NONE)) {
      assertArrayEquals(one.weightedResiduals(), three.weightedResiduals());
      assertEquals(one.covariance(200, 1), three.covariance(200, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "3,0", "2,2"})
  void closedFormEqualsReallyRemoving(int layers, int epochParameters) {
    RandomSystem random = new RandomSystem(3, 6, 36, layers, epochParameters);
    Constraints constraints = epochParameters > 0 ? INTERNAL : Constraints.NONE;
    Observations all = random.system.observations();
    int half = all.series(5).size() / 2;
    int[] twoSeries =
        IntStream.range(2, 9)
            .flatMap(row -> IntStream.of(all.index(2, row), all.index(4, row)))
            .sorted()
            .toArray();
    int[] wholeSegment =
        IntStream.range(half - 2, all.series(5).size()).map(row -> all.index(5, row)).toArray();
    try (Adjustment adjustment =
        new Adjustment(random.system, constraints, Workers.SERIAL, Progress.NONE)) {
      List<int[]> blocks = List.of(twoSeries, wholeSegment);
      List<double[]> errors = RemovedBlocks.errors(adjustment, blocks, Progress.NONE);
      for (int b = 0; b < 2; b++) {
        int[] block = blocks.get(b);
        int[] rest =
            IntStream.range(0, all.count())
                .filter(i -> Arrays.binarySearch(block, i) < 0)
                .toArray();
        DenseSolution dense = new DenseSolution(random, constraints, rest);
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
  @CsvSource({"0,0", "2,0", "1,2"})
  void stepsAndPredictionsEqualTheirDefinitions(int layers, int epochParameters) {
    RandomSystem random = new RandomSystem(4, 5, 30, layers, epochParameters);
    Constraints constraints = epochParameters > 0 ? INTERNAL : Constraints.NONE;
    DenseSolution dense = new DenseSolution(random, constraints);
    RealMatrix weighted = dense.weight.multiply(dense.design);
    RealMatrix reduced =
        dense.weight.subtract(weighted.multiply(dense.covariance).multiplyTransposed(weighted));
    Observations all = random.system.observations();
    Observations targets =
        new Observations(
            random.series.stream()
                .map(
                    line ->
                        new RandomSystem.Line(
                            random.mjd,
                            IntStream.range(line.epoch(0), 30).toArray(),
                            new double[30],
                            line.parameterCount(),
                            line.stepEpoch()))
                .toList(),
            30);
    try (Adjustment adjustment =
        new Adjustment(random.system, constraints, Workers.SERIAL, Progress.NONE)) {
      StepScan scan =
          new StepScan(adjustment, List.of(new int[] {2}, new int[] {0, 4}), Progress.NONE);
      for (int epoch = 0; epoch < 30; epoch++) {
        RealVector first = stepAfter(all, 0, epoch);
        assertEquals(first.dotProduct(dense.weightedResiduals), scan.score(1, epoch, 0), 1e-7);
        assertEquals(
            first.dotProduct(reduced.operate(first)), scan.information(1, epoch, 0, 0), 1e-7);
        assertEquals(
            first.dotProduct(reduced.operate(stepAfter(all, 4, epoch))),
            scan.information(1, epoch, 0, 1),
            1e-7);
      }
      assertEquals(reduced.getEntry(17, 17), scan.weight(17), 1e-9);
      RealMatrix cross = random.covariance(targets, all, false);
      RealMatrix leverage = random.design(targets, false).subtract(cross.multiply(weighted));
      RealMatrix expected =
          random
              .covariance(targets, targets, false)
              .subtract(cross.multiply(dense.weight).multiplyTransposed(cross))
              .add(leverage.multiply(dense.covariance).multiplyTransposed(leverage));
      assertClose(
          IntStream.range(0, targets.count()).mapToDouble(i -> expected.getEntry(i, i)).toArray(),
          PredictionVariance.at(adjustment, targets, Progress.NONE));
      assertClose(
          cross.operate(dense.weightedResiduals).toArray(),
          adjustment.coloured(targets, Progress.NONE));
    }
  }

  @Test
  void sketchedSigmasOfEpochParametersStayClose() {
    RandomSystem random = new RandomSystem(5, 76, 20, 1, 2);
    DenseSolution dense = new DenseSolution(random, INTERNAL);
    int first = random.system.observations().parameterCount();
    assertTrue(first > EpochParameters.SKETCH);
    try (Adjustment adjustment =
        new Adjustment(random.system, INTERNAL, Workers.SERIAL, Progress.NONE)) {
      EpochParameters found = new EpochParameters(adjustment, Progress.NONE);
      for (int t = 6; t < 20; t++) {
        assertEquals(
            1,
            found.sigma(t, 0) / Math.sqrt(dense.covariance.getEntry(first + 2 * t, first + 2 * t)),
            0.1);
      }
    }
  }

  private static RealVector stepAfter(Observations all, int series, int epoch) {
    RealVector step = new ArrayRealVector(all.count());
    IntStream.range(0, all.series(series).size())
        .filter(row -> all.series(series).epoch(row) > epoch)
        .forEach(row -> step.setEntry(all.index(series, row), 1));
    return step;
  }

  private static void assertDense(RandomSystem random, Constraints constraints, long doubles) {
    DenseSolution dense = new DenseSolution(random, constraints);
    Observations all = random.system.observations();
    int count = all.parameterCount();
    try (Workers workers = new Workers(2);
        Adjustment adjustment =
            new Adjustment(
                random.system,
                constraints,
                new Plan(random.system, Probe.NONE, doubles),
                workers,
                Progress.NONE)) {
      assertClose(
          dense.unknowns.getSubVector(0, count).toArray(),
          IntStream.range(0, count).mapToDouble(adjustment::parameter).toArray());
      assertClose(
          IntStream.range(0, count * count)
              .mapToDouble(i -> dense.covariance.getEntry(i / count, i % count))
              .toArray(),
          IntStream.range(0, count * count)
              .mapToDouble(i -> adjustment.covariance(i / count, i % count))
              .toArray());
      assertClose(dense.weightedResiduals.toArray(), adjustment.weightedResiduals());
      assertClose(
          random.covariance(all, all, false).operate(dense.weightedResiduals).toArray(),
          adjustment.coloured(all, Progress.NONE));
      int q = random.partials[0].length;
      if (q > 0) {
        EpochParameters found = new EpochParameters(adjustment, Progress.NONE);
        int[] seen = IntStream.range(0, q * random.mjd.length).filter(i -> i / q != 5).toArray();
        assertClose(
            Arrays.stream(seen).mapToDouble(i -> dense.unknowns.getEntry(count + i)).toArray(),
            Arrays.stream(seen).mapToDouble(i -> found.value(i / q, i % q)).toArray());
        assertClose(
            Arrays.stream(seen)
                .mapToDouble(i -> Math.sqrt(dense.covariance.getEntry(count + i, count + i)))
                .toArray(),
            Arrays.stream(seen).mapToDouble(i -> found.sigma(i / q, i % q)).toArray());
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
