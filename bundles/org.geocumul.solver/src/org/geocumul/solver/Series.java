package org.geocumul.solver;

/** One series' values and trajectory design. */
public interface Series {
  int size();

  /** A value's place among the system's epochs; it increases with the row. */
  int epoch(int row);

  double value(int row);

  int parameterCount();

  void designRow(int row, double[] into);
}
