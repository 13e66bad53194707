package org.geocumul.sinex.internal.read;

import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/** The elements of a matrix, by row and column. */
interface Elements {
  double get(int row, int column);

  static Matrix square(Arena arena, int order, Elements elements) {
    return dense(arena, order, order, elements);
  }

  static Matrix dense(Arena arena, int rows, int columns, Elements elements) {
    Matrix matrix = arena.matrix(rows, columns);
    double[] values = new double[rows];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        values[row] = elements.get(row, column);
      }
      matrix.writeColumn(column, values);
    }
    return matrix;
  }
}
