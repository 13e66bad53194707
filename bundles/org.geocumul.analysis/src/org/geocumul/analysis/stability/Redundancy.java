package org.geocumul.analysis.stability;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.FittedSeries;

/**
 * How many independent values of z a component's changes are worth: N² / Σρ², over all pairs of
 * them (Satterthwaite). Each ρ is a correlation between stations times one between dates.
 *
 * <p>That between stations is measured on the residuals. The model's would not do: some models
 * ignore it, and yet have honest sigmas.
 */
final class Redundancy {
  private static final double BLOCK_DAYS = Mjd.DAYS_PER_YEAR / 4;

  /** With fewer changes in common, two stations are taken to share all their noise. */
  private static final int FEWEST_CHANGES = 4;

  /** One series' changes, and its mean residual in each quarter of a year; NaN in a gap. */
  record Member(List<PartChange> changes, double[] meansMm) {
    static Member of(List<PartChange> changes, FittedSeries series, double originMjd) {
      int blocks = block(series.mjd(series.size() - 1), originMjd) + 1;
      double[] sums = new double[blocks];
      double[] weights = new double[blocks];
      for (int row = 0; row < series.size(); row++) {
        int block = block(series.mjd(row), originMjd);
        double weight = 1 / (series.whiteSigmaMm(row) * series.whiteSigmaMm(row));
        sums[block] += weight * series.residualMm(row);
        weights[block] += weight;
      }
      Arrays.setAll(sums, block -> sums[block] / weights[block]);
      return new Member(changes, sums);
    }

    private static int block(double mjd, double originMjd) {
      return (int) ((mjd - originMjd) / BLOCK_DAYS);
    }
  }

  private Redundancy() {}

  static double independent(List<Member> members) {
    double count = 0;
    double within = 0;
    double between = 0;
    for (int i = 0; i < members.size(); i++) {
      Member one = members.get(i);
      count += one.changes().size();
      within += squaresInTime(one, one);
      for (Member other : members.subList(0, i)) {
        between += 2 * squareInSpace(one.meansMm(), other.meansMm()) * squaresInTime(one, other);
      }
    }
    return count * count / (within + Math.max(0, between));
  }

  /** Of the changes from one common quarter to the next, less what chance alone gives. */
  private static double squareInSpace(double[] first, double[] second) {
    double product = 0;
    double firstSquares = 0;
    double secondSquares = 0;
    int count = 0;
    int last = -1;
    for (int block = 0; block < Math.min(first.length, second.length); block++) {
      if (Double.isFinite(first[block] + second[block])) {
        if (last >= 0) {
          double x = first[block] - first[last];
          double y = second[block] - second[last];
          product += x * y;
          firstSquares += x * x;
          secondSquares += y * y;
          count++;
        }
        last = block;
      }
    }
    double square = product * product / (firstSquares * secondSquares);
    return count < FEWEST_CHANGES || Double.isNaN(square) ? 1 : (count * square - 1) / (count - 1);
  }

  /** Exact for a random walk, whose velocity in a part is the mean of its independent steps. */
  private static double squaresInTime(Member first, Member second) {
    double sum = 0;
    for (PartChange a : first.changes()) {
      for (PartChange b : second.changes()) {
        double covariance = covariance(a, b);
        sum += covariance * covariance / (covariance(a, a) * covariance(b, b));
      }
    }
    return sum;
  }

  private static double covariance(PartChange a, PartChange b) {
    return covariance(a.splitMjd(), a.endMjd(), b) - covariance(a.startMjd(), a.splitMjd(), b);
  }

  /** Between the mean over a stretch and a change. */
  private static double covariance(double from, double to, PartChange change) {
    return (covered(change.splitMjd(), change.endMjd(), from, to)
            - covered(change.startMjd(), change.splitMjd(), from, to))
        / (to - from);
  }

  /** The share of the first stretch that lies in the second. */
  private static double covered(double start, double end, double from, double to) {
    return Math.max(0, Math.min(end, to) - Math.max(start, from)) / (end - start);
  }
}
