package org.geocumul.linalg;

/**
 * The few kernels that everything is built on. {@link Matrix} has checked their arguments' shapes.
 */
interface Backend {
  String name();

  /** Zeroed. */
  Storage allocate(long length);

  void multiply(double alpha, Matrix a, Factors form, Matrix b, double beta, Matrix result);

  void addGram(double alpha, Matrix a, Matrix lower);

  void divide(Matrix x, Division division, Matrix factor);

  boolean factor(Matrix lower);

  void invertFactored(Matrix lower);

  double[] diagonalise(Matrix lower);
}
