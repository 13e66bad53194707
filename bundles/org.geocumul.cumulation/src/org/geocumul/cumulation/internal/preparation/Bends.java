package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;

/**
 * How far each value lies from the straight line between its two neighbours. Measurements always
 * bend; a repeated or interpolated stretch does not, nor does the difference between two copies.
 */
final class Bends {
  /** The most that rounding X, Y and Z to 0.1 mm can bend a straight line. */
  static final double ROUNDING_MM = 0.09;

  private static final double FLAT_SHARE_OF_USUAL = 0.15;

  /** What remains of an exact repeat after a change of axes. */
  static final double ZERO_MM = 1e-4;

  /** So many values must bend for a series to show noise, or step alike to show its rounding. */
  static final int FEWEST_TO_TELL = 10;

  /** About twice the chance that one Gaussian value passes for flat. */
  static final double CHANCE = 0.15;

  /** The same where the noise is no larger than the rounding, so that values often repeat. */
  static final double CHANCE_IF_COARSE = 0.5;

  private static final double COARSE_MM = 0.25;

  /** The chance that a series of measurements holds a run. */
  private static final double FALSE_ALARM = 1e-6;

  /** Values {@code first} to {@code last}, both included, lie on a line. */
  record Run(int first, int last) {}

  private Bends() {}

  /** NaN at the two ends. */
  static double[] of(int count, IntToDoubleFunction mjd, IntToDoubleFunction millimetres) {
    double[] bends = new double[count];
    Arrays.setAll(bends, i -> i == 0 || i == count - 1 ? Double.NaN : at(i, mjd, millimetres));
    return bends;
  }

  /** NaN if two of the three values share their epoch. */
  static double at(int i, IntToDoubleFunction mjd, IntToDoubleFunction millimetres) {
    double before = mjd.applyAsDouble(i) - mjd.applyAsDouble(i - 1);
    double after = mjd.applyAsDouble(i + 1) - mjd.applyAsDouble(i);
    double line =
        (after * millimetres.applyAsDouble(i - 1) + before * millimetres.applyAsDouble(i + 1))
            / (before + after);
    return before > 0 && after > 0 ? millimetres.applyAsDouble(i) - line : Double.NaN;
  }

  /** The bend under which a value is flat. NaN for a series without noise, which is a model's. */
  static double toleranceMm(double[] bends, double mostMm) {
    double[] bent =
        Arrays.stream(bends).map(Math::abs).filter(size -> size > ROUNDING_MM).toArray();
    return bent.length < FEWEST_TO_TELL
        ? Double.NaN
        : Math.min(mostMm, FLAT_SHARE_OF_USUAL * Medians.of(bent));
  }

  /**
   * The step to which values are rounded, from the sizes of their changes; 0 unless it is coarse.
   */
  static double coarseStepMm(double[] changesMm) {
    double least = Arrays.stream(changesMm).filter(change -> change > ZERO_MM).min().orElse(0);
    long alike =
        Arrays.stream(changesMm).filter(change -> Math.abs(change - least) < least / 100).count();
    return least > COARSE_MM && alike >= FEWEST_TO_TELL ? least : 0;
  }

  /**
   * The flat stretches that are too long for chance.
   *
   * @param leastChance that a value is flat, unless the rest of the series shows a greater one
   */
  static List<Run> runs(int count, IntPredicate isFlat, double leastChance) {
    long flat = IntStream.range(1, count - 1).filter(isFlat).count();
    List<Run> runs = new ArrayList<>();
    int length = 0;
    for (int i = 1; i < count; i++) {
      if (i < count - 1 && isFlat.test(i)) {
        length++;
      } else if (length > 0) {
        double elsewhere = (double) (flat - length) / Math.max(1, count - 2 - length);
        if (count * Math.pow(Math.max(leastChance, elsewhere), length) < FALSE_ALARM) {
          runs.add(new Run(i - length - 1, i));
        }
        length = 0;
      }
    }
    return runs;
  }
}
