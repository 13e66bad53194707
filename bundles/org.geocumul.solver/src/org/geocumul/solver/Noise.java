package org.geocumul.solver;

/** The noise of a system's series. */
public interface Noise {
  /** Each layer's correlation time. */
  double[] tauDays();

  double layerCovariance(int layer, int first, int second);

  /** The white covariance of the given rows of the given series, which share an epoch. */
  White white(int epoch, int[] series, int[] rows);

  /** A covariance between places in the arrays it was asked for. */
  interface White {
    double get(int first, int second);
  }
}
