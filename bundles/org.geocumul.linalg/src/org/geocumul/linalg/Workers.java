package org.geocumul.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run. OpenBLAS itself stays on one thread, so cores are never oversubscribed,
 * and work is cut in the same places whatever their number, so results do not depend on it.
 */
public final class Workers implements AutoCloseable {
  /** Does everything on the caller's thread. */
  public static final Workers SERIAL = new Workers(1);

  private final int threads;
  private final @Nullable ForkJoinPool pool;

  /** 0 threads stands for every core. */
  public Workers(int threads) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    pool = this.threads > 1 ? new ForkJoinPool(this.threads) : null;
  }

  public int threads() {
    return threads;
  }

  /**
   * Starts tasks 0 to count − 1 in order, and waits for them. Calls may nest. After a failure no
   * task starts, and it is thrown once the others have stopped, so their memory may be freed.
   */
  public void forEach(int count, IntConsumer task) {
    forEach(count, threads, task);
  }

  private void forEach(int count, int atOnce, IntConsumer task) {
    if (pool == null || count < 2) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<ForkJoinTask<?>> lanes = new ArrayList<>();
    for (int lane = 0; lane < Math.min(atOnce, count); lane++) {
      lanes.add(ForkJoinTask.adapt(() -> drain(next, count, task, failure)));
    }
    if (pool.equals(ForkJoinTask.getPool())) {
      ForkJoinTask.invokeAll(lanes);
    } else {
      lanes.forEach(pool::execute);
      lanes.forEach(ForkJoinTask::quietlyJoin);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  /** Like {@link #forEach}; the results keep the items' order. */
  public <T, R> List<R> map(List<T> items, Function<T, R> task) {
    return map(items, threads, task);
  }

  /** Likewise, over 0 to count − 1. */
  public <R> List<R> map(int count, IntFunction<R> task) {
    return map(IntStream.range(0, count).boxed().toList(), task::apply);
  }

  /** Likewise, with no more than {@code atOnce} under way. What they start may use every thread. */
  public <T, R> List<R> map(List<T> items, int atOnce, Function<T, R> task) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    forEach(items.size(), Math.min(threads, atOnce), i -> results.put(i, task.apply(items.get(i))));
    return List.copyOf(new TreeMap<>(results).values());
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  private static void drain(
      AtomicInteger next,
      int count,
      IntConsumer task,
      AtomicReference<@Nullable Throwable> failure) {
    for (int i = next.getAndIncrement();
        i < count && failure.get() == null;
        i = next.getAndIncrement()) {
      try {
        task.accept(i);
      } catch (Throwable thrown) {
        failure.compareAndSet(null, thrown);
      }
    }
  }
}
