package org.geocumul.analysis.screening;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.hipparchus.stat.StatUtils;

/** Says what the shape of a series' residuals suggests. Each answer follows "Likely cause:". */
final class Causes {
  static final String NOISY_SITE = "a noisy site, as with a poor view of the sky";
  static final String WRONG_DATE = "a wrong date, or bad values beside it";

  private static final int HALF_YEAR_WEEKS = 26;
  private static final int FEWEST_MONTHS = 9;
  private static final int FEWEST_TOGETHER = 3;

  /** A stretch is noisy if it scatters this many times as much as the series' quiet ones. */
  private static final double NOISY_RATIO = 2;

  /** A cause is named if it accounts for this share of the variance. */
  private static final double MOST = 0.5;

  private Causes() {}

  /**
   * @param stations how many step at that date, this one among them
   */
  static String ofStep(SeriesProfile profile, SeemingStep step, long stations) {
    if (stations >= FEWEST_TOGETHER) {
      return "an earthquake or a change in the processing, as " + stations + " stations step then";
    }
    WeeklyResiduals weeks = profile.weeks();
    int at = weeks.firstFromWeekOf(step.mjd());
    int from = Math.max(0, at - HALF_YEAR_WEEKS / 2);
    int to = Math.min(weeks.size(), at + HALF_YEAR_WEEKS / 2);
    if (weeks.part(from, to).scatterMm() >= NOISY_RATIO * profile.scatterMm()) {
      return "a noisy period around that date";
    }
    // A lasting step is still there over the years on either side.
    int earlier = Math.max(0, at - 2 * HALF_YEAR_WEEKS);
    int later = Math.min(weeks.size(), at + 2 * HALF_YEAR_WEEKS);
    boolean lasts =
        earlier == at
            || later == at
            || (weeks.median(at, later) - weeks.median(earlier, at)) / step.sizeMm() >= MOST;
    return lasts
        ? "a change of equipment, or an earthquake"
        : "a spoilt stretch, as from snow or a failing antenna, since the level returns";
  }

  static String ofWander(SeriesProfile profile) {
    MonthlyResiduals months = MonthlyResiduals.of(profile.series(), new double[0]);
    double[] slow = months.yearlyMeansMm();
    double total = StatUtils.sumSq(months.residualsMm());
    if (seasonalSquares(months, slow) >= MOST * total) {
      return "a seasonal signal that changes from year to year, or that the periods lack";
    }
    return profile.component().isHorizontal()
        ? "a change of velocity, slow slip or an unstable monument"
        : "subsidence or hydrology, such as pumping or droughts";
  }

  static String ofScatter(SeriesProfile profile, double usualMm) {
    WeeklyResiduals weeks = profile.weeks();
    int blocks = weeks.size() / HALF_YEAR_WEEKS;
    double[] scatters = new double[blocks];
    Arrays.setAll(
        scatters,
        k -> weeks.part(k * weeks.size() / blocks, (k + 1) * weeks.size() / blocks).scatterMm());
    int[] noisy =
        IntStream.range(0, blocks).filter(k -> scatters[k] >= NOISY_RATIO * usualMm).toArray();
    double quietMm = StatUtils.percentile(scatters, 20);
    if (noisy.length == 0 || NOISY_RATIO * quietMm > profile.scatterMm()) {
      return NOISY_SITE;
    }
    return String.format(
        Locale.ROOT,
        "a noisy period, mostly from %s to %s",
        Mjd.toDate(weeks.mjd(noisy[0] * weeks.size() / blocks)),
        Mjd.toDate(weeks.mjd((noisy[noisy.length - 1] + 1) * weeks.size() / blocks - 1)));
  }

  /** What an annual wave of each year's own explains, once the slow part is off. */
  private static double seasonalSquares(MonthlyResiduals months, double[] slowMm) {
    double[] mjd = months.mjd();
    double explained = 0;
    int k = 0;
    while (k < mjd.length) {
      int from = k;
      double cosine = 0;
      double sine = 0;
      for (; k < mjd.length && mjd[k] < mjd[from] + Mjd.DAYS_PER_YEAR - 14; k++) {
        double angle = 2 * Math.PI * mjd[k] / Mjd.DAYS_PER_YEAR;
        cosine += (months.residualsMm()[k] - slowMm[k]) * Math.cos(angle);
        sine += (months.residualsMm()[k] - slowMm[k]) * Math.sin(angle);
      }
      explained += k - from < FEWEST_MONTHS ? 0 : 2 * (cosine * cosine + sine * sine) / (k - from);
    }
    return explained;
  }
}
