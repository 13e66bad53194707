package org.geocumul.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.geocumul.api.matrix.MatrixElements;

/** Owns matrices, which live off the heap under OpenBLAS, and frees them all when it closes. */
public final class Arena implements AutoCloseable {
  private static final AtomicLong BYTES_IN_USE = new AtomicLong();

  private final Backend backend = LinearAlgebra.backend();
  private final List<Storage> owned = new ArrayList<>();

  /** The bytes that all open arenas hold. */
  public static long bytesInUse() {
    return BYTES_IN_USE.get();
  }

  /** A matrix of zeros. */
  public synchronized Matrix matrix(int rows, int columns) {
    Storage storage = backend.allocate((long) rows * columns);
    owned.add(storage);
    BYTES_IN_USE.addAndGet(storage.length * Double.BYTES);
    return new Matrix(storage, 0, rows, columns, Math.max(1, rows));
  }

  public Matrix matrix(int rows, int columns, MatrixElements elements) {
    Matrix matrix = matrix(rows, columns);
    matrix.fill(elements);
    return matrix;
  }

  public Matrix copyOf(Matrix source) {
    Matrix copy = matrix(source.rows(), source.columns());
    copy.copyFrom(source);
    return copy;
  }

  /** A matrix whose column j is {@code columns[j]}. */
  public Matrix ofColumns(double[][] columns) {
    Matrix matrix = matrix(columns.length == 0 ? 0 : columns[0].length, columns.length);
    for (int j = 0; j < columns.length; j++) {
      matrix.writeColumn(j, columns[j]);
    }
    return matrix;
  }

  @Override
  public synchronized void close() {
    for (Storage storage : owned) {
      storage.free();
      BYTES_IN_USE.addAndGet(-storage.length * Double.BYTES);
    }
    owned.clear();
  }
}
