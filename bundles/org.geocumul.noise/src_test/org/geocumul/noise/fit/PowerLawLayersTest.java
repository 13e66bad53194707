package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The fit of the layers, against the best of the unconstrained fits of every subset of them. */
class PowerLawLayersTest {
  private static final int ROWS = PowerLawLayers.FREQUENCIES;
  private static final RealVector ONES = new ArrayRealVector(ROWS, 1);

  @Property(tries = 150, seed = "1")
  void theSpectrumIsTheBestThatTheLayersCanGive(@ForAll long seed) {
    Random random = new Random(seed);
    double index = random.nextDouble(0.2, 2);
    double steps = Math.pow(2, random.nextDouble(5, 15));
    boolean steep = PowerLawLayers.isSteep(index) || random.nextBoolean();
    Ar1Sum colour = new PowerLawLayers(new TimeScales(1, steps), steep).unit(index);
    RealMatrix design = relativeSpectra(colour.tausDays(), index, steps);
    double[] variances = colour.variances().stream().mapToDouble(Double::doubleValue).toArray();
    assertTrue(Arrays.stream(variances).allMatch(variance -> variance >= 0));
    RealVector fitted = design.operate(new ArrayRealVector(variances));
    assertEquals(0, fitted.getLInfDistance(bestFit(design)), steep ? 0.004 : 1e-10);
  }

  /** Columns this alike need more than the least number of sweeps. */
  @Property(tries = 40, seed = "2")
  void theDescentGoesOnUntilItHasConverged(@ForAll long seed) {
    Random random = new Random(seed);
    double[] common = random.doubles(ROWS, 0.1, 3).toArray();
    RealMatrix design = MatrixUtils.createRealMatrix(ROWS, 5);
    for (int k = 0; k < 5; k++) {
      double tilt = random.nextDouble(0, 0.002 * k + 0.001);
      design.setColumn(k, Arrays.stream(common).map(x -> Math.pow(x, 1 - tilt)).toArray());
    }
    double[] found =
        PowerLawLayers.descend(
            design.transposeMultiply(design).getData(), design.preMultiply(ONES).toArray());
    RealVector fitted = design.operate(new ArrayRealVector(found));
    assertEquals(meanSquare(bestFit(design)), meanSquare(fitted), PowerLawLayers.TOLERANCE);
  }

  private static double meanSquare(RealVector fitted) {
    return Math.pow(fitted.getDistance(ONES), 2) / ROWS;
  }

  /** Each unit layer's spectrum over the power law's, at the frequencies of the fit. */
  private static RealMatrix relativeSpectra(List<Double> taus, double index, double steps) {
    RealMatrix design = MatrixUtils.createRealMatrix(ROWS, taus.size());
    for (int i = 0; i < ROWS; i++) {
      double frequency = 0.4 / steps * Math.pow(1.25 * steps, (i + 0.5) / ROWS);
      double sine = Math.sin(Math.PI * frequency);
      for (int k = 0; k < taus.size(); k++) {
        double half = Math.sinh(0.5 / taus.get(k));
        double spectrum = Math.sinh(1 / taus.get(k)) / (2 * (half * half + sine * sine));
        design.setEntry(i, k, spectrum * Math.pow(2 * sine, index));
      }
    }
    return design;
  }

  private static RealVector bestFit(RealMatrix design) {
    int count = design.getColumnDimension();
    RealVector best = new ArrayRealVector(ROWS);
    for (int subset = 1; subset < 1 << count; subset++) {
      int bits = subset;
      RealMatrix part =
          design.getSubMatrix(
              IntStream.range(0, ROWS).toArray(),
              IntStream.range(0, count).filter(k -> (bits >> k & 1) == 1).toArray());
      RealVector solution = new QRDecomposition(part).getSolver().solve(ONES);
      RealVector fitted = part.operate(solution);
      if (solution.getMinValue() >= 0 && fitted.getDistance(ONES) < best.getDistance(ONES)) {
        best = fitted;
      }
    }
    return best;
  }
}
