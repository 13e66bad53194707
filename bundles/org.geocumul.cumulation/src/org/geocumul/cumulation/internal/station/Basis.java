package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Columns made orthonormal one after another: the Q and R of their QR decomposition. It is
 * immutable, and one with a column more shares the earlier ones.
 */
final class Basis {
  static final Basis EMPTY = new Basis(List.of());

  /** A column that keeps less than this share of its sum of squares depends on the others. */
  static final double LEAST_SHARE = 1e-11;

  /** A column of Q, and that of R down to its diagonal. Both end as zero for a dependent column. */
  private record Direction(double[] unit, double[] triangle) {
    double length() {
      return triangle[triangle.length - 1];
    }
  }

  private final List<Direction> directions;

  private Basis(List<Direction> directions) {
    this.directions = directions;
  }

  /** {@code squares} is the column's sum of squares before anything was projected out of it. */
  Basis with(double[] column, double squares) {
    double[] unit = column.clone();
    double[] triangle = Arrays.copyOf(reduce(unit), size() + 1);
    double left = Sums.dot(unit, unit);
    double length = left > LEAST_SHARE * squares ? Math.sqrt(left) : 0;
    double factor = length > 0 ? 1 / length : 0;
    for (int i = 0; i < unit.length; i++) {
      unit[i] *= factor;
    }
    triangle[size()] = length;
    List<Direction> longer = new ArrayList<>(directions);
    longer.add(new Direction(unit, triangle));
    return new Basis(longer);
  }

  int size() {
    return directions.size();
  }

  int rank() {
    return (int) directions.stream().filter(one -> one.length() > 0).count();
  }

  double[] unit(int place) {
    return directions.get(place).unit;
  }

  /** Takes the columns out of a vector, in place, and returns Q′ times the vector. */
  double[] reduce(double[] vector) {
    double[] along = new double[size()];
    for (int k = 0; k < along.length; k++) {
      along[k] = Sums.dot(unit(k), vector);
      Sums.subtract(vector, along[k], unit(k));
    }
    return along;
  }

  /** R⁻¹ times a vector, with zero for each dependent column. */
  double[] coefficients(double[] along) {
    double[] solved = along.clone();
    for (int k = size() - 1; k >= 0; k--) {
      Direction direction = directions.get(k);
      solved[k] = direction.length() > 0 ? solved[k] / direction.length() : 0;
      for (int j = 0; j < k; j++) {
        solved[j] -= direction.triangle[j] * solved[k];
      }
    }
    return solved;
  }

  /** The diagonal of (R′R)⁻¹, with zero for each dependent column. */
  double[] variances() {
    double[] variances = new double[size()];
    for (int k = 0; k < size(); k++) {
      double[] along = new double[size()];
      along[k] = 1;
      double[] column = coefficients(along);
      Arrays.setAll(variances, j -> variances[j] + column[j] * column[j]);
    }
    return variances;
  }

  /** ln |R′R|, over the independent columns. */
  double logDeterminant() {
    return directions.stream()
        .mapToDouble(Direction::length)
        .filter(length -> length > 0)
        .map(length -> 2 * Math.log(length))
        .sum();
  }
}
