package org.geocumul.sinex.internal.read;

import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/** New matrices, from a rule for their elements. */
final class Matrices {
  private Matrices() {}

  static Matrix square(Arena arena, int order, MatrixElements elements) {
    return dense(arena, order, order, elements);
  }

  static Matrix dense(Arena arena, int rows, int columns, MatrixElements elements) {
    Matrix matrix = arena.matrix(rows, columns);
    matrix.fill(elements);
    return matrix;
  }
}
