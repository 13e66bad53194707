package org.geocumul.api.matrix;

/** A symmetric matrix kept as its lower triangle, row by row, in one array. */
public final class PackedTriangle {

  private PackedTriangle() {}

  /** The elements of a matrix of this order, which is also where that row starts. */
  public static int length(int order) {
    return Math.toIntExact(order * (order + 1L) / 2);
  }

  /** Of an element on either side of the diagonal. */
  public static int index(int row, int column) {
    return length(Math.max(row, column)) + Math.min(row, column);
  }

  /** Asks for the elements on and below the diagonal, in the order in which they are kept. */
  public static double[] of(int order, MatrixElements elements) {
    double[] triangle = new double[length(order)];
    int next = 0;
    for (int row = 0; row < order; row++) {
      for (int column = 0; column <= row; column++) {
        triangle[next++] = elements.get(row, column);
      }
    }
    return triangle;
  }
}
