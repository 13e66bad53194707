package org.geocumul.analysis.comparison;

import org.geocumul.api.Progress;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/** A way to treat the noise, which a comparison judges: a covariance model, or a filter. */
interface Contender {
  String id();

  /**
   * Announces the cost of a long solution, and refuses one that cannot fit.
   *
   * @return how many of its solutions fit in memory at once
   */
  default int checkCost(PreparedNetwork whole, Progress progress) {
    return Integer.MAX_VALUE;
  }

  /** The data that it solves. */
  default PreparedNetwork filter(PreparedNetwork prepared, Progress progress) {
    return prepared;
  }

  /** The noise of data that it has filtered. */
  FittedNoise fit(PreparedNetwork filtered, Progress progress);
}
