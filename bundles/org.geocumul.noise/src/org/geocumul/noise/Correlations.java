package org.geocumul.noise;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.ModelInput;

/**
 * Builds correlation matrices that a model may return. Horizontal and vertical series are left
 * uncorrelated. An indefinite matrix is repaired, with a warning.
 */
public final class Correlations {
  /** Raising eigenvalues only to 0 would claim that some combinations of series have no noise. */
  private static final double REPAIRED_EIGENVALUE = 0.03;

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

  /** Asks for each pair of horizontal series and each pair of vertical ones once, on any thread. */
  public static Correlation of(ModelInput input, Entry entry) {
    return assemble(
        input,
        members -> {
          double[][] block = block(input, members, entry);
          if (!Eigenvalues.arePositive(block)) {
            input.warn(
                Notice.caution(
                    "correlation-repaired",
                    "",
                    repair(block, input.series().get(members[0]).component().isHorizontal())));
          }
          return block;
        });
  }

  /**
   * Like {@link #of}, for noisy estimates that would make some combinations of series look too
   * quiet. Each keeps about {@code share} or more of the variance that {@code reference} gives it.
   * This is part of an estimate, so there is no warning.
   *
   * @param share above 0 and below 1
   * @param reference positive definite
   */
  public static Correlation atLeast(ModelInput input, Entry entry, double share, Entry reference) {
    return assemble(
        input,
        members -> {
          double[][] block = block(input, members, entry);
          Eigenvalues.raiseRelative(block, share, block(input, members, reference));
          return block;
        });
  }

  private static Correlation assemble(ModelInput input, Function<int[], double[][]> blocks) {
    double[][] matrix = new double[input.series().size()][input.series().size()];
    for (boolean horizontal : new boolean[] {true, false}) {
      int[] members = Geometry.select(input, horizontal);
      double[][] block = blocks.apply(members);
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < members.length; j++) {
          matrix[members[i]][members[j]] = block[i][j];
        }
      }
    }
    return isIdentity(matrix) ? Correlation.IDENTITY : Correlation.of(matrix);
  }

  private static double[][] block(ModelInput input, int[] members, Entry entry) {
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
    return block;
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

  private static String repair(double[][] block, boolean horizontal) {
    Eigenvalues.Raised raised = Eigenvalues.raise(block, REPAIRED_EIGENVALUE);
    return String.format(
        Locale.ROOT,
        "The %s correlation matrix was indefinite (least eigenvalue %.3g) and was repaired: %d of"
            + " %d eigenvalues were raised to %s, which changed no correlation by more than %.3f.",
        horizontal ? "horizontal" : "vertical",
        raised.least(),
        raised.count(),
        block.length,
        REPAIRED_EIGENVALUE,
        raised.greatestChange());
  }
}
