package org.geocumul.model.flickervario.internal;

/**
 * How far each pair of series lies from the field, over all time scales, and how much of that to
 * believe.
 */
record PairDepartures(CorrelationField field, ObservedPairs observed, int size) {
  /**
   * The field counts as this many values, and as more in a large network, whose matrix has more
   * entries to learn.
   */
  private static final double IMAGINED_VALUES = 100;

  private static final double IMAGINED_VALUES_A_SERIES = 10;

  /** Shrunk toward 0, the more so the less the two overlap. */
  double between(int i, int j) {
    double longest = Math.max(observed.count(i, i), observed.count(j, j));
    double weight =
        observed.count(i, j) / (longest + IMAGINED_VALUES + IMAGINED_VALUES_A_SERIES * size);
    return weight * (observed.correlation(i, j) - field.correlation(i, j));
  }
}
