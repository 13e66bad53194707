package org.geocumul.chart.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Points in data units. A NaN leaves a point out, and breaks a line. */
public final class Xy {
  static final Xy NONE = of(0, row -> 0, row -> 0);

  private final double[] x;
  private final double[] y;

  private Xy(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  public static Xy of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    double[] xs = new double[size];
    double[] ys = new double[size];
    Arrays.setAll(xs, x);
    Arrays.setAll(ys, y);
    return new Xy(xs, ys);
  }

  public static <T> Xy of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return of(
        items.size(),
        row -> x.applyAsDouble(items.get(row)),
        row -> y.applyAsDouble(items.get(row)));
  }

  public static Xy point(double x, double y) {
    return new Xy(new double[] {x}, new double[] {y});
  }

  public int size() {
    return x.length;
  }

  public double x(int row) {
    return x[row];
  }

  public double y(int row) {
    return y[row];
  }

  public Xy plus(Xy other) {
    return of(
        size() + other.size(),
        row -> row < size() ? x[row] : other.x[row - size()],
        row -> row < size() ? y[row] : other.y[row - size()]);
  }

  /** With a break before each row, from the second, that passes the test. */
  public Xy brokenBefore(IntPredicate test) {
    int[] rows = new int[2 * size()];
    int count = 0;
    for (int row = 0; row < size(); row++) {
      if (row > 0 && test.test(row)) {
        rows[count++] = -1;
      }
      rows[count++] = row;
    }
    return of(
        count,
        i -> rows[i] < 0 ? Double.NaN : x[rows[i]],
        i -> rows[i] < 0 ? Double.NaN : y[rows[i]]);
  }
}
