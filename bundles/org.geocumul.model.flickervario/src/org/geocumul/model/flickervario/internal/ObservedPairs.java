package org.geocumul.model.flickervario.internal;

import org.geocumul.noise.PairStatistics;

/** The correlation that each pair of series shows, and the number of values that it is worth. */
interface ObservedPairs {
  /** Fewer give a correlation near ±1 by chance. */
  int LEAST_OVERLAP = 4;

  double correlation(int first, int second);

  double count(int first, int second);

  record Measured(PairStatistics statistics) implements ObservedPairs {
    @Override
    public double correlation(int i, int j) {
      return statistics.correlation(i, j);
    }

    @Override
    public double count(int i, int j) {
      int overlap = statistics.overlap(i, j);
      return overlap < LEAST_OVERLAP ? 0 : overlap;
    }
  }

  /** The mean of two, by their counts. */
  record Pooled(ObservedPairs one, ObservedPairs other) implements ObservedPairs {
    @Override
    public double correlation(int i, int j) {
      return (one.count(i, j) * one.correlation(i, j) + other.count(i, j) * other.correlation(i, j))
          / Math.max(1, count(i, j));
    }

    @Override
    public double count(int i, int j) {
      return one.count(i, j) + other.count(i, j);
    }
  }

  /** near + reach × (near − far), which is noisier than either. */
  record Extrapolated(ObservedPairs near, ObservedPairs far, double reach)
      implements ObservedPairs {
    @Override
    public double correlation(int i, int j) {
      return (1 + reach) * near.correlation(i, j) - reach * far.correlation(i, j);
    }

    @Override
    public double count(int i, int j) {
      double nearCount = near.count(i, j);
      double farCount = far.count(i, j);
      return nearCount == 0 || farCount == 0
          ? 0
          : 1 / ((1 + reach) * (1 + reach) / nearCount + reach * reach / farCount);
    }
  }
}
