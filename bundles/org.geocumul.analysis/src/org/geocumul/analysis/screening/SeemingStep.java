package org.geocumul.analysis.screening;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.noise.fit.ExactFit;
import org.geocumul.noise.fit.Medians;

/**
 * The sharpest change in the level of one series, judged against the series' own usual changes. It
 * needs no noise model, so the step cannot hide by inflating one.
 *
 * @param mjd the first epoch after it
 * @param sigmas its size over the robust standard deviation of all such changes
 */
record SeemingStep(Component component, double mjd, double sizeMm, double sigmas) {
  private static final int WINDOW_WEEKS = 8;

  /** The fewest weeks from which the usual change can be told. */
  private static final int MIN_WEEKS = 5 * WINDOW_WEEKS;

  /** Across a longer gap the station drifts further than it does between adjacent windows. */
  private static final double USUAL_REACH_DAYS = 2 * 7 * WINDOW_WEEKS;

  static boolean canJudge(WeeklyResiduals weeks) {
    return weeks.size() >= MIN_WEEKS && weeks.scatterMm() > ExactFit.ROUNDING_MM;
  }

  /**
   * In the series itself or in what it does not share with its neighbours, whichever is clearer.
   */
  static SeemingStep clearest(SeriesProfile profile, WeeklyResiduals unshared) {
    SeemingStep alone = largest(profile.series(), profile.weeks());
    if (!canJudge(unshared)) {
      return alone;
    }
    SeemingStep apart = largest(profile.series(), unshared);
    // Unless the series itself shows half of it, the step is rather its neighbours'.
    double ownMm = change(profile.weeks(), profile.weeks().firstFromWeekOf(apart.mjd()));
    return apart.sigmas() > alone.sigmas() && ownMm / apart.sizeMm() >= 0.5 ? apart : alone;
  }

  /** Whether an epoch lies in the windows that it was judged from. */
  boolean isNear(double otherMjd) {
    return Math.abs(otherMjd - mjd) <= 7 * WINDOW_WEEKS;
  }

  private static double change(WeeklyResiduals weeks, int firstAfter) {
    return weeks.median(firstAfter, Math.min(weeks.size(), firstAfter + WINDOW_WEEKS))
        - weeks.median(Math.max(0, firstAfter - WINDOW_WEEKS), firstAfter);
  }

  private static SeemingStep largest(FittedSeries series, WeeklyResiduals weeks) {
    double[] changes = new double[weeks.size() - 2 * WINDOW_WEEKS + 1];
    Arrays.setAll(changes, k -> change(weeks, k + WINDOW_WEEKS));
    double usual = Medians.of(changes);
    // Few windows can agree by chance; the median of eight white values sets a floor.
    double whiteMm = 0.6 * weeks.scatterMm();
    double sigma = Math.max(Medians.sigma(changes), whiteMm);
    int best = 0;
    double most = 0;
    for (int k = 0; k < changes.length; k++) {
      double reachDays = weeks.mjd(k + 2 * WINDOW_WEEKS - 1) - weeks.mjd(k);
      double allowance = Math.pow(Math.max(1, reachDays / USUAL_REACH_DAYS), 0.25);
      int middle = k + WINDOW_WEEKS;
      double weakness =
          Math.hypot(weeks.weakness(k, middle), weeks.weakness(middle, middle + WINDOW_WEEKS))
              / Math.sqrt(2);
      // Weak values add white noise only.
      double unsureMm = Math.max(sigma * allowance, weakness * whiteMm);
      double sigmas = Math.abs(changes[k] - usual) / unsureMm;
      if (sigmas > most) {
        most = sigmas;
        best = k;
      }
    }
    double mjd = date(series, weeks.mjd(best), weeks.mjd(best + 2 * WINDOW_WEEKS - 1));
    return new SeemingStep(series.component(), mjd, changes[best] - usual, most);
  }

  /** The weighted least-squares change point between two epochs. */
  private static double date(FittedSeries series, double fromMjd, double toMjd) {
    int[] rows =
        IntStream.range(0, series.size())
            .filter(row -> series.mjd(row) >= fromMjd && series.mjd(row) <= toMjd)
            .toArray();
    double[] weights = Weakness.weights(series);
    double total = Arrays.stream(rows).mapToDouble(row -> weights[row]).sum();
    double mean =
        Arrays.stream(rows).mapToDouble(row -> weights[row] * series.residualMm(row)).sum() / total;
    double before = 0;
    double weight = 0;
    double most = 0;
    int best = 1;
    for (int k = 1; k < rows.length; k++) {
      before += weights[rows[k - 1]] * (series.residualMm(rows[k - 1]) - mean);
      weight += weights[rows[k - 1]];
      double explained = before * before / (weight * (total - weight));
      if (explained > most) {
        most = explained;
        best = k;
      }
    }
    return series.mjd(rows[best]);
  }
}
