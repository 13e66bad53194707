package org.geocumul.api.model;

import org.geocumul.api.Component;
import org.geocumul.api.Station;

/**
 * One component of one station, less its least-squares trajectory. Geocumul implements this, and
 * may add methods.
 */
public interface ResidualSeries {
  Station station();

  Component component();

  int size();

  /** The place of a value in {@link ModelInput#epochsMjd}; it increases with the row. */
  int epochIndex(int row);

  double residualMm(int row);

  /** The root of V's diagonal. Values that came without a formal error count as 1 mm. */
  double formalSigmaMm(int row);

  /** The number of trajectory parameters. The design has full rank. */
  int parameterCount();

  /** Writes a row of the trajectory's design matrix into the start of {@code into}. */
  void designRow(int row, double[] into);
}
