package org.geocumul.linalg;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/** The only class that touches JavaCPP. */
final class OpenBlasBackend implements Backend {
  private static final byte LOWER = 'L';
  private static final byte WITH_VECTORS = 'V';

  /** A pointer for each operand, moved from call to call instead of allocated. */
  private static final ThreadLocal<Cursor[]> CURSORS =
      ThreadLocal.withInitial(() -> new Cursor[] {new Cursor(), new Cursor(), new Cursor()});

  OpenBlasBackend() {
    openblas.blas_set_num_threads(1);
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public Storage allocate(long length) {
    Pointer memory = Pointer.calloc(length + 1, Double.BYTES);
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError(
          "Cannot allocate " + ((length * Double.BYTES) >> 20) + " MB of native memory");
    }
    return new Storage(
        this,
        length,
        memory.address(),
        (start, count) ->
            new Cursor().at(memory.address() + start * Double.BYTES).capacity(count).asBuffer(),
        () -> Pointer.free(memory));
  }

  @Override
  public void multiply(double alpha, Matrix a, Product form, Matrix b, double beta, Matrix result) {
    Cursor[] cursors = CURSORS.get();
    openblas.cblas_dgemm(
        openblas.CblasColMajor,
        transpose(form == Product.AT_B),
        transpose(form == Product.A_BT),
        result.rows(),
        result.columns(),
        form == Product.AT_B ? a.rows() : a.columns(),
        alpha,
        cursors[0].at(a),
        a.stride,
        cursors[1].at(b),
        b.stride,
        beta,
        cursors[2].at(result),
        result.stride);
  }

  @Override
  public void addGram(double alpha, Matrix a, Matrix lower) {
    Cursor[] cursors = CURSORS.get();
    openblas.cblas_dsyrk(
        openblas.CblasColMajor,
        openblas.CblasLower,
        openblas.CblasNoTrans,
        a.rows(),
        a.columns(),
        alpha,
        cursors[0].at(a),
        a.stride,
        1,
        cursors[1].at(lower),
        lower.stride);
  }

  @Override
  public void divide(Matrix x, Division division, Matrix factor) {
    Cursor[] cursors = CURSORS.get();
    openblas.cblas_dtrsm(
        openblas.CblasColMajor,
        division.isLeft() ? openblas.CblasLeft : openblas.CblasRight,
        openblas.CblasLower,
        transpose(division.isTransposed()),
        openblas.CblasNonUnit,
        x.rows(),
        x.columns(),
        1,
        cursors[0].at(factor),
        factor.stride,
        cursors[1].at(x),
        x.stride);
  }

  @Override
  public boolean factor(Matrix lower) {
    return openblas.LAPACKE_dpotrf_work(
            openblas.LAPACK_COL_MAJOR,
            LOWER,
            lower.rows(),
            CURSORS.get()[0].at(lower),
            lower.stride)
        == 0;
  }

  @Override
  public void invertFactored(Matrix lower) {
    check(
        "dpotri",
        openblas.LAPACKE_dpotri_work(
            openblas.LAPACK_COL_MAJOR,
            LOWER,
            lower.rows(),
            CURSORS.get()[0].at(lower),
            lower.stride));
  }

  @Override
  public double[] diagonalise(Matrix lower) {
    double[] values = new double[lower.rows()];
    Storage storage = allocate(values.length);
    try {
      Cursor[] cursors = CURSORS.get();
      check(
          "dsyevd",
          openblas.LAPACKE_dsyevd(
              openblas.LAPACK_COL_MAJOR,
              WITH_VECTORS,
              LOWER,
              values.length,
              cursors[0].at(lower),
              lower.stride,
              cursors[1].at(storage.address(0))));
      storage.read(0, values, 0, values.length);
      return values;
    } finally {
      storage.free();
    }
  }

  private static int transpose(boolean transposed) {
    return transposed ? openblas.CblasTrans : openblas.CblasNoTrans;
  }

  private static void check(String routine, int status) {
    if (status != 0) {
      throw new ArithmeticException("LAPACK's " + routine + " failed with status " + status);
    }
  }

  private static final class Cursor extends DoublePointer {
    Cursor at(Matrix matrix) {
      return at(matrix.storage.address(matrix.offset));
    }

    Cursor at(long target) {
      address = target;
      return this;
    }
  }
}
