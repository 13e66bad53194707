package org.geocumul.analysis.stability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;

/**
 * A velocity segment cut into parts that hold equal lengths of data.
 *
 * @param boundsMjd the epochs of its first value, of the values at the cuts, and of its last
 */
record Division(List<Double> boundsMjd) {
  static final int LEAST_YEARS_FOR_HALVES = 4;
  private static final int LEAST_YEARS_FOR_THIRDS = 9;

  /** A gap counts as this at most, so that yearly campaigns count in full and a pause does not. */
  private static final double LONGEST_GAP_DAYS = Mjd.DAYS_PER_YEAR;

  /** A span of whole years runs from its first value to its last, which is a little less. */
  private static final double SLACK_DAYS = 30;

  /** The halves of increasing epochs, and their thirds, as far as they are long enough. */
  static List<Division> of(double[] mjd) {
    double[] days = new double[mjd.length];
    for (int row = 1; row < days.length; row++) {
      days[row] = days[row - 1] + Math.min(LONGEST_GAP_DAYS, mjd[row] - mjd[row - 1]);
    }
    double years = (Arrays.stream(days).max().orElse(0) + SLACK_DAYS) / Mjd.DAYS_PER_YEAR;
    int most = years >= LEAST_YEARS_FOR_THIRDS ? 3 : years >= LEAST_YEARS_FOR_HALVES ? 2 : 1;
    return IntStream.rangeClosed(2, most).mapToObj(parts -> into(parts, mjd, days)).toList();
  }

  int parts() {
    return boundsMjd.size() - 1;
  }

  List<Double> cutsMjd() {
    return boundsMjd.subList(1, parts());
  }

  private static Division into(int parts, double[] mjd, double[] days) {
    return new Division(
        IntStream.rangeClosed(0, parts)
            .mapToObj(k -> mjd[nearest(days, days[days.length - 1] * k / parts)])
            .toList());
  }

  /** The earlier of two that are as near, whatever the rounding. */
  private static int nearest(double[] days, double wanted) {
    int row = 0;
    while (row + 1 < days.length && days[row + 1] - wanted < wanted - days[row] - 1e-6) {
      row++;
    }
    return row;
  }
}
