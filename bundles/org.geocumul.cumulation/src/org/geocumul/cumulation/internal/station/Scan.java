package org.geocumul.cumulation.internal.station;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Mjd;

/**
 * The drop in χ² that one more signal would bring to a fit, for every row at which it might begin.
 * For a signal x that is (x′W y)² / x′W x, summed over the series, with W the weight matrix once
 * the fit's parameters are eliminated.
 */
public final class Scan {
  /** Half a year of weeks: a winter's snow at most. */
  public static final int LONGEST_BOX = 26;

  /** Less information than this share of the whole is rounding: the fit has that signal already. */
  private static final double LEAST_SHARE = 1e-7;

  /** A weighted vector's products with the step and the ramp that begin at each row. */
  private record Tails(double[] steps, double[] ramps) {
    static Tails of(double[] white, Whitener whitener, StationWeeks weeks) {
      double[] weighted = whitener.transposed(white);
      double[] steps = new double[white.length + 1];
      double[] ramps = new double[white.length];
      for (int row = white.length - 1; row >= 0; row--) {
        steps[row] = steps[row + 1] + weighted[row];
        if (row > 0) {
          ramps[row - 1] =
              ramps[row] + steps[row] * (weeks.mjd(row) - weeks.mjd(row - 1)) / Mjd.DAYS_PER_YEAR;
        }
      }
      return new Tails(steps, ramps);
    }
  }

  private final double[][] stepSigmas;
  private final double[] ramps;
  private final double[][] boxes;

  Scan(
      StationWeeks weeks,
      List<WhitenedSeries> series,
      List<Basis> events,
      List<double[]> residuals) {
    stepSigmas = new double[series.size()][weeks.size()];
    ramps = new double[weeks.size()];
    boxes = new double[weeks.size()][LONGEST_BOX];
    for (int i = 0; i < series.size(); i++) {
      Whitener whitener = series.get(i).whitener();
      Whitener.Information whole = series.get(i).information(weeks);
      Whitener.Information left =
          new Whitener.Information(
              whole.steps().clone(),
              whole.ramps().clone(),
              Arrays.stream(whole.boxes()).map(double[]::clone).toArray(double[][]::new));
      eliminate(left, events.get(i), whitener, weeks);
      Tails scores = Tails.of(residuals.get(i), whitener, weeks);
      double least = LEAST_SHARE * Arrays.stream(whole.steps()).max().orElseThrow();
      for (int row = 0; row < weeks.size(); row++) {
        stepSigmas[i][row] =
            left.steps()[row] > least ? scores.steps[row] / Math.sqrt(left.steps()[row]) : 0;
        ramps[row] += gain(scores.ramps[row], left.ramps()[row], least);
        for (int k = 0; k < left.boxes()[row].length; k++) {
          boxes[row][k] +=
              gain(scores.steps[row] - scores.steps[row + k + 1], left.boxes()[row][k], least);
        }
      }
    }
  }

  /** Takes from the information, in place, what some columns explain. */
  static void eliminate(
      Whitener.Information information, Basis basis, Whitener whitener, StationWeeks weeks) {
    for (int place = 0; place < basis.size(); place++) {
      Tails tails = Tails.of(basis.unit(place), whitener, weeks);
      for (int row = 0; row < weeks.size(); row++) {
        information.steps()[row] -= tails.steps[row] * tails.steps[row];
        information.ramps()[row] -= tails.ramps[row] * tails.ramps[row];
        double[] line = information.boxes()[row];
        for (int k = 0; k < line.length; k++) {
          double inside = tails.steps[row] - tails.steps[row + k + 1];
          line[k] -= inside * inside;
        }
      }
    }
  }

  private static double gain(double score, double information, double least) {
    return information > least ? score * score / information : 0;
  }

  /** The size of a step just before a row, over its sigma. */
  public double stepSigmas(int series, int row) {
    return stepSigmas[series][row];
  }

  /** For a step just before a row. */
  public double step(int row) {
    double sum = 0;
    for (double[] sigmas : stepSigmas) {
      sum += sigmas[row] * sigmas[row];
    }
    return sum;
  }

  /** For a change of velocity at a row's epoch. */
  public double ramp(int row) {
    return ramps[row];
  }

  /** For a shift of some rows. */
  public double box(int firstRow, int count) {
    return boxes[firstRow][count - 1];
  }
}
