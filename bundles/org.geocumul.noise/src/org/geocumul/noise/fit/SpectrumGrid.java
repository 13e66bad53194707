package org.geocumul.noise.fit;

import java.util.Arrays;
import org.geocumul.api.Progress;

/**
 * The shapes that a spectrum may have about flicker noise: rows of more and more weather, and
 * columns of more and more random walk. A walk's size is its crossover, the frequency below which
 * it has more power than the flicker noise.
 *
 * @param rows 1 for no weather
 */
record SpectrumGrid(PowerLawLayers layers, int rows) {
  /** Enough for eight times the variance that drives the flicker noise. */
  static final int WEATHER_ROWS = 5;

  /** In ln(1 + the weather's share). */
  private static final double WEATHER_STEP = 0.55;

  /** The least walk equals the flicker noise at a period of this many spans. */
  private static final double LEAST_WALK_SPANS = 81;

  private static final double WALK_FACTOR = 3;
  private static final double SHORTEST_CROSSOVER_STEPS = 4;

  /** Where the deviance has risen so far, it is not followed further. */
  private static final double NEGLIGIBLE = 7;

  /** Up to this column a walk is so faint that the likelihood is linear in its variance. */
  private static final int FAINT = 3;

  /** The deviance of a shape beyond that. */
  static final double OUT_OF_REACH = 1000;

  /**
   * By row and column, with the white noise and the flicker noise at their best.
   *
   * @param deviances −2 ln L, less that of the first shape
   * @param drivings the variance that drives the flicker noise, in mm²
   */
  record Likelihood(double[][] deviances, double[][] drivings) {}

  int columns() {
    TimeScales scales = layers.scales();
    double range =
        LEAST_WALK_SPANS * scales.spanDays() / (SHORTEST_CROSSOVER_STEPS * scales.stepDays());
    return 1 + (int) (Math.log(range) / Math.log(WALK_FACTOR));
  }

  /** In cycles a day. */
  double crossover(int column) {
    return Math.pow(WALK_FACTOR, column) / (LEAST_WALK_SPANS * layers.scales().spanDays());
  }

  /** The inverse of {@link #crossover}. */
  double column(double crossover) {
    return Math.log(crossover / crossover(0)) / Math.log(WALK_FACTOR);
  }

  /** The weather's variance over the one that drives the flicker noise. */
  static double weatherShare(double row) {
    return Math.expm1(WEATHER_STEP * row);
  }

  Likelihood of(CachedSeries series, Progress progress) {
    return series.ask(this, Likelihood.class, data -> scan(data, progress));
  }

  private Likelihood scan(SeriesData data, Progress progress) {
    double[][] deviances = new double[rows][columns()];
    double[][] drivings = new double[rows][columns()];
    Arrays.stream(deviances).forEach(row -> Arrays.fill(row, OUT_OF_REACH));
    Ar1Sum flicker = layers.unit(1);
    double first = Double.NaN;
    double rowStart = 0;
    for (int row = 0; row < rows && (row == 0 || least(deviances[row - 1]) < NEGLIGIBLE); row++) {
      double start = rowStart;
      for (int column = 0;
          column < columns() && !isPast(deviances[row], column);
          column = Math.max(FAINT, column + 1)) {
        progress.checkCancelled();
        double walk = layers.scales().walkShare(crossover(column));
        Ar1Sum colour =
            layers.withWalk(flicker, walk).plus(layers.fastestDays(), weatherShare(row));
        // So scaled, the best ratio moves little from one shape to the next.
        double scale = 1 / (1 + weatherShare(row) + walk);
        BestRatio best = BestRatio.near(start, data, colour.times(scale));
        start = best.logRatio();
        rowStart = column == 0 ? start : rowStart;
        first = row + column == 0 ? best.deviance() : first;
        deviances[row][column] = best.deviance() - first;
        drivings[row][column] = best.coloured() * scale;
      }
      interpolateFaint(deviances[row]);
      interpolateFaint(drivings[row]);
    }
    return new Likelihood(deviances, drivings);
  }

  private void interpolateFaint(double[] row) {
    for (int column = 1; column < FAINT; column++) {
      double part = (crossover(column) - crossover(0)) / (crossover(FAINT) - crossover(0));
      row[column] = row[0] + part * (row[FAINT] - row[0]);
    }
  }

  private static boolean isPast(double[] row, int column) {
    return column > FAINT + 1 && row[column - 1] > Math.max(NEGLIGIBLE, row[column - 2]);
  }

  private static double least(double[] row) {
    return Arrays.stream(row).min().orElseThrow();
  }
}
