package org.geocumul.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.api.matrix.MatrixElements;

/** Σ factor × parameter, such as a position at some epoch. Each column comes once. */
public record LinearForm(int[] columns, double[] factors) implements Serializable {

  public static LinearForm of(int column) {
    return new LinearForm(new int[] {column}, new double[] {1});
  }

  public static LinearForm sum(List<LinearForm> forms) {
    Map<Integer, Double> sums = new TreeMap<>();
    for (LinearForm form : forms) {
      for (int i = 0; i < form.columns.length; i++) {
        sums.merge(form.columns[i], form.factors[i], Double::sum);
      }
    }
    return new LinearForm(
        sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
        sums.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  public LinearForm times(double factor) {
    return new LinearForm(columns, Arrays.stream(factors).map(one -> factor * one).toArray());
  }

  public LinearForm minus(LinearForm other) {
    return sum(List.of(this, other.times(-1)));
  }

  /** The same form in a longer vector, where its parameters start at {@code first}. */
  public LinearForm from(int first) {
    return new LinearForm(Arrays.stream(columns).map(column -> first + column).toArray(), factors);
  }

  public double valueAt(double[] parameters) {
    return IntStream.range(0, columns.length)
        .mapToDouble(i -> factors[i] * parameters[columns[i]])
        .sum();
  }

  public double covariance(LinearForm other, MatrixElements parameters) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < other.columns.length; j++) {
        sum += factors[i] * other.factors[j] * parameters.get(other.columns[j], columns[i]);
      }
    }
    return sum;
  }
}
