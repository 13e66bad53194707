package org.geocumul.noise;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.geocumul.api.InputException;
import org.geocumul.api.Warning;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/**
 * Builds correlation matrices that a model may return. Horizontal and vertical series are left
 * uncorrelated. An indefinite matrix is repaired, with a warning.
 */
public final class Correlations {
  /** Raising eigenvalues only to 0 would claim that some combinations of series have no noise. */
  private static final double REPAIRED_EIGENVALUE = 0.03;

  private static final double ROUNDING = 1e-10;

  private Correlations() {}

  /** The correlation of two different series, by their places in the input. */
  @FunctionalInterface
  public interface Entry {
    double between(int first, int second);
  }

  /**
   * From the correlation of two stations as a function of their angular distance in degrees. The
   * horizontal one holds along the great circle and across it.
   *
   * @throws InputException if stations have no coordinates
   */
  public static Correlation ofAngle(
      ModelInput input, DoubleUnaryOperator horizontal, DoubleUnaryOperator vertical) {
    Geometry geometry = Geometry.of(input);
    return of(
        input,
        (i, j) -> {
          DoubleUnaryOperator function =
              input.series().get(i).component().isHorizontal() ? horizontal : vertical;
          return geometry.isSameStation(i, j)
              ? 0
              : geometry.alignment(i, j) * function.applyAsDouble(geometry.angleDeg(i, j));
        });
  }

  /**
   * The covariance of the smoothed innovations off the diagonal, and 1 on it (Benoist 2018, eq. 4.7
   * and 4.8). Smoothing shrinks them, so this understates the correlation.
   */
  public static Correlation empirical(ModelInput input, TemporalFit fit) {
    double[][] innovations = new double[input.series().size()][];
    input.inParallel(innovations.length, i -> innovations[i] = fit.innovations(i));
    return of(input, PairStatistics.of(innovations)::covariance);
  }

  /** Asks for each pair of horizontal series and each pair of vertical ones once, on any thread. */
  public static Correlation of(ModelInput input, Entry entry) {
    double[][] matrix = new double[input.series().size()][input.series().size()];
    for (boolean horizontal : new boolean[] {true, false}) {
      int[] members = Geometry.select(input, horizontal);
      double[][] block = new double[members.length][members.length];
      input.inParallel(
          members.length,
          i -> {
            block[i][i] = 1;
            for (int j = 0; j < i; j++) {
              block[i][j] = finite(entry.between(members[i], members[j]));
              block[j][i] = block[i][j];
            }
          });
      if (!isPositive(block)) {
        input.warn(Warning.caution("", repair(block, horizontal ? "horizontal" : "vertical")));
      }
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < members.length; j++) {
          matrix[members[i]][members[j]] = block[i][j];
        }
      }
    }
    return isIdentity(matrix) ? Correlation.IDENTITY : Correlation.of(matrix);
  }

  private static double finite(double correlation) {
    if (!Double.isFinite(correlation)) {
      throw new IllegalArgumentException("A correlation is " + correlation);
    }
    return correlation;
  }

  private static boolean isIdentity(double[][] matrix) {
    return Arrays.stream(matrix)
        .allMatch(row -> Arrays.stream(row).filter(value -> value != 0).count() == 1);
  }

  private static boolean isPositive(double[][] block) {
    try (Arena arena = new Arena()) {
      Matrix matrix = arena.ofColumns(block);
      for (int i = 0; i < block.length; i++) {
        matrix.add(i, i, ROUNDING);
      }
      return matrix.factor();
    }
  }

  /** Raises the small eigenvalues, then scales the diagonal back to 1. Returns what it did. */
  private static String repair(double[][] block, String name) {
    int size = block.length;
    try (Arena arena = new Arena()) {
      Matrix vectors = arena.ofColumns(block);
      double[] values = vectors.diagonalise();
      int raised = (int) Arrays.stream(values).filter(value -> value < REPAIRED_EIGENVALUE).count();
      for (int k = 0; k < raised; k++) {
        double factor = Math.sqrt(REPAIRED_EIGENVALUE - values[k]);
        vectors.writeColumn(
            k, Arrays.stream(vectors.column(k)).map(value -> value * factor).toArray());
      }
      Matrix sum = arena.ofColumns(block);
      sum.addGram(1, vectors.corner(size, raised));
      double change = 0;
      for (int j = 0; j < size; j++) {
        for (int i = j + 1; i < size; i++) {
          double value = sum.get(i, j) / Math.sqrt(sum.get(i, i) * sum.get(j, j));
          change = Math.max(change, Math.abs(value - block[i][j]));
          block[i][j] = value;
          block[j][i] = value;
        }
      }
      return String.format(
          Locale.ROOT,
          "The %s correlation matrix was indefinite (least eigenvalue %.3g) and was repaired: %d of"
              + " %d eigenvalues were raised to %s, which changed no correlation by more than"
              + " %.3f.",
          name,
          values[0],
          raised,
          size,
          REPAIRED_EIGENVALUE,
          change);
    }
  }
}
