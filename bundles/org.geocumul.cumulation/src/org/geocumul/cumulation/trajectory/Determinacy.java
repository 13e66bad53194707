package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells, for terms of one unknown each in turn, whether a series' epochs determine one more. */
public final class Determinacy {

  /** With less than this RMS beside the other terms, a metre of amplitude would hardly show. */
  static final double LEAST_OWN_RMS = 3e-4;

  /** Of any parameter's variance. The solver's own limit is 10⁴ times this, for its weights. */
  private static final double MOST_INFLATION = 1e7;

  private final int values;
  private final int firstCandidate;
  private final PartialFit fit;
  private final double[] squares;
  private final List<Integer> fitted = new ArrayList<>();

  Determinacy(double[] mjd, Trajectory others, List<? extends Term> candidates) {
    values = mjd.length;
    firstCandidate = others.parameterCount();
    Trajectory withAll = others.with(candidates);
    fit = new PartialFit(withAll.design(mjd), Arrays.stream(mjd).map(any -> 1).toArray());
    squares = IntStream.range(0, withAll.parameterCount()).mapToDouble(fit::left).toArray();
    IntStream.range(0, firstCandidate).forEach(this::add);
  }

  /** For a relaxation or an acceleration. */
  public static boolean admits(double[] mjd, Trajectory others, Term candidate) {
    return new Determinacy(mjd, others, List.of(candidate)).admit(0, LEAST_OWN_RMS);
  }

  /**
   * Fits a candidate if it is determined.
   *
   * @param leastRms what the terms fitted so far must leave of a unit of it
   */
  boolean admit(int candidate, double leastRms) {
    int column = firstCandidate + candidate;
    double left = fit.left(column);
    boolean isDetermined =
        values > fitted.size() + 2
            && left > values * leastRms * leastRms
            && squares[column] < MOST_INFLATION * left
            && fitted.stream()
                .allMatch(
                    i -> squares[i] * Math.pow(fit.bias(i, column), 2) < MOST_INFLATION * left);
    if (isDetermined) {
      add(column);
    }
    return isDetermined;
  }

  private void add(int column) {
    fit.add(column);
    fitted.add(column);
  }
}
