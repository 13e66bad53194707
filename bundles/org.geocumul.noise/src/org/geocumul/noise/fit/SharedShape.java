package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.noise.fit.SpectrumGrid.Likelihood;

/**
 * What the horizontal series of a network, or the vertical ones, have beside flicker noise. These
 * are posterior means: the variance of an error is the mean of the variances that it may have.
 *
 * @param weatherShare in weekly means, over the variance that drives the flicker noise
 * @param crossover the walk's, in cycles a day
 * @param onBound whether the grid's largest walk is more probable than all the others
 */
record SharedShape(double weatherShare, double crossover, boolean onBound) {
  /** The prior odds of each column against the first, and of each row. */
  private static final double WALK_ODDS = 0.02;

  private static final double WEATHER_ODDS = 0.1;

  /** Stations share much of their noise, so however many they are, they count as this many. */
  private static final double INDEPENDENT_SERIES = 5;

  /**
   * The mean is that of the walk's part of the power at this frequency. The data fix that power,
   * whereas the crossover has no bound once the flicker noise is lost under the walk.
   */
  private static final double WELL_SEEN = 2 / Mjd.DAYS_PER_YEAR;

  /** The likelihood is that of the median series, so one station's earthquake has no say. */
  static SharedShape of(SpectrumGrid grid, List<Likelihood> series) {
    double worth = Math.min(INDEPENDENT_SERIES, series.size());
    double[][] logs = new double[grid.rows()][grid.columns()];
    double greatest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        logs[row][column] = logPrior(row, column) - worth * median(series, row, column) / 2;
        greatest = Math.max(greatest, logs[row][column]);
      }
    }
    double total = 0;
    double rows = 0;
    double parts = 0;
    double largest = 0;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double weight = Math.exp(logs[row][column] - greatest);
        total += weight;
        rows += weight * row;
        parts += weight * grid.crossover(column) / (grid.crossover(column) + WELL_SEEN);
        largest += column == grid.columns() - 1 ? weight : 0;
      }
    }
    // Rounded, so that cutting one station seldom sends the others back to be fitted.
    return new SharedShape(
        SpectrumGrid.weatherShare(Math.rint(4 * rows / total) / 4),
        TimeScales.rounded(WELL_SEEN * parts / (total - parts)),
        2 * largest > total);
  }

  private static double logPrior(int row, int column) {
    return Math.log((row == 0 ? 1 : WEATHER_ODDS) * (column == 0 ? 1 : WALK_ODDS));
  }

  private static double median(List<Likelihood> series, int row, int column) {
    return Medians.of(
        series.stream().mapToDouble(one -> one.deviances()[row][column]).toArray(), 0);
  }
}
