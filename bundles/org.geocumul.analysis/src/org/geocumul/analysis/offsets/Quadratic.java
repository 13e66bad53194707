package org.geocumul.analysis.offsets;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Products with the symmetric 3 × 3 matrices of a step, in which a component may be absent. */
final class Quadratic {
  /** A pivot below this, in mm² or mm⁻², stands for a component that tells nothing. */
  private static final double NEGLIGIBLE = 1e-9;

  private Quadratic() {}

  static boolean has(double[][] matrix, int component) {
    return matrix[component][component] > NEGLIGIBLE;
  }

  /** x′ M⁻¹ x over the components that M has. */
  static double inverseForm(double[][] matrix, double[] vector) {
    double[][] rest = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    double[] x = vector.clone();
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      if (has(rest, k)) {
        sum += x[k] * x[k] / rest[k][k];
        for (int i = k + 1; i < x.length; i++) {
          double factor = rest[i][k] / rest[k][k];
          x[i] -= factor * x[k];
          for (int j = k + 1; j < x.length; j++) {
            rest[i][j] -= factor * rest[k][j];
          }
        }
      }
    }
    return sum;
  }

  /** x′ M x. */
  static double form(double[][] matrix, double[] vector) {
    return IntStream.range(0, vector.length)
        .mapToDouble(i -> vector[i] * dot(matrix[i], vector))
        .sum();
  }

  static double dot(double[] first, double[] second) {
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
  }
}
