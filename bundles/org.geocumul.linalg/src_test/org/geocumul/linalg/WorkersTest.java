package org.geocumul.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void nestedTasksEachRunOnce() {
    AtomicInteger sum = new AtomicInteger();
    try (Workers workers = new Workers(3)) {
      workers.forEach(10, i -> workers.forEach(10, j -> sum.addAndGet(10 * i + j)));
      assertEquals(List.of(1, 4, 9), workers.map(List.of(1, 2, 3), i -> i * i));
    }
    assertEquals(4950, sum.get());
  }

  @Test
  void aFailureWaitsForTheTasksUnderWay() {
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean finished = new AtomicBoolean();
    InputException failure = new InputException("bad");
    try (Workers workers = new Workers(2)) {
      IntConsumer task =
          i -> {
            if (i == 0) {
              started.countDown();
              LockSupport.parkNanos(50_000_000);
              finished.set(true);
            } else {
              Assertions.assertDoesNotThrow(() -> started.await());
              throw failure;
            }
          };
      assertEquals(failure, assertThrows(InputException.class, () -> workers.forEach(2, task)));
      assertTrue(finished.get());
    }
  }

  @Test
  void noMoreTasksAreUnderWayThanAllowed() {
    AtomicInteger running = new AtomicInteger();
    try (Workers workers = new Workers(8)) {
      List<Integer> seen =
          workers.map(
              IntStream.range(0, 40).boxed().toList(),
              2,
              item -> {
                int now = running.incrementAndGet();
                workers.forEach(4, i -> LockSupport.parkNanos(200_000));
                running.decrementAndGet();
                return now;
              });
      assertEquals(List.of(), seen.stream().filter(now -> now > 2).toList());
    }
  }
}
