package org.geocumul.model.flickervario.internal;

/**
 * The correlation of the white or of the coloured noise, among the horizontal or the vertical
 * series.
 */
record Part(Field field, Observed observed, int size) {
  /**
   * The field counts as this many values, and as more in a large network, whose matrix has more
   * entries to learn.
   */
  private static final double IMAGINED_VALUES = 300;

  private static final double IMAGINED_VALUES_A_SERIES = 10;

  /** The field, drawn toward what the pair shows by the length of its overlap. */
  double blended(int i, int j) {
    double longest = Math.max(observed.count(i, i), observed.count(j, j));
    double weight =
        observed.count(i, j) / (longest + IMAGINED_VALUES + IMAGINED_VALUES_A_SERIES * size);
    double smooth = field.correlation(i, j);
    return smooth + weight * (observed.correlation(i, j) - smooth);
  }
}
