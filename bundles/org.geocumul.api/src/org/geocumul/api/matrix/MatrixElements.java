package org.geocumul.api.matrix;

/** A matrix, by the rule for its elements. */
public interface MatrixElements {
  double get(int row, int column);
}
