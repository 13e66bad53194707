package org.geocumul.linalg;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Pure Java, on the heap. A column-major matrix copies straight into the rows of its transpose. */
final class HipparchusBackend implements Backend {
  @Override
  public String name() {
    return "Hipparchus";
  }

  @Override
  public Storage allocate(long length) {
    return new Storage(this, length, 0, (start, count) -> DoubleBuffer.allocate(count), () -> {});
  }

  @Override
  public void multiply(double alpha, Matrix a, Factors form, Matrix b, double beta, Matrix result) {
    RealMatrix left = form == Factors.A_BT ? transposeOf(b).transpose() : transposeOf(b);
    RealMatrix right = form == Factors.AT_B ? transposeOf(a).transpose() : transposeOf(a);
    RealMatrix product = left.multiply(right).scalarMultiply(alpha);
    store(beta == 0 ? product : product.add(transposeOf(result).scalarMultiply(beta)), result);
  }

  @Override
  public void addGram(double alpha, Matrix a, Matrix lower) {
    RealMatrix transposed = transposeOf(a);
    storeLower(
        transposed
            .transposeMultiply(transposed)
            .scalarMultiply(alpha)
            .add(transposeOf(lower).transpose()),
        lower);
  }

  @Override
  public void divide(Matrix x, Division division, Matrix factor) {
    // X L⁻¹ is the transpose of L′⁻¹ X′.
    boolean upper = division.isLeft() == division.isTransposed();
    RealMatrix triangle = upper ? transposeOf(factor) : transposeOf(factor).transpose();
    RealMatrix vectors = division.isLeft() ? transposeOf(x) : transposeOf(x).transpose();
    for (int i = 0; i < vectors.getRowDimension(); i++) {
      RealVector vector = vectors.getRowVector(i);
      if (upper) {
        MatrixUtils.solveUpperTriangularSystem(triangle, vector);
      } else {
        MatrixUtils.solveLowerTriangularSystem(triangle, vector);
      }
      vectors.setRowVector(i, vector);
    }
    store(division.isLeft() ? vectors : vectors.transpose(), x);
  }

  @Override
  public boolean factor(Matrix lower) {
    try {
      // The default threshold on pivots is absolute, and would refuse small variances.
      storeLower(new CholeskyDecomposition(symmetric(lower), 0, 0).getL(), lower);
      return true;
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return false;
    }
  }

  @Override
  public void invertFactored(Matrix lower) {
    RealMatrix factor = transposeOf(lower).transpose();
    RealMatrix inverseTransposed = new BlockRealMatrix(lower.rows(), lower.rows());
    for (int i = 0; i < lower.rows(); i++) {
      RealVector unit = new ArrayRealVector(lower.rows());
      unit.setEntry(i, 1);
      MatrixUtils.solveLowerTriangularSystem(factor, unit);
      inverseTransposed.setRowVector(i, unit);
    }
    storeLower(inverseTransposed.multiplyTransposed(inverseTransposed), lower);
  }

  @Override
  public double[] diagonalise(Matrix lower) {
    EigenDecompositionSymmetric decomposition =
        new EigenDecompositionSymmetric(
            symmetric(lower), EigenDecompositionSymmetric.DEFAULT_EPSILON, false);
    store(decomposition.getVT(), lower);
    return decomposition.getEigenvalues();
  }

  private static RealMatrix transposeOf(Matrix matrix) {
    return new BlockRealMatrix(
        IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toArray(double[][]::new));
  }

  private static RealMatrix symmetric(Matrix lower) {
    double[][] values = new double[lower.rows()][lower.rows()];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        values[i][j] = lower.get(Math.max(i, j), Math.min(i, j));
      }
    }
    return new Array2DRowRealMatrix(values, false);
  }

  private static void store(RealMatrix transposed, Matrix into) {
    for (int column = 0; column < into.columns(); column++) {
      into.writeColumn(column, transposed.getRow(column));
    }
  }

  private static void storeLower(RealMatrix values, Matrix into) {
    for (int column = 0; column < into.columns(); column++) {
      into.writePart(column, column, into.rows() - column, values.getColumn(column));
    }
  }
}
