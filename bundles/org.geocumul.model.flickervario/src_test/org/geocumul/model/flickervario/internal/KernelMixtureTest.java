package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class KernelMixtureTest {
  private static final int CLASSES = PairLayout.CLASSES;
  private static final double[] RANGES_DEG = {0.25, 1, 4, 16, 64, Double.POSITIVE_INFINITY};
  private static final int TERMS = RANGES_DEG.length;

  private static KernelMixture fit(boolean horizontal, double weight, DoubleUnaryOperator seen) {
    double[] weights = new double[CLASSES];
    Arrays.fill(weights, weight);
    double[] sums = new double[CLASSES];
    Arrays.setAll(sums, c -> weight * seen.applyAsDouble(PairLayout.centreDeg(c)));
    return KernelMixture.fit(horizontal, weights, sums);
  }

  @Test
  void recoversAMixture() {
    KernelMixture kernel = fit(false, 1e6, angle -> 0.5 * Math.exp(-angle / 4) + 0.2);
    assertEquals("0.50 exp(-deg/4) + 0.20", kernel.describe());
    assertEquals(0.5 / Math.E + 0.2, kernel.at(4), 1e-4);
  }

  @Test
  void horizontalCorrelationVanishesAtTheAntipode() {
    KernelMixture kernel =
        fit(true, 1e6, angle -> 0.6 * Math.pow(Math.cos(Math.toRadians(angle / 2)), 2));
    assertEquals("0.60", kernel.describe());
    assertEquals(0.3, kernel.at(90), 1e-4);
    assertEquals(0, kernel.at(180), 1e-12);
  }

  @Test
  void theSillsAreNeitherNegativeNorMoreThanTheirBound() {
    assertEquals(KernelMixture.GREATEST_SILL, fit(false, 1e4, angle -> 1.2).at(0), 1e-12);
    assertEquals(0, fit(false, 1e4, angle -> -0.3).at(0));
    assertEquals("0", fit(false, 0, angle -> 0.5).describe());
  }

  /** A narrow span of distances and great weights make the terms hard to tell apart. */
  @Property(tries = 60, seed = "3")
  void isAsGoodAsTheBestOfAllActiveSets(@ForAll long seed) {
    Random random = new Random(seed);
    int first = random.nextInt(CLASSES - 20);
    int last = first + random.nextInt(5, CLASSES - first);
    double weight = Math.pow(10, random.nextDouble(1, 7));
    double sill = random.nextDouble(0, 1.2);
    double rangeDeg = PairLayout.centreDeg(last) * random.nextDouble(0.2, 5);
    double[] weights = new double[CLASSES];
    double[] seen = new double[CLASSES];
    for (int c = first; c < last; c++) {
      weights[c] = weight * random.nextDouble();
      double angle = PairLayout.centreDeg(c);
      seen[c] = sill * Math.exp(-angle / rangeDeg) + random.nextGaussian() / Math.sqrt(weight);
    }
    double[] sums = IntStream.range(0, CLASSES).mapToDouble(c -> weights[c] * seen[c]).toArray();
    RealVector sills = sillsOf(KernelMixture.fit(false, weights, sums));

    RealMatrix design = MatrixUtils.createRealMatrix(CLASSES + TERMS, TERMS);
    RealVector values = new ArrayRealVector(CLASSES + TERMS);
    for (int c = 0; c < CLASSES; c++) {
      design.setRowVector(c, shapes(PairLayout.centreDeg(c)).mapMultiply(Math.sqrt(weights[c])));
      values.setEntry(c, seen[c] * Math.sqrt(weights[c]));
    }
    IntStream.range(0, TERMS).forEach(k -> design.setEntry(CLASSES + k, k, Math.sqrt(20)));
    assertTrue(sills.getMinValue() > -1e-12 && sills.getL1Norm() < 0.97 + 1e-12, "" + sills);
    assertEquals(
        leastMisfit(design, values),
        Math.pow(design.operate(sills).getDistance(values), 2),
        KernelMixture.TOLERANCE);
  }

  private static RealVector shapes(double angleDeg) {
    return new ArrayRealVector(
        Arrays.stream(RANGES_DEG).map(range -> Math.exp(-angleDeg / range)).toArray());
  }

  /** Six values of the kernel give its six sills. */
  private static RealVector sillsOf(KernelMixture kernel) {
    double[] angles = {0, 0.5, 2, 8, 32, 180};
    double[][] rows =
        Arrays.stream(angles).mapToObj(a -> shapes(a).toArray()).toArray(double[][]::new);
    return new QRDecomposition(MatrixUtils.createRealMatrix(rows))
        .getSolver()
        .solve(new ArrayRealVector(Arrays.stream(angles).map(kernel::at).toArray()));
  }

  /** Over every subset of the terms, with their sum free and with it held on its bound. */
  private static double leastMisfit(RealMatrix design, RealVector values) {
    double least = values.getNorm();
    for (int subset = 1; subset < 1 << TERMS; subset++) {
      int bits = subset;
      int[] terms = IntStream.range(0, TERMS).filter(k -> (bits >> k & 1) == 1).toArray();
      RealMatrix part = design.getSubMatrix(IntStream.range(0, CLASSES + TERMS).toArray(), terms);
      RealVector free = new QRDecomposition(part).getSolver().solve(values);
      RealVector ones = new ArrayRealVector(terms.length, 1);
      RealVector pull = new QRDecomposition(part.transposeMultiply(part)).getSolver().solve(ones);
      RealVector held =
          free.combine(1, (0.97 - free.dotProduct(ones)) / pull.dotProduct(ones), pull);
      for (RealVector sills : new RealVector[] {free, held}) {
        if (sills.getMinValue() >= 0 && sills.getL1Norm() < 0.97 + 1e-12) {
          least = Math.min(least, part.operate(sills).getDistance(values));
        }
      }
    }
    return least * least;
  }
}
