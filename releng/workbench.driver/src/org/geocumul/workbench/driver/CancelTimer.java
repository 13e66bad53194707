package org.geocumul.workbench.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;

/** Runs a result again, to the end and then cancelled at each tenth of that time. */
final class CancelTimer {
  private static final int PARTS = 10;

  private final Robot robot;

  CancelTimer(Robot robot) {
    this.robot = robot;
  }

  String measure(Path result) {
    robot.open(result);
    robot.table();
    long whole = nanosUntilEnd(start());
    List<Long> millis = new ArrayList<>();
    while (millis.size() < PARTS - 1) {
      Job job = start();
      long begun = System.nanoTime();
      long due = begun + whole * (millis.size() + 1) / PARTS;
      while (System.nanoTime() < due && job.getState() != Job.NONE) {
        LockSupport.parkNanos(10_000_000);
      }
      if (job.getState() == Job.NONE) {
        // Runs get faster as Java warms up: try this tenth again.
        whole = System.nanoTime() - begun;
      } else {
        job.cancel();
        millis.add(nanosUntilEnd(job) / 1_000_000);
      }
    }
    return "the run takes " + whole / 1_000_000 + " ms; ms to stop, at each tenth: " + millis;
  }

  private Job start() {
    robot.awaitTrue("the earlier jobs' end", () -> jobs().findAny().isEmpty());
    // The editor reads a finished run only after a turn of the event loop.
    LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    robot.awaitTrue("the reading's end", () -> jobs().findAny().isEmpty());
    robot.press("Run Again");
    return robot.await("the run", () -> jobs().findFirst());
  }

  private static Stream<Job> jobs() {
    return Stream.of(Job.getJobManager().find("org.geocumul.ui"));
  }

  private static long nanosUntilEnd(Job job) {
    long start = System.nanoTime();
    try {
      job.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return System.nanoTime() - start;
  }
}
