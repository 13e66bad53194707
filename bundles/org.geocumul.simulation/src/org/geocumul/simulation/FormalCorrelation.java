package org.geocumul.simulation;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Station;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The white noise's correlation: a spatial field, whose components each station then mixes. */
final class FormalCorrelation {
  private static final double MIXING = 0.4;

  private final SpatialField field;
  private final RealMatrix[] mixing;
  private double @Nullable [][] whole;

  FormalCorrelation(Simulation recipe, List<Station> stations) {
    field = new SpatialField(stations, recipe.whiteKernel, recipe.whiteKernel);
    RandomGenerator random = recipe.stream("mixing");
    mixing = new RealMatrix[stations.size()];
    for (int s = 0; s < mixing.length; s++) {
      mixing[s] = MatrixUtils.createRealIdentityMatrix(3);
      for (int i = 1; recipe.fullCovariance && i < 3; i++) {
        for (int j = 0; j < i; j++) {
          mixing[s].setEntry(i, j, MIXING * (2 * random.nextDouble() - 1));
        }
        mixing[s].setRowVector(i, mixing[s].getRowVector(i).unitVector());
      }
    }
  }

  /** By station, component and epoch. */
  double[][][] draw(Simulation recipe) {
    double[][][] noise = field.draw(recipe.epochs(), recipe.verticalOnly, recipe.stream("white"));
    Arrays.setAll(
        noise, s -> mixing[s].multiply(new Array2DRowRealMatrix(noise[s], false)).getData());
    return noise;
  }

  double[][] between(int first, int second) {
    return mixing[first]
        .multiply(MatrixUtils.createRealMatrix(field.correlation(first, second)))
        .multiplyTransposed(mixing[second])
        .getData();
  }

  /** The lower triangle over east, north and up of each station. */
  synchronized double[][] whole() {
    if (whole == null) {
      double[][] rows = new double[3 * mixing.length][];
      Arrays.setAll(rows, row -> new double[3 * (row / 3 + 1)]);
      for (int a = 0; a < mixing.length; a++) {
        for (int b = 0; b <= a; b++) {
          double[][] block = between(a, b);
          for (int i = 0; i < 3; i++) {
            System.arraycopy(block[i], 0, rows[3 * a + i], 3 * b, 3);
          }
        }
      }
      whole = rows;
    }
    return whole;
  }
}
