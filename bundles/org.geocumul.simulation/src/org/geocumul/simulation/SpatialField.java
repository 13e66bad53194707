package org.geocumul.simulation;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;

/** Unit noise that is correlated between stations and independent between epochs. */
final class SpatialField {
  private static final List<Component> HORIZONTAL = List.of(Component.EAST, Component.NORTH);
  private static final List<Component> VERTICAL = List.of(Component.UP);

  /** This many output rows stay in the cache while the input rows pass by. */
  private static final int ROWS_AT_ONCE = 32;

  private final List<LocalFrame> frames;
  private final SpatialKernel horizontal;
  private final SpatialKernel vertical;

  SpatialField(List<Station> stations, SpatialKernel horizontal, SpatialKernel vertical) {
    frames = stations.stream().map(LocalFrame::at).toList();
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /**
   * By station, component and epoch. Horizontal rows are zero if only the vertical is asked for.
   */
  double[][][] draw(int epochs, boolean verticalOnly, RandomGenerator random) {
    double[][][] field = new double[frames.size()][3][epochs];
    fill(field, VERTICAL, vertical, random);
    if (!verticalOnly) {
      fill(field, HORIZONTAL, horizontal, random);
    }
    return field;
  }

  /** Over east, north and up of two stations. */
  double[][] correlation(int first, int second) {
    if (first == second) {
      return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    }
    GreatCircle circle = GreatCircle.between(frames.get(first), frames.get(second));
    double[][] block = new double[3][3];
    double level = horizontal.correlation(circle.angleDeg());
    for (Component row : HORIZONTAL) {
      for (Component column : HORIZONTAL) {
        block[row.ordinal()][column.ordinal()] = level * circle.alignment(row, column);
      }
    }
    block[2][2] = vertical.correlation(circle.angleDeg());
    return block;
  }

  private void fill(
      double[][][] field,
      List<Component> components,
      SpatialKernel kernel,
      RandomGenerator random) {
    int width = components.size();
    double[][] rows = new double[width * frames.size()][field[0][0].length];
    for (double[] row : rows) {
      Arrays.setAll(row, t -> random.nextGaussian());
    }
    if (kernel.share() > 0) {
      rows = multiply(factor(components), rows);
    }
    for (int i = 0; i < rows.length; i++) {
      field[i / width][components.get(i % width).ordinal()] = rows[i];
    }
  }

  private RealMatrix factor(List<Component> components) {
    int width = components.size();
    int offset = components.get(0).ordinal();
    double[][] matrix = new double[width * frames.size()][width * frames.size()];
    for (int a = 0; a < frames.size(); a++) {
      for (int b = 0; b <= a; b++) {
        double[][] block = correlation(a, b);
        for (int i = 0; i < width; i++) {
          for (int j = 0; j < width; j++) {
            matrix[width * a + i][width * b + j] = block[offset + i][offset + j];
            matrix[width * b + j][width * a + i] = block[offset + i][offset + j];
          }
        }
      }
    }
    try {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false)).getLT();
    } catch (MathIllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The kernel is not positive on this network: shorten its range", e);
    }
  }

  /** U′ × rows. */
  private static double[][] multiply(RealMatrix upper, double[][] rows) {
    double[][] product = new double[rows.length][rows[0].length];
    for (int from = 0; from < rows.length; from += ROWS_AT_ONCE) {
      int to = Math.min(rows.length, from + ROWS_AT_ONCE);
      for (int k = 0; k < to; k++) {
        for (int i = Math.max(from, k); i < to; i++) {
          addScaled(product[i], upper.getEntry(k, i), rows[k]);
        }
      }
    }
    return product;
  }

  private static void addScaled(double[] sum, double factor, double[] row) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += factor * row[t];
    }
  }
}
