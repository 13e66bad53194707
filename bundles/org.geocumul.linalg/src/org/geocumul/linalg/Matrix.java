package org.geocumul.linalg;

import java.util.Objects;
import org.geocumul.api.matrix.MatrixElements;

/**
 * A column-major matrix, or a view of part of one. Operations work in place on this matrix, on the
 * caller's thread; threads may share a matrix as long as they write different elements.
 */
public final class Matrix {
  private static final double[] ZEROS = new double[1024];
  private static final int TILE = 32;

  final Storage storage;
  final long offset;
  final int stride;
  private final int rows;
  private final int columns;

  Matrix(Storage storage, long offset, int rows, int columns, int stride) {
    this.storage = storage;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double get(int row, int column) {
    return storage.get(index(row, column, 1));
  }

  public void set(int row, int column, double value) {
    storage.set(index(row, column, 1), value);
  }

  public void add(int row, int column, double value) {
    long index = index(row, column, 1);
    storage.set(index, storage.get(index) + value);
  }

  /** Copies a column into the start of an array. */
  public void readColumn(int column, double[] into) {
    storage.read(index(0, column, rows), into, 0, rows);
  }

  public void writeColumn(int column, double[] from) {
    storage.write(index(0, column, rows), from, 0, rows);
  }

  /** Copies {@code count} elements, down a column from a row, into the same places of an array. */
  public void readPart(int row, int column, int count, double[] into) {
    storage.read(index(row, column, count), into, row, count);
  }

  /** The reverse of {@link #readPart}. */
  public void writePart(int row, int column, int count, double[] from) {
    storage.write(index(row, column, count), from, row, count);
  }

  public double[] column(int column) {
    double[] values = new double[rows];
    readColumn(column, values);
    return values;
  }

  public Matrix block(int row, int column, int rowCount, int columnCount) {
    Objects.checkFromIndexSize(row, rowCount, rows);
    Objects.checkFromIndexSize(column, columnCount, columns);
    return new Matrix(
        storage, offset + row + (long) column * stride, rowCount, columnCount, stride);
  }

  /** The top left corner. */
  public Matrix corner(int rowCount, int columnCount) {
    return block(0, 0, rowCount, columnCount);
  }

  /**
   * This matrix's memory under another shape, no larger. Not for a view with gaps between its
   * columns.
   */
  public Matrix reshaped(int rowCount, int columnCount) {
    require(
        rowCount >= 0
            && columnCount >= 0
            && (long) rowCount * columnCount <= (long) rows * columns
            && (stride == Math.max(1, rows) || columns == 1));
    return new Matrix(storage, offset, rowCount, columnCount, Math.max(1, rowCount));
  }

  public void clear() {
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row += ZEROS.length) {
        storage.write(
            offset + row + (long) column * stride, ZEROS, 0, Math.min(ZEROS.length, rows - row));
      }
    }
  }

  /** Sets every element, column by column. The rule may read the element that it replaces. */
  public void fill(MatrixElements elements) {
    double[] values = new double[rows];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        values[row] = elements.get(row, column);
      }
      writeColumn(column, values);
    }
  }

  public void copyFrom(Matrix source) {
    require(source.rows == rows && source.columns == columns);
    for (int column = 0; column < columns && rows > 0; column++) {
      storage.copy(
          offset + (long) column * stride,
          source.storage,
          source.offset + (long) column * source.stride,
          rows);
    }
  }

  /** Copies the lower triangle over the upper. */
  public void mirrorLower() {
    require(rows == columns);
    // Tiles keep both the rows read and the columns written in cache.
    for (int first = 0; first < rows; first += TILE) {
      for (int row = first + 1; row < rows; row++) {
        for (int column = first; column < Math.min(row, first + TILE); column++) {
          storage.set(
              offset + column + (long) row * stride,
              storage.get(offset + row + (long) column * stride));
        }
      }
    }
  }

  /** Becomes alpha × the product. */
  public void setProduct(double alpha, Matrix a, Factors form, Matrix b) {
    multiply(alpha, a, form, b, 0);
  }

  /** Gains alpha × the product. */
  public void addProduct(double alpha, Matrix a, Factors form, Matrix b) {
    multiply(alpha, a, form, b, 1);
  }

  /** The lower triangle gains alpha A A′. */
  public void addGram(double alpha, Matrix a) {
    require(rows == columns && a.rows == rows && a.storage.backend.equals(storage.backend));
    if (rows > 0 && a.columns > 0) {
      storage.backend.addGram(alpha, a, this);
    }
  }

  /** Divides by the lower triangle of {@code factor}. */
  public void divide(Division division, Matrix factor) {
    require(
        factor.rows == factor.columns
            && factor.rows == (division.isLeft() ? rows : columns)
            && factor.storage.backend.equals(storage.backend));
    if (rows > 0 && columns > 0) {
      storage.backend.divide(this, division, factor);
    }
  }

  /**
   * Replaces the lower triangle by its Cholesky factor; false, and spoilt, unless it is positive
   * definite.
   */
  public boolean factor() {
    require(rows == columns);
    return rows == 0 || (storage.backend.factor(this) && Double.isFinite(get(rows - 1, rows - 1)));
  }

  /** After {@link #factor}: becomes the whole inverse of the matrix that was factored. */
  public void invertFactored() {
    require(rows == columns);
    if (rows > 0) {
      storage.backend.invertFactored(this);
      mirrorLower();
    }
  }

  /** Returns a symmetric matrix's eigenvalues, increasing; its columns become the eigenvectors. */
  public double[] diagonalise() {
    require(rows == columns);
    return rows == 0 ? new double[0] : storage.backend.diagonalise(this);
  }

  private void multiply(double alpha, Matrix a, Factors form, Matrix b, double beta) {
    int inner = form == Factors.AT_B ? a.rows : a.columns;
    require(
        rows == (form == Factors.AT_B ? a.columns : a.rows)
            && columns == (form == Factors.A_BT ? b.rows : b.columns)
            && inner == (form == Factors.A_BT ? b.columns : b.rows));
    require(a.storage.backend.equals(storage.backend) && b.storage.backend.equals(storage.backend));
    if (inner == 0 && beta == 0) {
      clear();
    } else if (inner > 0 && rows > 0 && columns > 0) {
      storage.backend.multiply(alpha, a, form, b, beta, this);
    }
  }

  private long index(int row, int column, int count) {
    Objects.checkFromIndexSize(row, count, rows);
    return offset + row + (long) Objects.checkIndex(column, columns) * stride;
  }

  // Native code would overwrite other memory where Java throws.
  private void require(boolean matches) {
    if (!matches) {
      throw new IllegalArgumentException(
          "Operands do not match a " + rows + " × " + columns + " matrix");
    }
  }
}
