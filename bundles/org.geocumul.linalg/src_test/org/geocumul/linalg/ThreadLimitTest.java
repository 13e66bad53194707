package org.geocumul.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.bytedeco.openblas.global.openblas_full;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** OpenBLAS is built for a fixed number of threads, whatever the machine and the user ask for. */
class ThreadLimitTest {
  /** Of every platform's build, as the manual gives it. */
  private static final int LIMIT = 64;

  private static final int RUNS = 4;
  private static final int THREADS_A_RUN = 50;
  private static final int ORDER = 160;

  /** Each changes its first matrix, a copy of the second. */
  enum Routine {
    PRODUCT((x, a) -> x.addProduct(1, a, Factors.A_BT, a)),
    GRAM((x, a) -> x.addGram(1, a)),
    DIVISION((x, a) -> x.divide(Division.LEFT, a)),
    FACTOR((x, a) -> assertTrue(x.factor())),
    INVERSE((x, a) -> x.invertFactored()),
    EIGENVECTORS((x, a) -> x.diagonalise());

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiConsumer<Matrix, Matrix> call;

    Routine(BiConsumer<Matrix, Matrix> call) {
      this.call = call;
    }

    void apply(Matrix result, Matrix input) {
      result.copyFrom(input);
      call.accept(result, input);
    }
  }

  @BeforeEach
  void load() {
    assertEquals("OpenBLAS", LinearAlgebra.name());
  }

  @Test
  void theLimitIsTheLibrarysOwn() {
    assertEquals(
        LIMIT, OpenBlasBackend.threadLimit(openblas_full.openblas_get_config().getString()));
    assertEquals(8, OpenBlasBackend.threadLimit("OpenBLAS 0.3.31 Haswell MAX_THREADS=8"));
    assertEquals(1, OpenBlasBackend.threadLimit("OpenBLAS 0.3.31 Haswell SINGLE_THREADED"));
  }

  @Test
  void aCallStaysOnItsCallersThread() {
    assertEquals(1, openblas_full.openblas_get_num_threads());
  }

  /** Every thread keeps calling until the last to start has counted those that are inside. */
  @ParameterizedTest
  @EnumSource
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void runsAtOnceShareTheLimitAndGetTheResultOfOneThread(Routine routine) {
    Phaser gate = new Phaser(RUNS * THREADS_A_RUN);
    AtomicInteger started = new AtomicInteger();
    AtomicLong inside = new AtomicLong(-1);
    try (Arena arena = new Arena();
        Workers runs = new Workers(RUNS)) {
      Matrix input = positiveDefinite(arena);
      Matrix expected = arena.matrix(ORDER, ORDER);
      routine.apply(expected, input);
      IntConsumer caller =
          thread -> {
            Matrix result = arena.matrix(ORDER, ORDER);
            gate.arriveAndAwaitAdvance();
            if (started.incrementAndGet() == RUNS * THREADS_A_RUN) {
              inside.set(threadsInsideOpenBlas());
            }
            do {
              routine.apply(result, input);
            } while (inside.get() < 0);
            for (int column = 0; column < ORDER; column++) {
              assertArrayEquals(expected.column(column), result.column(column));
            }
          };
      runs.forEach(
          RUNS,
          run -> {
            try (Workers workers = new Workers(THREADS_A_RUN)) {
              workers.forEach(THREADS_A_RUN, caller);
            }
          });
    }
    assertTrue(inside.get() > 1 && inside.get() <= LIMIT, inside + " threads were inside");
  }

  private static long threadsInsideOpenBlas() {
    return Thread.getAllStackTraces().values().stream().filter(ThreadLimitTest::isInside).count();
  }

  private static boolean isInside(StackTraceElement[] stack) {
    return stack.length > 0 && stack[0].getClassName().startsWith("org.bytedeco.openblas.");
  }

  private static Matrix positiveDefinite(Arena arena) {
    Random random = new Random(1);
    Matrix matrix = arena.matrix(ORDER, ORDER);
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, i == j ? ORDER : random.nextDouble());
      }
    }
    matrix.mirrorLower();
    return matrix;
  }
}
