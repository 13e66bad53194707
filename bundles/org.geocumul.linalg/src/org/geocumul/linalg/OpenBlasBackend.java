package org.geocumul.linalg;

import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_full;

/** The only class that touches JavaCPP. */
final class OpenBlasBackend implements Backend {
  private static final byte LOWER = 'L';
  private static final byte WITH_VECTORS = 'V';
  private static final Pattern MAX_THREADS = Pattern.compile("\\bMAX_THREADS=(\\d+)");

  /** A pointer for each operand, moved from call to call instead of allocated. */
  private static final ThreadLocal<Cursor[]> CURSORS =
      ThreadLocal.withInitial(() -> new Cursor[] {new Cursor(), new Cursor(), new Cursor()});

  /**
   * OpenBLAS has work space for a fixed number of threads, and ends the process when far more are
   * inside it. There is one back end, so all runs share these permits.
   */
  private final Semaphore callers;

  /** Loads every library, so that none can fail in the middle of a run. */
  OpenBlasBackend() {
    // JavaCPP loads two copies of OpenBLAS. On Windows, its blas_set_num_threads sets the idle one.
    openblas_full.openblas_set_num_threads(1);
    callers = new Semaphore(threadLimit(openblas_full.openblas_get_config().getString()));
  }

  /** A build that names no limit was made for one thread. */
  static int threadLimit(String configuration) {
    Matcher limit = MAX_THREADS.matcher(configuration);
    return limit.find() ? Integer.parseInt(limit.group(1)) : 1;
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
  public void multiply(double alpha, Matrix a, Factors form, Matrix b, double beta, Matrix result) {
    Cursor[] cursors = CURSORS.get();
    runInTurn(
        () ->
            openblas.cblas_dgemm(
                openblas.CblasColMajor,
                transpose(form == Factors.AT_B),
                transpose(form == Factors.A_BT),
                result.rows(),
                result.columns(),
                form == Factors.AT_B ? a.rows() : a.columns(),
                alpha,
                cursors[0].at(a),
                a.stride,
                cursors[1].at(b),
                b.stride,
                beta,
                cursors[2].at(result),
                result.stride));
  }

  @Override
  public void addGram(double alpha, Matrix a, Matrix lower) {
    Cursor[] cursors = CURSORS.get();
    runInTurn(
        () ->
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
                lower.stride));
  }

  @Override
  public void divide(Matrix x, Division division, Matrix factor) {
    Cursor[] cursors = CURSORS.get();
    runInTurn(
        () ->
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
                x.stride));
  }

  @Override
  public boolean factor(Matrix lower) {
    return statusInTurn(
            () ->
                openblas.LAPACKE_dpotrf_work(
                    openblas.LAPACK_COL_MAJOR,
                    LOWER,
                    lower.rows(),
                    CURSORS.get()[0].at(lower),
                    lower.stride))
        == 0;
  }

  @Override
  public void invertFactored(Matrix lower) {
    check(
        "dpotri",
        () ->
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
          () ->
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

  private void check(String name, IntSupplier routine) {
    int status = statusInTurn(routine);
    if (status != 0) {
      throw new ArithmeticException("LAPACK's " + name + " failed with status " + status);
    }
  }

  private void runInTurn(Runnable routine) {
    statusInTurn(
        () -> {
          routine.run();
          return 0;
        });
  }

  /** A routine waits for no other thread, so nested and concurrent runs cannot deadlock here. */
  private int statusInTurn(IntSupplier routine) {
    callers.acquireUninterruptibly();
    try {
      return routine.getAsInt();
    } finally {
      callers.release();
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
