package org.geocumul.analysis.epochs;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;

/**
 * Evenly spaced cells over a network's span, one for each usual step of its best-sampled series.
 */
public record RegularGrid(double startMjd, double stepDays, int size) {
  private static final int MAX_CELLS = 1 << 20;

  public static RegularGrid of(ModelInput input) {
    double[] epochsMjd = input.epochsMjd();
    double spanDays = epochsMjd[epochsMjd.length - 1] - epochsMjd[0];
    double stepDays =
        input.series().stream()
            .filter(series -> series.size() > 1)
            .mapToDouble(series -> usualStepDays(epochsOf(series, epochsMjd)))
            .min()
            .orElse(1);
    stepDays = Math.max(stepDays, spanDays / (MAX_CELLS - 1));
    return new RegularGrid(epochsMjd[0], stepDays, (int) Math.round(spanDays / stepDays) + 1);
  }

  public static double[] epochsOf(ResidualSeries series, double[] networkEpochsMjd) {
    return IntStream.range(0, series.size())
        .mapToDouble(row -> networkEpochsMjd[series.epochIndex(row)])
        .toArray();
  }

  public static double usualStepDays(double[] epochsMjd) {
    double[] steps = sortedSteps(epochsMjd.length, row -> epochsMjd[row]);
    return steps[(steps.length - 1) / 2];
  }

  /** The days from each epoch to the next, shortest first. */
  public static double[] sortedSteps(int size, IntToDoubleFunction mjd) {
    return IntStream.range(1, size)
        .mapToDouble(row -> mjd.applyAsDouble(row) - mjd.applyAsDouble(row - 1))
        .sorted()
        .toArray();
  }

  public int cell(double mjd) {
    return (int) Math.round((mjd - startMjd) / stepDays);
  }

  /** How far an epoch lies from the middle of its cell, from −½ to ½ of a step. */
  public double offset(double mjd) {
    return (mjd - startMjd) / stepDays - cell(mjd);
  }

  /** A power of two that holds the grid twice, so that no lag wraps round. */
  public int transformLength() {
    return 4 * Integer.highestOneBit(Math.max(1, size - 1));
  }

  /** The frequency of a Fourier index, which is the Nyquist frequency at half the length. */
  public double cyclesPerYear(int index) {
    return index * Mjd.DAYS_PER_YEAR / (transformLength() * stepDays);
  }
}
